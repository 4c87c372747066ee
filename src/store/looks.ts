import { sql } from 'kysely';
import type { LastLook, LookBudget, LookFacts } from '../model/look.js';
import { isClaimed } from './claims.js';
import { inBatches, Repository } from './repository.js';

/** The looks between polls, and each domain's budget for them. */
export class Looks extends Repository {
  /** For each lookup of these items that a poll has read. Arrivals are counted from `since`. */
  async factsOf(itemIds: readonly number[], since: Date, now: Date): Promise<LookFacts[]> {
    const arrivals = sql<number>`(SELECT count(*) FROM results
      WHERE results.item_id = feeds.item_id AND feed = feeds.key AND filter_reason IS NULL AND hidden = 0
      AND verdict = 'match' AND found_at > max(watched_since, ${since.toISOString()}))`;
    const query = this.db
      .selectFrom('feeds')
      .innerJoin('items', 'items.id', 'feeds.item_id')
      .leftJoin('looks', (join) =>
        join.onRef('looks.item_id', '=', 'feeds.item_id').onRef('looks.key', '=', 'feeds.key'),
      )
      .select(['feeds.item_id', 'feeds.key', 'watched_since', 'polled_at', 'outcome', 'claimed_by', 'claimed_until'])
      .select(['looked_at', 'validator', 'looks.problem', arrivals.as('arrivals')]);
    const batches = inBatches(itemIds).map((ids) => query.where('feeds.item_id', 'in', ids).execute());
    return (await Promise.all(batches)).flat().flatMap(({ watched_since, polled_at, outcome, ...row }) => {
      if (!watched_since || !polled_at) return [];
      const wasCut = ['capped', 'gap', 'partial', 'degraded'].includes(outcome ?? '');
      return {
        itemId: row.item_id,
        key: row.key,
        watchedSince: new Date(watched_since),
        polledAt: new Date(polled_at),
        hasFailed: !wasCut && outcome !== 'ok' && outcome !== 'empty',
        wasCut,
        isBeingPolled: isClaimed(row, now),
        arrivals: row.arrivals,
        last: row.looked_at
          ? {
              at: new Date(row.looked_at),
              validator: JSON.parse(this.cipher.open(row.validator) || 'null'),
              problem: this.cipher.open(row.problem),
            }
          : null,
      };
    });
  }

  async save(itemId: number, key: string, { at, validator, problem }: LastLook): Promise<void> {
    await this.db
      .replaceInto('looks')
      .values({
        item_id: itemId,
        key,
        looked_at: at.toISOString(),
        validator: this.cipher.seal(validator && JSON.stringify(validator)),
        problem: this.cipher.seal(problem),
      })
      .execute();
  }

  async budgetOf(domain: string): Promise<LookBudget | null> {
    const row = await this.db.selectFrom('look_budgets').selectAll().where('domain', '=', domain).executeTakeFirst();
    return row ? { spentAt: new Date(row.spent_at), slowdown: row.slowdown } : null;
  }

  async setBudget(domain: string, { spentAt, slowdown }: LookBudget): Promise<void> {
    await this.db.replaceInto('look_budgets').values({ domain, spent_at: spentAt.toISOString(), slowdown }).execute();
  }
}
