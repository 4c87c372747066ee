import { sql } from 'kysely';
import type { Listing, ListingTerms } from '../model/listing.js';
import { money } from '../model/money.js';
import { kindredSites, listingKey, type Result, type ResultInput, type Sifting } from '../model/result.js';
import type { Verdict } from '../model/verdict.js';
import type { Cursor } from './repository.js';
import { converted, type Factors, inBatches, Repository, type Slice } from './repository.js';
import { resultRow, siftingRow, toResult } from './result-rows.js';

/** Written out, because SQLite uses a partial index only when the query repeats its condition. */
const IS_SHOWN = sql<boolean>`(filter_reason IS NULL AND hidden = 0)`;
const IS_LIVE = sql<boolean>`status = 'live'`;

export interface ResultQuery {
  itemId?: number;
  /** `filtered` is what a filter or the user has hidden. */
  view: 'shown' | 'filtered' | 'all';
  /** Of the shown results, only those with this verdict. */
  verdict?: Exclude<Verdict, 'other'>;
  isLive?: boolean;
  foundFrom?: Date;
  foundBefore?: Date;
  /** By price, in one currency, with what can still be bought first. Otherwise by when it was found. */
  byPrice?: Factors;
  direction: 'asc' | 'desc';
  slice: Slice;
}

/** Results' ids by `listingKey`. */
export type ResultIds = ReadonlyMap<string, number>;

export class Results extends Repository {
  /** The item's stored results for these listings, by `listingKey`. */
  async known(itemId: number, listings: readonly Listing[]): Promise<Map<string, Result>> {
    const results = new Map<string, Result>();
    for (const site of new Set(listings.map((listing) => listing.site))) {
      for (const ids of inBatches(listings.filter((listing) => listing.site === site).map(({ id }) => id))) {
        const rows = await this.ofItem(itemId)
          .where('source', 'in', kindredSites(site))
          .where('listing_id', 'in', ids)
          .execute();
        for (const result of rows.map((row) => toResult(row, this.cipher)))
          results.set(listingKey(result.listing), result);
      }
    }
    return results;
  }

  /** What retention left of these listings, by `listingKey`. */
  async retired(itemId: number, listings: readonly Listing[]): Promise<Map<string, Pick<ResultInput, 'alertedPrice'>>> {
    const stubs = new Map<string, Pick<ResultInput, 'alertedPrice'>>();
    for (const batch of inBatches(listings)) {
      const rows = await this.db
        .selectFrom('retired_results')
        .selectAll()
        .where('item_id', '=', itemId)
        .where('source', 'in', [...new Set(batch.flatMap(({ site }) => kindredSites(site)))])
        .where(
          'listing_id',
          'in',
          batch.map(({ id }) => id),
        )
        .execute();
      for (const row of rows)
        stubs.set(listingKey({ site: row.source, id: row.listing_id }), {
          alertedPrice: money(row.alerted_price, row.alerted_currency),
        });
    }
    return stubs;
  }

  async inOrder(itemId: number | undefined, { after, limit }: Cursor): Promise<Result[]> {
    const query = itemId === undefined ? this.db.selectFrom('results').selectAll() : this.ofItem(itemId);
    return (await query.where('id', '>', after).orderBy('id').limit(limit).execute()).map((row) =>
      toResult(row, this.cipher),
    );
  }

  async live(itemId: number): Promise<Result[]> {
    return (await this.ofItem(itemId).where(IS_LIVE).execute()).map((row) => toResult(row, this.cipher));
  }

  /** The terms of the item's live matches. None of them is encrypted, so thousands are quick to rank. */
  async liveTerms(itemId: number): Promise<{ id: number; listing: ListingTerms }[]> {
    const rows = await this.db
      .selectFrom('results')
      .select([
        'id',
        'source as site',
        'price',
        'currency',
        'buy_now_price as buyNowPrice',
        'shipping_price as shippingPrice',
      ])
      .select(['listing_type as listingType', 'ends_at as endsAt', 'in_stock'])
      .where('item_id', '=', itemId)
      .where(IS_LIVE)
      // Spelt unlike IS_SHOWN, or SQLite would walk all that the item ever showed.
      .where(sql<boolean>`+hidden = 0 AND filter_reason IS NULL AND verdict = 'match'`)
      .execute();
    return rows.map(({ id, in_stock, ...terms }) => ({
      id,
      listing: { ...terms, inStock: in_stock === null ? null : in_stock === 1 },
    }));
  }

