import { randomBytes } from 'node:crypto';
import { type Selectable, sql } from 'kysely';
import type { Spend } from '../model/item.js';
import { type BestPrice, type Item, type ItemInput, itemOptionsSchema, type Purchase } from '../model/item.js';
import { money } from '../model/money.js';
import { converted, type Factors, Repository, type Slice, toDate } from './repository.js';
import type { Tables } from './tables.js';

export const ITEM_ORDERS = ['name', 'target', 'newest', 'trouble'] as const;

export interface ItemQuery {
  category?: string;
  isBought?: boolean;
  /** All of them, in its name, category, query or link. */
  words?: string[];
  /** `target` is the best price as a share of the target, and needs `factors`. */
  order?: (typeof ITEM_ORDERS)[number];
  factors?: Factors;
  slice?: Slice;
}

const IS_TROUBLED = sql<boolean>`(active = 1 AND last_poll_error IS NOT NULL)`;

/** NULL with no best price, no target, or no rate between them. */
const shareOfTarget = (factors: Factors) => sql<number>`coalesce(best_price_total, best_price) / target_price *
  CASE WHEN best_price_currency = currency THEN 1
  ELSE (${converted('target_price', 'best_price_currency', factors)}) / (${converted('target_price', 'currency', factors)}) END`;

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

export class Items extends Repository {
  async add(input: ItemInput, now: Date, firstPollAt = now): Promise<Item> {
    const [at, due] = [now.toISOString(), firstPollAt.toISOString()];
    const row = {
      ...this.toRow(input),
      feed_secret: this.newSecret(),
      next_poll_at: due,
      next_sold_at: due,
      created_at: at,
      updated_at: at,
    };
    return this.toItem(await this.db.insertInto('items').values(row).returningAll().executeTakeFirstOrThrow());
  }

  async find(id: number): Promise<Item | null> {
    const row = await this.db.selectFrom('items').selectAll().where('id', '=', id).executeTakeFirst();
    return row ? this.toItem(row) : null;
  }

  /** The active items that get looks between their polls. */
  async quick(): Promise<Item[]> {
    const rows = await this.db.selectFrom('items').selectAll().where(sql<boolean>`active AND quick`).execute();
    return rows.map((row) => this.toItem(row));
  }

  async findAll(ids: readonly number[]): Promise<Item[]> {
    const rows = await this.db.selectFrom('items').selectAll().where('id', 'in', ids).execute();
    return rows.map((row) => this.toItem(row));
  }

  async list({ category, isBought, words = [], order = 'name', factors, slice }: ItemQuery = {}): Promise<Item[]> {
    let query = this.db.selectFrom('items').selectAll();
    if (category) query = query.where('category', '=', category);
    if (isBought !== undefined) query = query.where('bought_at', isBought ? 'is not' : 'is', null);
    if (words.length > 0)
      query = query.where(
        'id',
        'in',
        sql<number>`(SELECT value FROM json_each(${JSON.stringify(await this.idsWith(words))}))`,
      );
    if (order === 'target' && factors) query = query.orderBy(shareOfTarget(factors), (by) => by.asc().nullsLast());
    if (order === 'newest') query = query.orderBy(isBought ? 'bought_at' : 'id', 'desc');
    if (order === 'trouble') query = query.orderBy(IS_TROUBLED, 'desc').orderBy('active');
    query = query.orderBy('name', (by) => by.collate('nocase')).orderBy('id');
    if (slice) query = query.limit(slice.limit).offset(slice.offset);
    return (await query.execute()).map((row) => this.toItem(row));
  }

  /** The active items whose best price meets their target, the furthest under it first. */
  async atTarget(factors: Factors, limit: number): Promise<Item[]> {
    const rows = await this.db
      .selectFrom('items')
      .selectAll()
      .where('active', '=', 1)
      // The slack is for rounding in conversions. The caller judges each listing exactly.
      .where(shareOfTarget(factors), '<=', 1.005)
      .orderBy(shareOfTarget(factors))
      .limit(limit)
      .execute();
    return rows.map((row) => this.toItem(row));
  }

  async troubled(limit: number): Promise<Item[]> {
    const rows = await this.db.selectFrom('items').selectAll().where(IS_TROUBLED).limit(limit).execute();
    return rows.map((row) => this.toItem(row));
  }

  names(limit: number): Promise<{ id: number; name: string }[]> {
    return this.db
      .selectFrom('items')
      .select(['id', 'name'])
      .orderBy('name', (order) => order.collate('nocase'))
      .limit(limit)
      .execute();
  }

  async categories(): Promise<string[]> {
    const rows = await this.db.selectFrom('items').select('category').distinct().orderBy('category').execute();
    return rows.flatMap(({ category }) => category ?? []);
  }

  counts(): Promise<{ all: number; active: number; bought: number; troubled: number }> {
    return this.db
      .selectFrom('items')
      .select([
        sql<number>`count(*)`.as('all'),
        sql<number>`coalesce(sum(active), 0)`.as('active'),
        sql<number>`count(bought_at)`.as('bought'),
        sql<number>`count(*) FILTER (WHERE ${IS_TROUBLED})`.as('troubled'),
      ])
      .executeTakeFirstOrThrow();
  }

  async spendByCurrency(): Promise<Spend[]> {
    const rows = await this.db
      .selectFrom('items')
      .select([
        sql<string>`best_price_currency`.as('currency'),
        sql<number>`sum(best_price)`.as('total'),
        sql<number>`count(*)`.as('items'),
        sql<number>`total(average_price - best_price) FILTER (WHERE average_price > best_price)`.as('saved'),
        sql<number>`count(*) FILTER (WHERE average_price > best_price)`.as('savingItems'),
      ])
      .where('active', '=', 1)
      .where('best_price_currency', 'is not', null)
      .groupBy('best_price_currency')
      .execute();
    return rows.map(({ currency, total, saved, ...counts }) => ({
      total: { amount: total, currency },
      saved: { amount: saved, currency },
      ...counts,
    }));
  }

