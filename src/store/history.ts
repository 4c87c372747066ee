import { type Selectable, sql } from 'kysely';
import type { PriceCount, PricePoint, Sale } from '../model/history.js';
import { listingKey } from '../model/result.js';
import type { Cursor } from './repository.js';
import { converted, type Factors, inBatches, Repository, type Slice } from './repository.js';
import type { Tables } from './tables.js';

export interface ChartPoint {
  kind: PricePoint['kind'];
  site: string;
  at: string;
  amount: number | null;
}

export class History extends Repository {
  async add(itemId: number, points: readonly PricePoint[]): Promise<void> {
    for (const batch of inBatches(points)) {
      const rows = batch.map((point) => this.toRow(itemId, point));
      await this.db.insertInto('price_history').orIgnore().values(rows).execute();
    }
  }

  /** A sale that is stored already keeps its price and time. */
  async saveSales(itemId: number, sales: readonly Sale[]): Promise<void> {
    const stored = await this.db
      .selectFrom('price_history')
      .select(['site', 'listing_id as id'])
      .where('item_id', '=', itemId)
      .where('kind', '=', 'sold')
      .execute();
    // A sale that two sites show counts once.
    const sites = new Map(stored.map(({ site, id }) => [listingKey({ site, id: id ?? '' }), site]));
    for (const batch of inBatches(sales)) {
      const rows = batch.map((sale) => ({
        ...this.toRow(itemId, sale),
        site: sites.get(listingKey({ site: sale.site, id: sale.listingId ?? '' })) ?? sale.site,
        title: this.cipher.seal(sale.title),
        matched: Number(sale.isMatch),
      }));
      await this.db
        .insertInto('price_history')
        .values(rows)
        .onConflict((conflict) =>
          conflict
            .columns(['item_id', 'site', 'listing_id'])
            .where(sql<boolean>`kind = 'sold'`)
            .doUpdateSet({ title: sql`excluded.title`, matched: sql`excluded.matched`, counted: 1 }),
        )
        .execute();
    }
  }

  /** The sales whose titles are known. */
  async sales(itemId: number): Promise<Sale[]> {
    const query = this.db.selectFrom('price_history').selectAll().where('item_id', '=', itemId);
    const rows = await query.where('kind', '=', 'sold').where('title', 'is not', null).execute();
    return rows.map((row) => ({
      ...this.toPoint(row),
      listingId: row.listing_id ?? '',
      title: this.cipher.open(row.title) ?? '',
      isMatch: row.matched === 1,
    }));
  }

  /** Takes hidden or filtered listings' prices out of the figures and the chart, or puts them back. */
  setCounted(itemId: number, site: string, listingIds: readonly string[], isCounted: boolean): Promise<void> {
    return this.set(itemId, site, listingIds, { counted: Number(isCounted) });
  }

  /** The prices of a listing that is not the thing wanted are no part of the item's history. */
  setMatched(itemId: number, site: string, listingIds: readonly string[], isMatch: boolean): Promise<void> {
    return this.set(itemId, site, listingIds, { matched: Number(isMatch) });
  }

  async inOrder(
    itemId: number | undefined,
    { after = 0, offset = 0, limit }: Partial<Cursor & Slice> & { limit: number },
  ): Promise<(PricePoint & { id: number; itemId: number })[]> {
    let query = this.db.selectFrom('price_history').selectAll().where('matched', '=', 1);
    if (itemId !== undefined) query = query.where('item_id', '=', itemId);
    const rows = await query.where('id', '>', after).orderBy('id').limit(limit).offset(offset).execute();
    return rows.map((row) => ({ id: row.id, itemId: row.item_id, ...this.toPoint(row) }));
  }

