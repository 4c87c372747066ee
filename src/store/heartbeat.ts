import { sql } from 'kysely';
import { Repository, toDate } from './repository.js';

/** How far Veola has followed the clock. */
export interface TrustedTime {
  trustedAt: Date | null;
  /** When the clock was first seen far ahead of that, by its own account. */
  leaptAt: Date | null;
}

export class Heartbeat extends Repository {
  /** The smallest of writes. It fails as any other would. */
  async beat(): Promise<void> {
    await this.db.updateTable('heartbeat').set({ beats: sql`beats + 1` }).execute();
  }

  async time(): Promise<TrustedTime> {
    const row = await this.db.selectFrom('heartbeat').selectAll().executeTakeFirstOrThrow();
    return { trustedAt: toDate(row.trusted_at), leaptAt: toDate(row.leapt_at) };
  }

  async setTime({ trustedAt, leaptAt }: TrustedTime): Promise<void> {
    await this.db
      .updateTable('heartbeat')
      .set({ trusted_at: trustedAt?.toISOString() ?? null, leapt_at: leaptAt?.toISOString() ?? null })
      .execute();
  }
}