  update(id: number, input: ItemInput, now: Date): Promise<void> {
    return this.set(id, { ...this.toRow(input), updated_at: now.toISOString() });
  }

  setUrl(id: number, url: string): Promise<void> {
    return this.set(id, { url });
  }

  setIsList(id: number, isList: boolean): Promise<void> {
    return this.set(id, { is_list: Number(isList) });
  }

  /** To watch a bought item again is to take back its purchase. */
  setActive(id: number, isActive: boolean, now: Date): Promise<void> {
    const unbought = isActive && { bought_at: null, bought_price: null, bought_currency: null };
    return this.set(id, { active: Number(isActive), ...unbought, updated_at: now.toISOString() });
  }

  setBought(id: number, { price, at }: Purchase, now: Date): Promise<void> {
    return this.set(id, {
      active: 0,
      bought_at: at.toISOString(),
      bought_price: price?.amount ?? null,
      bought_currency: price?.currency ?? null,
      updated_at: now.toISOString(),
    });
  }

  schedule(id: number, { pollAt, soldAt }: { pollAt?: Date; soldAt?: Date }): Promise<void> {
    return this.set(id, { next_poll_at: pollAt?.toISOString(), next_sold_at: soldAt?.toISOString() });
  }

  renewFeedSecret(id: number): Promise<void> {
    return this.set(id, { feed_secret: this.newSecret() });
  }

  setPolled(id: number, at: Date, error: string | null): Promise<void> {
    return this.set(id, { last_polled_at: at.toISOString(), last_poll_error: this.cipher.seal(error) });
  }

  /** `average` is in the best price's currency. */
  setBest(id: number, best: BestPrice | null, average: number | null): Promise<void> {
    return this.set(id, {
      best_price: best?.price.amount ?? null,
      best_price_currency: best?.price.currency ?? null,
      best_price_total: best?.total?.amount ?? null,
      best_price_store: best?.store ?? null,
      best_price_url: this.cipher.seal(best?.url ?? null),
      best_price_image_url: this.cipher.seal(best?.imageUrl ?? null),
      best_price_title: this.cipher.seal(best?.title ?? null),
      average_price: average,
    });
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom('items').where('id', '=', id).execute();
  }

  /** Not in SQL, which can neither read a query nor fold width and case beyond ASCII. */
  private async idsWith(words: readonly string[]): Promise<number[]> {
    const rows = await this.db.selectFrom('items').select(['id', 'name', 'category', 'url', 'search_query']).execute();
    const wanted = words.map(folded);
    return rows.flatMap(({ id, name, category, url, search_query }) => {
      const text = folded([name, category, url, this.cipher.open(search_query)].join(' '));
      return wanted.every((word) => text.includes(word)) ? id : [];
    });
  }

  private async set(id: number, values: Partial<Omit<Selectable<Tables['items']>, 'id'>>): Promise<void> {
    await this.db.updateTable('items').set(values).where('id', '=', id).execute();
  }

  private newSecret(): string {
    return this.cipher.seal(randomBytes(24).toString('base64url'));
  }

  private toRow(input: ItemInput) {
    return {
      name: input.name,
      category: input.category,
      search_query: this.cipher.seal(input.query),
      url: input.url,
      is_list: input.isList === undefined ? null : Number(input.isList),
      sites: JSON.stringify(input.sites),
      source: input.source,
      target_price: input.targetPrice,
      currency: input.currency,
      ntfy_topic: this.cipher.seal(input.topic ?? ''),
      ntfy_priority: input.priority,
      poll_interval_minutes: input.pollMinutes,
      quick: Number(input.quick),
      include_out_of_stock: Number(input.includeOutOfStock),
      options: this.cipher.seal(JSON.stringify(input.options)),
    };
  }

  private toItem(row: Selectable<Tables['items']>): Item {
    const price = money(row.best_price, row.best_price_currency);
    return {
      id: row.id,
      name: row.name,
      category: row.category,
      query: this.cipher.open(row.search_query) || null,
      url: row.url,
      ...(row.is_list !== null && { isList: row.is_list === 1 }),
      sites: JSON.parse(row.sites),
      source: row.source,
      targetPrice: row.target_price,
      currency: row.currency,
      topic: this.cipher.open(row.ntfy_topic) || null,
      priority: row.ntfy_priority,
      pollMinutes: row.poll_interval_minutes,
      quick: row.quick === 1,
      includeOutOfStock: row.include_out_of_stock === 1,
      options: itemOptionsSchema.parse(JSON.parse(this.cipher.open(row.options) || '{}')),
      isActive: row.active === 1,
      feedSecret: this.cipher.open(row.feed_secret),
      best: price && {
        price,
        total: money(row.best_price_total, row.best_price_currency),
        store: row.best_price_store ?? '',
        url: this.cipher.open(row.best_price_url) ?? '',
        imageUrl: this.cipher.open(row.best_price_image_url) || null,
        title: this.cipher.open(row.best_price_title) ?? '',
      },
      usualPrice: money(row.average_price, row.best_price_currency),
      purchase: row.bought_at
        ? { price: money(row.bought_price, row.bought_currency), at: new Date(row.bought_at) }
        : null,
      lastPolledAt: toDate(row.last_polled_at),
      lastError: this.cipher.open(row.last_poll_error),
      nextPollAt: new Date(row.next_poll_at),
      nextSoldAt: new Date(row.next_sold_at),
      createdAt: new Date(row.created_at),
    };
  }
}
