import type { Sites } from '../../extractors/registry.js';
import { usualSoldPrice } from '../deals/baseline.js';
import { mismatchReason } from '../match/filters.js';
import { judgeListings, type SiftRules, sift, type Titled } from '../match/sift.js';
import type { Sale } from '../model/history.js';
import type { Item } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import { type Result, type Sifting, UNSIFTED } from '../model/result.js';
import type { Judgement } from '../model/verdict.js';
import type { Store } from '../store/store.js';
import { lookupsOf } from './lookups.js';
import type { PollRules } from './rules.js';
import { loadPrices } from './standing.js';

/** One lookup, as the item has it now and as it had it. */
interface Rejudging {
  itemId: number;
  lookup: ItemLookup;
  rules: SiftRules;
  /** For each listing its new judgement, or null if the change makes no difference to it. */
  moved(listings: readonly Titled[]): (Judgement | null)[];
}

/**
 * Brings an item's stored results and prices into line with `rules`, with no request made. `before` is the
 * item as it was. A verdict that the change does not bear on is kept.
 */
export async function rejudge(store: Store, before: Item, sites: Sites, pollRules: PollRules): Promise<void> {
  const prices = await loadPrices(store, { ...before, ...pollRules.item }, pollRules.rates, pollRules.now);
  const rules = { ...pollRules, soldPrice: usualSoldPrice(prices) };
  const [lookups, earlier] = [lookupsOf(rules.item, sites), lookupsOf(before, sites)];
  const [results, sales] = [await store.results.allOf(before.id), await store.history.sales(before.id)];
  for (const lookup of lookups) {
    const oldLookup = earlier.find(({ key }) => key === lookup.key) ?? lookup;
    const moved: Rejudging['moved'] = (listings) => {
      const old = judgeListings(listings, oldLookup, { ...rules, item: { ...rules.item, options: before.options } });
      return judgeListings(listings, lookup, rules).map((now, index) =>
        now.verdict === old[index]?.verdict && now.reason === old[index]?.reason ? null : now,
      );
    };
    const rejudging = { itemId: before.id, lookup, rules, moved };
    await rejudgeResults(
      store,
      results.filter(({ lookupKey }) => lookupKey === lookup.key),
      rejudging,
    );
    if (lookup.query)
      await rejudgeSales(
        store,
        sales.filter(({ site }) => site === lookup.site),
        rejudging,
      );
  }
  // The search that found these has been dropped, so there is nothing to judge them against.
  const strays = results.filter(({ lookupKey }) => !lookups.some(({ key }) => key === lookupKey));
  for (const result of strays.filter(({ judgedFor }) => judgedFor === null))
    await store.results.setSifting(result.id, { ...result, judgedFor: '' });
}

async function rejudgeResults(store: Store, stored: readonly Result[], rejudging: Rejudging): Promise<void> {
  const { lookup, rules, moved } = rejudging;
  const listings = stored.map(({ listing }) => listing);
  const judgements = moved(listings);
  const siftings = sift(listings, lookup, rules, (index) => (judgements[index] ? undefined : stored[index]));
  const results = stored.map((result, index) => ({ ...result, ...siftings[index] }));
  const keys = Object.keys(UNSIFTED) as (keyof Sifting)[];
  for (const [index, result] of results.entries())
    if (keys.some((key) => result[key] !== stored[index]?.[key])) await store.results.setSifting(result.id, result);
  await recount(store, results, rejudging);
}

/** Past prices of listings that the item no longer takes stop counting, and count again if it is changed back. */
async function recount(
  { history }: Store,
  results: readonly Result[],
  { itemId, lookup, rules }: Rejudging,
): Promise<void> {
  const isChosen = lookup.isOneListing || lookup.isWishlist;
  const isCounted = ({ listing, isHidden }: Result): boolean =>
    !isHidden && (isChosen || mismatchReason(listing, listing.buyNowPrice ?? listing.price, rules) === null);
  for (const site of new Set(results.map(({ listing }) => listing.site))) {
    const idsWhere = (test: (result: Result) => boolean, value: boolean): string[] =>
      results
        .filter((result) => result.listing.site === site && test(result) === value)
        .map(({ listing }) => listing.id);
    for (const value of [true, false]) {
      await history.setCounted(itemId, site, idsWhere(isCounted, value), value);
      await history.setMatched(
        itemId,
        site,
        idsWhere(({ verdict }) => verdict === 'match', value),
        value,
      );
    }
  }
}

async function rejudgeSales({ history }: Store, sales: readonly Sale[], { itemId, moved }: Rejudging): Promise<void> {
  const judgements = moved(
    sales.map((sale) => ({ ...sale, id: sale.listingId, price: sale.price.amount, currency: sale.price.currency })),
  );
  for (const [index, { site, listingId }] of sales.entries()) {
    const verdict = judgements[index]?.verdict;
    if (verdict) await history.setMatched(itemId, site, [listingId], verdict === 'match');
  }
}
