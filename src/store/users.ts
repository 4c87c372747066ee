import type { Selectable } from 'kysely';
import { Repository, toDate } from './repository.js';
import type { Tables } from './tables.js';

export type Role = 'admin' | 'user';

export interface User {
  id: number;
  username: string;
  role: Role;
  /** Null follows the general setting. */
  timeZone: string | null;
  createdAt: Date;
}

/** When a user last opened the home page, and when they last did in the visit before. */
export interface Visits {
  latest: Date | null;
  previous: Date | null;
}

export function toUser(row: Selectable<Tables['users']>): User {
  return {
    id: row.id,
    username: row.username,
    role: row.role,
    timeZone: row.time_zone,
    createdAt: new Date(row.created_at),
  };
}

export class Users extends Repository {
  async list(): Promise<User[]> {
    return (await this.db.selectFrom('users').selectAll().orderBy('id').execute()).map(toUser);
  }

  async any(): Promise<boolean> {
    return (await this.db.selectFrom('users').select('id').limit(1).executeTakeFirst()) !== undefined;
  }

  async findByName(username: string): Promise<{ user: User; passwordHash: string } | null> {
    const row = await this.db.selectFrom('users').selectAll().where('username', '=', username).executeTakeFirst();
    return row ? { user: toUser(row), passwordHash: row.password_hash } : null;
  }

  async add(username: string, passwordHash: string, role: Role, now: Date): Promise<User> {
    const row = { username, password_hash: passwordHash, role, created_at: now.toISOString() };
    return toUser(await this.db.insertInto('users').values(row).returningAll().executeTakeFirstOrThrow());
  }

  async setPassword(id: number, passwordHash: string): Promise<void> {
    await this.db.updateTable('users').set({ password_hash: passwordHash }).where('id', '=', id).execute();
  }

  async setTimeZone(id: number, timeZone: string | null): Promise<void> {
    await this.db.updateTable('users').set({ time_zone: timeZone }).where('id', '=', id).execute();
  }

  async visits(id: number): Promise<Visits> {
    const row = await this.db
      .selectFrom('users')
      .select(['visited_at', 'last_visit_at'])
      .where('id', '=', id)
      .executeTakeFirst();
    return { latest: toDate(row?.visited_at ?? null), previous: toDate(row?.last_visit_at ?? null) };
  }

  async setVisits(id: number, { latest, previous }: Visits): Promise<void> {
    const row = { visited_at: latest?.toISOString() ?? null, last_visit_at: previous?.toISOString() ?? null };
    await this.db.updateTable('users').set(row).where('id', '=', id).execute();
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom('users').where('id', '=', id).execute();
  }
}