  /** Cheapest first. A sale counts once, and a poll counts once with its best price across the sites. */
  async counts(itemId: number, kind: PricePoint['kind'], factors: Factors, recentSince: Date): Promise<PriceCount[]> {
    const points = this.db
      .selectFrom('price_history')
      .select([sql<number>`min(${converted('price', 'currency', factors)})`.as('amount'), 'polled_at'])
      .where('item_id', '=', itemId)
      .where('kind', '=', kind)
      .where('counted', '=', 1)
      .where('matched', '=', 1)
      .groupBy(kind === 'sold' ? 'id' : 'polled_at');
    return this.db
      .selectFrom(points.as('points'))
      .select([
        'amount',
        sql<number>`count(*)`.as('count'),
        sql<number>`sum(polled_at >= ${recentSince.toISOString()})`.as('recentCount'),
      ])
      .where('amount', 'is not', null)
      .groupBy('amount')
      .orderBy('amount')
      .execute();
  }

  /** The best asking price of each of the latest polls, oldest first, from at most `rows` prices. */
  async latestBest(itemId: number, factors: Factors, rows: number): Promise<number[]> {
    const latest = this.db
      .selectFrom('price_history')
      .select(['polled_at', converted('price', 'currency', factors).as('amount')])
      .where('item_id', '=', itemId)
      .where('kind', '=', 'asking')
      .where('counted', '=', 1)
      .where('matched', '=', 1)
      .orderBy('polled_at', 'desc')
      .limit(rows);
    const polls = await this.db
      .selectFrom(latest.as('latest'))
      .select([sql<number | null>`min(amount)`.as('amount'), sql<number>`count(*)`.as('count')])
      .groupBy('polled_at')
      .orderBy('polled_at')
      .execute();
    // The limit can cut the oldest poll in two, and leave out its best price.
    const isCut = polls.reduce((sum, { count }) => sum + count, 0) === rows;
    return polls.slice(isCut ? 1 : 0).flatMap(({ amount }) => amount ?? []);
  }

  /** At most `buckets` asking prices for each site, each the lowest of its stretch of time, and as many of the latest sales. */
  async chart(itemId: number, factors: Factors, buckets: number, since: Date, until: Date): Promise<ChartPoint[]> {
    const amount = converted('price', 'currency', factors);
    const ofKind = (kind: PricePoint['kind']) =>
      this.db
        .selectFrom('price_history')
        .where('item_id', '=', itemId)
        .where('polled_at', '>=', since.toISOString())
        .where('polled_at', '<=', until.toISOString())
        .where('kind', '=', kind)
        .where('counted', '=', 1)
        .where('matched', '=', 1);
    const { first, days } = await ofKind('asking')
      .select([
        sql<number>`julianday(min(polled_at))`.as('first'),
        sql<number>`julianday(max(polled_at)) - julianday(min(polled_at))`.as('days'),
      ])
      .executeTakeFirstOrThrow();
    const asking = await ofKind('asking')
      .select(['kind', 'site', 'polled_at as at', sql<number | null>`min(${amount})`.as('amount')])
      .groupBy(['site', sql`CAST((julianday(polled_at) - ${first}) * ${(buckets - 1) / (days || 1)} AS INTEGER)`])
      .orderBy('at')
      .execute();
    const sold = await ofKind('sold')
      .select(['kind', 'site', 'polled_at as at', amount.as('amount')])
      .orderBy('polled_at', 'desc')
      .limit(buckets)
      .execute();
    return [...asking, ...sold];
  }

  private async set(
    itemId: number,
    site: string,
    listingIds: readonly string[],
    flags: { counted?: number; matched?: number },
  ): Promise<void> {
    for (const ids of inBatches(listingIds)) {
      const query = this.db.updateTable('price_history').set(flags).where('item_id', '=', itemId);
      await query.where('site', '=', site).where('listing_id', 'in', ids).execute();
    }
  }

  private toRow(itemId: number, { kind, site, store, listingId, price, at }: PricePoint) {
    return {
      item_id: itemId,
      kind,
      site,
      store: this.cipher.seal(store),
      listing_id: listingId,
      price: price.amount,
      currency: price.currency,
      polled_at: at.toISOString(),
    };
  }

  private toPoint(row: Selectable<Tables['price_history']>): PricePoint {
    return {
      kind: row.kind,
      site: row.site,
      store: this.cipher.open(row.store) ?? '',
      listingId: row.listing_id,
      price: { amount: row.price, currency: row.currency },
      at: new Date(row.polled_at),
    };
  }
}