  /** In the order of the ids. */
  async findAll(ids: readonly number[]): Promise<Result[]> {
    const rows = await this.db.selectFrom('results').selectAll().where('id', 'in', ids).execute();
    return rows.map((row) => toResult(row, this.cipher)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  }

  async liveIds(itemId: number): Promise<{ lookupKey: string; listingId: string; foundAt: Date }[]> {
    const query = this.db.selectFrom('results').select(['feed', 'listing_id', 'found_at']);
    const rows = await query.where('item_id', '=', itemId).where(IS_LIVE).execute();
    return rows.map((row) => ({ lookupKey: row.feed, listingId: row.listing_id, foundAt: new Date(row.found_at) }));
  }

  /** A lookup's live result, or else the one that it saw last. */
  async latestOf(itemId: number, lookupKey: string): Promise<Result | null> {
    const query = this.ofItem(itemId).where('feed', '=', lookupKey);
    const row = await query
      .orderBy(IS_LIVE, 'desc')
      .orderBy('last_seen_at', 'desc')
      .orderBy('id', 'desc')
      .limit(1)
      .executeTakeFirst();
    return row ? toResult(row, this.cipher) : null;
  }

  /** Auctions that have not ended, including those that have dropped out of the search. */
  async runningAuctions(itemId: number, now: Date): Promise<Result[]> {
    const rows = await this.ofItem(itemId)
      .where(IS_SHOWN)
      .where('status', '!=', 'gone')
      .where('listing_type', '=', 'auction')
      .where('ends_at', '>', now.toISOString())
      .execute();
    return rows.map((row) => toResult(row, this.cipher));
  }

  async save(itemId: number, results: readonly ResultInput[], now: Date): Promise<ResultIds> {
    const ids = new Map<string, number>();
    for (const batch of inBatches(results)) {
      const rows = batch.map((result) => resultRow(result, now, this.cipher));
      const changing = Object.keys(rows[0] ?? {}).map((column) => [column, sql.ref(`excluded.${column}`)]);
      const saved = await this.db
        .insertInto('results')
        .values(rows.map((row) => ({ ...row, item_id: itemId, found_at: now.toISOString() })))
        .onConflict((conflict) =>
          conflict.columns(['item_id', 'source', 'listing_id']).doUpdateSet(Object.fromEntries(changing)),
        )
        .returning(['id', 'source', 'listing_id'])
        .execute();
      for (const row of saved) ids.set(listingKey({ site: row.source, id: row.listing_id }), row.id);
    }
    return ids;
  }

  async setStatus(ids: readonly number[], status: ResultInput['status']): Promise<void> {
    for (const batch of inBatches(ids))
      await this.db.updateTable('results').set({ status }).where('id', 'in', batch).execute();
  }

  async setSifting(id: number, sifting: Sifting): Promise<void> {
    await this.db.updateTable('results').set(siftingRow(sifting, this.cipher)).where('id', '=', id).execute();
  }

  async hasUnjudged(itemId: number): Promise<boolean> {
    const query = this.db.selectFrom('results').select('id').where('item_id', '=', itemId);
    return (await query.where('judged_for', 'is', null).limit(1).executeTakeFirst()) !== undefined;
  }

  async find(id: number): Promise<Result | null> {
    const row = await this.db.selectFrom('results').selectAll().where('id', '=', id).executeTakeFirst();
    return row ? toResult(row, this.cipher) : null;
  }

  async setHidden(id: number, isHidden: boolean): Promise<Result | null> {
    const row = await this.db
      .updateTable('results')
      .set({ hidden: Number(isHidden) })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst();
    return row ? toResult(row, this.cipher) : null;
  }

  async allOf(itemId: number): Promise<Result[]> {
    return (await this.ofItem(itemId).execute()).map((row) => toResult(row, this.cipher));
  }

  async list({
    itemId,
    view,
    verdict,
    isLive,
    foundFrom,
    foundBefore,
    byPrice,
    direction,
    slice,
  }: ResultQuery): Promise<Result[]> {
    let query = itemId === undefined ? this.db.selectFrom('results').selectAll() : this.ofItem(itemId);
    if (view !== 'all') query = query.where(view === 'shown' ? IS_SHOWN : sql<boolean>`NOT ${IS_SHOWN}`);
    if (verdict) query = query.where('verdict', '=', verdict);
    if (isLive !== undefined) query = query.where(sql<string>`+status`, isLive ? '=' : '!=', 'live');
    if (foundFrom) query = query.where('found_at', '>=', foundFrom.toISOString());
    if (foundBefore) query = query.where('found_at', '<', foundBefore.toISOString());
    if (byPrice) {
      query = query
        .orderBy(IS_LIVE, 'desc')
        .orderBy(converted('price', 'currency', byPrice), (order) => order[direction]().nullsLast());
    }
    const rows = await query
      .orderBy('found_at', direction)
      .orderBy('id', direction)
      .limit(slice.limit)
      .offset(slice.offset)
      .execute();
    return rows.map((row) => toResult(row, this.cipher));
  }

  countsOf(itemId: number): Promise<{ shown: number; doubtful: number; filtered: number }> {
    return this.db
      .selectFrom('results')
      .select([
        sql<number>`count(*) FILTER (WHERE ${IS_SHOWN} AND verdict = 'match')`.as('shown'),
        sql<number>`count(*) FILTER (WHERE ${IS_SHOWN} AND verdict = 'doubtful')`.as('doubtful'),
        sql<number>`count(*) FILTER (WHERE NOT ${IS_SHOWN})`.as('filtered'),
      ])
      .where('item_id', '=', itemId)
      .executeTakeFirstOrThrow();
  }

  async countFoundSince(since: Date): Promise<number> {
    const query = this.db.selectFrom('results').select(sql<number>`count(*)`.as('count'));
    return (
      await query
        .where(IS_SHOWN)
        .where('verdict', '=', 'match')
        .where('found_at', '>=', since.toISOString())
        .executeTakeFirstOrThrow()
    ).count;
  }

  private ofItem(itemId: number) {
    return this.db.selectFrom('results').selectAll().where('item_id', '=', itemId);
  }
}
