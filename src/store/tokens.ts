import { after, MINUTE } from '../model/time.js';
import { Repository, toDate } from './repository.js';

export interface ApiToken {
  id: number;
  name: string;
  createdAt: Date;
  lastUsedAt: Date | null;
}

/** Only each token's hash is stored. */
export class Tokens extends Repository {
  async add(name: string, token: string, now: Date): Promise<void> {
    await this.db
      .insertInto('api_tokens')
      .values({ name, token_hash: this.cipher.hash(token), created_at: now.toISOString() })
      .execute();
  }

  async list(): Promise<ApiToken[]> {
    const rows = await this.db.selectFrom('api_tokens').selectAll().orderBy('id').execute();
    return rows.map(({ id, name, created_at, last_used_at }) => ({
      id,
      name,
      createdAt: new Date(created_at),
      lastUsedAt: toDate(last_used_at),
    }));
  }

  /** Whether the token is valid. Its use is noted at most once a minute. */
  async use(token: string, now: Date): Promise<boolean> {
    const row = await this.db
      .selectFrom('api_tokens')
      .select(['id', 'last_used_at'])
      .where('token_hash', '=', this.cipher.hash(token))
      .executeTakeFirst();
    if (row && (row.last_used_at ?? '') < after(now, -MINUTE).toISOString()) {
      // A request that only reads must not wait for a lock, nor fail with the disk.
      void this.db
        .updateTable('api_tokens')
        .set({ last_used_at: now.toISOString() })
        .where('id', '=', row.id)
        .execute()
        .catch(() => {});
    }
    return row !== undefined;
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom('api_tokens').where('id', '=', id).execute();
  }
}
