import { sql } from 'kysely';
import { after, DAY } from '../model/time.js';
import { Repository, toDate } from './repository.js';

/** How far Veola has followed the clock. */
export interface TrustedTime {
  trustedAt: Date | null;
  /** When the clock was first seen far ahead of that, by its own account. */
  leaptAt: Date | null;
}

/** A longer step since the last housekeeping is downtime or a wrong clock, and only waiting tells which. */
const LONGEST_STEP = 2 * DAY;

/** A leap forward is followed once the clock has kept to it for as long again. */
export function trustedTime({ trustedAt, leaptAt }: TrustedTime, now: Date): TrustedTime & { trustedAt: Date } {
  if (!trustedAt || now <= after(trustedAt, LONGEST_STEP)) return { trustedAt: now, leaptAt: null };
  if (!leaptAt || now < leaptAt) return { trustedAt, leaptAt: now };
  const confirmedAt = after(leaptAt, LONGEST_STEP);
  if (now < confirmedAt) return { trustedAt, leaptAt };
  return trustedTime({ trustedAt: confirmedAt, leaptAt: null }, now);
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
