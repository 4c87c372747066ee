import { type Selectable, sql } from 'kysely';
import type { LookupState } from '../model/lookup.js';
import { Repository, toDate } from './repository.js';
import type { Tables } from './tables.js';

export class Lookups extends Repository {
  async of(itemId: number): Promise<LookupState[]> {
    const rows = await this.db.selectFrom('feeds').selectAll().where('item_id', '=', itemId).execute();
    return rows.map((row) => this.toState(row));
  }

  /** Among the other active items' troubled lookups on a site, one for each outcome: that which has failed longest. */
  async troubleElsewhere(site: string, itemId: number): Promise<LookupState[]> {
    const rows = await this.troubled()
      .selectAll('feeds')
      // SQLite takes the other columns from the row that has the maximum.
      .select(sql<number>`max(failures)`.as('most'))
      .where('feeds.site', '=', site)
      .where('item_id', '!=', itemId)
      .groupBy('outcome')
      .execute();
    return rows.map((row) => this.toState(row));
  }

  /** The sites on which an active item's last poll failed or was degraded. */
  async troubledSites(): Promise<string[]> {
    return (await this.troubled().select('feeds.site').distinct().execute()).map(({ site }) => site);
  }

  /** The items that a domain's robots.txt or breaker stopped on their last poll. */
  async itemsHeldUpBy(domain: string): Promise<number[]> {
    const rows = await this.db
      .selectFrom('feeds')
      .select('item_id')
      .distinct()
      .where('domain', '=', domain)
      .where(sql<boolean>`failures > 0`)
      .execute();
    return rows.map((row) => row.item_id);
  }

  async save(itemId: number, state: LookupState): Promise<void> {
    await this.db
      .replaceInto('feeds')
      .values({
        item_id: itemId,
        key: state.key,
        site: state.site,
        watched_since: state.watchedSince?.toISOString(),
        polled_at: state.polledAt?.toISOString(),
        read_at: state.readAt?.toISOString(),
        outcome: state.outcome,
        source: state.source,
        problem: this.cipher.seal(state.problem),
        domain: state.domain,
        failures: state.failures,
        gone_polls: state.gonePolls,
        sold_problem: this.cipher.seal(state.soldProblem),
      })
      .execute();
  }

  async remove(itemId: number, key: string): Promise<void> {
    for (const table of ['feeds', 'looks'] as const)
      await this.db.deleteFrom(table).where('item_id', '=', itemId).where('key', '=', key).execute();
  }

  private troubled() {
    return this.db
      .selectFrom('feeds')
      .innerJoin('items', 'items.id', 'feeds.item_id')
      .where(sql<boolean>`failures > 0`)
      .where('items.active', '=', 1);
  }

  private toState(row: Selectable<Tables['feeds']>): LookupState {
    return {
      key: row.key,
      site: row.site,
      watchedSince: toDate(row.watched_since),
      polledAt: toDate(row.polled_at),
      readAt: toDate(row.read_at),
      outcome: row.outcome,
      source: row.source,
      problem: this.cipher.open(row.problem),
      domain: row.domain,
      failures: row.failures,
      gonePolls: row.gone_polls,
      soldProblem: this.cipher.open(row.sold_problem),
    };
  }
}
