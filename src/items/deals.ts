import { isEndingSoon } from '../deals/cost.js';
import { bestFirst, isDeal } from '../deals/ranking.js';
import type { Item } from '../model/item.js';
import type { Money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import { listingKey, type Result } from '../model/result.js';
import type { Settings } from '../model/settings.js';
import { type PollRules, rulesFor } from '../poll/rules.js';
import type { Slice } from '../store/repository.js';
import type { Store } from '../store/store.js';

const MAX_ITEMS = 18;
/** So that one item with a generous target cannot bury the rest. */
const DEALS_PER_ITEM = 3;

export interface Deal extends Result {
  item: Item;
  /** Null where the item's listings are not all the same thing, as on a wishlist. */
  usualPrice: Money | null;
  /** On the last of an item's deals: how many more it has. */
  more: number;
}

/** What can be bought now at or under target. Closing auctions come first, then each item's best, then the runners-up. */
export async function currentDeals(
  store: Store,
  { settings, rates, now }: { settings: Settings; rates: Rates; now: Date },
): Promise<{ deals: Deal[]; hasMoreItems: boolean }> {
  const items = await store.items.atTarget(rates.factorsTo(settings.homeCurrency), MAX_ITEMS + 1);
  const placed = new Map<string, { deal: Deal; place: number }>();
  for (const item of items.slice(0, MAX_ITEMS)) {
    const rules = rulesFor(item, settings, rates, now);
    const live = await store.results.liveTerms(item.id);
    const hits = bestFirst(
      live.filter(({ listing }) => isDeal(listing, rules)),
      rules,
    );
    const results = await store.results.findAll(hits.slice(0, DEALS_PER_ITEM).map(({ id }) => id));
    for (const [index, result] of results.entries()) {
      const more = index === results.length - 1 ? hits.length - results.length : 0;
      const deal = { ...result, item, usualPrice: usualPriceOf(item, live.length === 1), more };
      const place = isEndingSoon(result.listing, now, settings.endingSoonMinutes) ? -1 : index;
      const key = listingKey(result.listing);
      if (!placed.has(key)) placed.set(key, { deal, place });
    }
  }
  const deals = [...placed.values()].sort((a, b) => a.place - b.place).map(({ deal }) => deal);
  return { deals, hasMoreItems: items.length > MAX_ITEMS };
}

export function usualPriceOf(item: Item, isOneListing: boolean): Money | null {
  return item.query || item.sites.length > 0 || isOneListing ? item.usualPrice : null;
}

/** A page of an item's matches: the live ones best first, and then the past ones, newest first. */
export async function bestResults(
  store: Store,
  itemId: number,
  rules: PollRules,
  { limit, offset }: Slice,
): Promise<Result[]> {
  const ranked = bestFirst(await store.results.liveTerms(itemId), rules);
  const live = await store.results.findAll(ranked.slice(offset, offset + limit).map(({ id }) => id));
  if (live.length === limit) return live;
  const slice = { limit: limit - live.length, offset: Math.max(0, offset - ranked.length) };
  return [
    ...live,
    ...(await store.results.list({ itemId, view: 'shown', verdict: 'match', isLive: false, direction: 'desc', slice })),
  ];
}
