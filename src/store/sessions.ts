import { Repository } from './repository.js';
import { toUser, type User } from './users.js';

export interface Session {
  user: User;
  csrfToken: string;
  expiresAt: Date;
}

/** Only a hash of each session's id is stored, so a copy of the database signs nobody in. */
export class Sessions extends Repository {
  async add(id: string, { user, csrfToken, expiresAt }: Session): Promise<void> {
    const row = {
      id_hash: this.cipher.hash(id),
      user_id: user.id,
      csrf_token: csrfToken,
      expires_at: expiresAt.toISOString(),
    };
    await this.db.insertInto('sessions').values(row).execute();
  }

  async find(id: string, now: Date): Promise<Session | null> {
    const row = await this.db
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'sessions.user_id')
      .selectAll()
      .where('id_hash', '=', this.cipher.hash(id))
      .where('expires_at', '>', now.toISOString())
      .executeTakeFirst();
    return row ? { user: toUser(row), csrfToken: row.csrf_token, expiresAt: new Date(row.expires_at) } : null;
  }

  async extend(id: string, expiresAt: Date): Promise<void> {
    await this.db
      .updateTable('sessions')
      .set({ expires_at: expiresAt.toISOString() })
      .where('id_hash', '=', this.cipher.hash(id))
      .execute();
  }

  async remove(id: string): Promise<void> {
    await this.db.deleteFrom('sessions').where('id_hash', '=', this.cipher.hash(id)).execute();
  }

  async removeAllOf(userId: number): Promise<void> {
    await this.db.deleteFrom('sessions').where('user_id', '=', userId).execute();
  }

  async removeExpired(now: Date): Promise<void> {
    await this.db.deleteFrom('sessions').where('expires_at', '<=', now.toISOString()).execute();
  }
}
