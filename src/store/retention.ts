import { setImmediate as breathe } from 'node:timers/promises';
import { sql } from 'kysely';
import { Repository } from './repository.js';

/** Rows looked at in one go. SQLite blocks the process meanwhile. */
const STEP = 2000;

/** When a row's time of keeping starts. */
const AGES = {
  fetches: 'fetched_at',
  failed_pages: 'fetched_at',
  reports: 'created_at',
  alerts: "iif(state = 'expired', created_at, sent_at)",
};

/** Deletes what is past keeping, a little at a time. Price history is never deleted. */
export class Retention extends Repository {
  /** A result leaves a stub with what the user was told, so that it is not news if it is seen again. Hidden ones stay,
   * and so does a removed link's, which is waited for.
   */
  retireResults(before: Date, signal?: AbortSignal): Promise<void> {
    return this.inSteps('results', signal, (from, to) =>
      this.atomically(async (db) => {
        const isOld = sql<boolean>`id BETWEEN ${from} AND ${to} AND status != 'live' AND NOT (status = 'gone' AND feed = 'url') AND NOT hidden AND last_seen_at < ${before.toISOString()}`;
        const kept = [
          'item_id',
          'source',
          'listing_id',
          'alerted',
          'alerted_price',
          'alerted_currency',
          'found_at',
        ] as const;
        await db
          .replaceInto('retired_results')
          .columns(kept)
          .expression(db.selectFrom('results').select(kept).where(isOld))
          .execute();
        await db.deleteFrom('results').where(isOld).execute();
      }),
    );
  }

  /** An alert that is still to be delivered stays. */
  prune(table: keyof typeof AGES, before: Date, signal?: AbortSignal): Promise<void> {
    return this.inSteps(table, signal, async (from, to) => {
      const isOld = sql`id BETWEEN ${from} AND ${to} AND ${sql.raw(AGES[table])} < ${before.toISOString()}`;
      await sql`DELETE FROM ${sql.table(table)} WHERE ${isOld}`.execute(this.db);
    });
  }

  private async inSteps(
    table: string,
    signal: AbortSignal | undefined,
    step: (from: number, to: number) => Promise<void>,
  ): Promise<void> {
    for (let from = 0; !signal?.aborted; ) {
      const { rows } = await sql<{
        last: number | null;
      }>`SELECT max(id) AS last FROM (SELECT id FROM ${sql.table(table)} WHERE id >= ${from} ORDER BY id LIMIT ${STEP})`.execute(
        this.db,
      );
      const last = rows[0]?.last;
      if (!last) return;
      await step(from, last);
      from = last + 1;
      await breathe();
    }
  }
}
