import { sql } from 'kysely';
import { after, MINUTE } from '../model/time.js';
import { type Claim, isClaimed, UNCLAIMED } from './claims.js';
import { Repository } from './repository.js';

export interface DueItem {
  id: number;
  url: string | null;
  sites: string[];
  dueAt: Date;
}

/** The furthest off that a poll can rightly be. */
export interface Horizon {
  /** For an item with no interval of its own. */
  pollMinutes: number;
  /** The least that counts as too far off, whatever the interval. */
  leastMinutes: number;
  /** For a link that stays gone. */
  goneAt: Date;
  soldAt: Date;
}

/** When items are due, and who is polling them. */
export class Schedule extends Repository {
  /** Active items whose poll or sold search is due, longest overdue first. */
  async due(now: Date): Promise<DueItem[]> {
    const dueBy = (column: 'next_poll_at' | 'next_sold_at') =>
      this.db
        .selectFrom('items')
        .select(['id', 'url', 'sites', sql<string>`min(next_poll_at, next_sold_at)`.as('due_at')])
        .where(sql<boolean>`active`)
        .where(column, '<=', now.toISOString());
    const rows = await dueBy('next_poll_at').union(dueBy('next_sold_at')).orderBy('due_at').execute();
    return rows.map(({ id, url, sites, due_at }) => ({ id, url, sites: JSON.parse(sites), dueAt: new Date(due_at) }));
  }

  /** Moves whichever of the item's polls would come sooner. */
  async postpone(id: number, until: Date): Promise<void> {
    const later = (column: string) => sql<string>`max(${sql.ref(column)}, ${until.toISOString()})`;
    await this.db
      .updateTable('items')
      .set({ next_poll_at: later('next_poll_at'), next_sold_at: later('next_sold_at') })
      .where('id', '=', id)
      .execute();
  }

  /** Makes due whatever lies beyond the horizon, where only a wrong clock or a shortened interval puts it. */
  async pullIn(now: Date, { pollMinutes, leastMinutes, goneAt, soldAt }: Horizon): Promise<void> {
    const minutesOff = sql`(julianday(next_poll_at) - julianday(${now.toISOString()})) * 1440`;
    const isGone = sql`EXISTS (SELECT 1 FROM feeds WHERE item_id = items.id AND gone_polls > 0)`;
    // Half a minute, four times over for each poll that was cut off, to six hours.
    const backOffMinutes = sql`min(0.5 * (1 << 2 * min(unfinished_polls, 6)), 361)`;
    const tests = {
      next_poll_at: sql<boolean>`(last_polled_at > ${after(now, MINUTE).toISOString()} AND next_poll_at > ${now.toISOString()})
        OR ${minutesOff} > max(coalesce(poll_interval_minutes, ${pollMinutes}) + 1, ${leastMinutes}, ${backOffMinutes})
        AND (next_poll_at > ${goneAt.toISOString()} OR NOT ${isGone})`,
      next_sold_at: sql<boolean>`next_sold_at > ${soldAt.toISOString()}`,
    };
    for (const [column, isTooFar] of Object.entries(tests)) {
      const late = this.db
        .selectFrom('items')
        .select('id')
        .where(sql<boolean>`active`)
        .where(sql<boolean>`(${isTooFar})`);
      if (await late.limit(1).executeTakeFirst())
        await this.db
          .updateTable('items')
          .set({ [column]: now.toISOString() })
          .where('id', 'in', late)
          .execute();
    }
  }

  /** Takes the item, and gives how many polls before this one never ended. Null if it is gone, or is being polled. */
  async claim(id: number, claim: Claim, now: Date): Promise<number | null> {
    const unfinished = await this.atomically(async (db) => {
      const query = db.selectFrom('items').select(['claimed_by', 'claimed_until', 'unfinished_polls']);
      const row = await query.where('id', '=', id).executeTakeFirst();
      if (!row || isClaimed(row, now)) return null;
      await db
        .updateTable('items')
        .set({ ...claim.columns, unfinished_polls: row.unfinished_polls + 1 })
        .where('id', '=', id)
        .execute();
      return row.unfinished_polls;
    });
    if (unfinished !== null) this.keepUp(claim, 'items', id);
    return unfinished;
  }

  async isBeingPolled(id: number, now: Date): Promise<boolean> {
    const query = this.db.selectFrom('items').select(['claimed_by', 'claimed_until']);
    const row = await query.where('id', '=', id).executeTakeFirst();
    return row !== undefined && isClaimed(row, now);
  }

  async release(id: number, { name }: Claim): Promise<void> {
    await this.db
      .updateTable('items')
      .set({ ...UNCLAIMED, unfinished_polls: 0 })
      .where('id', '=', id)
      .where('claimed_by', '=', name)
      .execute();
  }
}
