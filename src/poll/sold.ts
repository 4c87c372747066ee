import { siteLabel } from '../../extractors/registry.js';
import { withoutOutliers } from '../deals/baseline.js';
import { mismatchReason } from '../match/filters.js';
import type { Findings } from '../model/finding.js';
import type { PricePoint } from '../model/history.js';
import type { Item } from '../model/item.js';
import { isSuccess } from '../model/reading.js';
import { after, DAY } from '../model/time.js';
import type { Store } from '../store/store.js';
import { unpolled } from './lookups.js';
import type { PollRules } from './rules.js';
import { refreshStanding } from './standing.js';

const DEGRADED = 'The site has changed, and prices read by a fallback are not used as a baseline.';

/** The sales that say what the item is worth. With an accepted offer the amount paid is unknown. */
function usableSales({ lookup, finding }: Findings[number], rules: PollRules): PricePoint[] {
  const sales = finding.listings.flatMap((listing): PricePoint[] => {
    const { site, id, price, currency, soldAt, bestOfferAccepted } = listing;
    if (!price || !currency || !soldAt || bestOfferAccepted || mismatchReason(listing, price, lookup, rules)) return [];
    // A bare date is put at noon, which falls on that date in nearly every zone.
    const at = new Date(soldAt.length === 10 ? `${soldAt}T12:00:00Z` : soldAt);
    return [{ kind: 'sold', site, store: siteLabel(site), listingId: id, price: { amount: price, currency }, at }];
  });
  const currencies = [...new Set(sales.map(({ price }) => price.currency))];
  return currencies.flatMap((currency) =>
    withoutOutliers(
      sales.filter(({ price }) => price.currency === currency),
      ({ price }) => price.amount,
    ),
  );
}

/** Stores the sold searches of an item. Call it in a transaction. */
export async function recordSold(store: Store, item: Item, findings: Findings, rules: PollRules): Promise<void> {
  const states = await store.lookups.of(item.id);
  for (const { lookup, finding } of findings) {
    if (isSuccess(finding.outcome) && !finding.isDegraded) {
      // A filter that was added since the last time also clears what it would have kept out.
      const unwanted = finding.listings.filter((listing) => mismatchReason(listing, listing.price, lookup, rules));
      await store.history.setCounted(
        item.id,
        lookup.site,
        unwanted.map(({ id }) => id),
        false,
      );
      const sales = usableSales({ lookup, finding }, rules);
      await store.history.add(item.id, sales);
      await store.history.setCounted(
        item.id,
        lookup.site,
        sales.flatMap(({ listingId }) => listingId ?? []),
        true,
      );
    }
    const state = states.find(({ key }) => key === lookup.key) ?? unpolled(lookup);
    await store.lookups.save(item.id, { ...state, soldProblem: finding.isDegraded ? DEGRADED : finding.problem });
  }
  if (findings.some(({ finding }) => finding.outcome === 'ok')) await refreshStanding(store, item, rules);
  const mayHeal = findings.some(({ finding }) => finding.outcome === 'error' || finding.outcome === 'blocked');
  await store.items.schedule(item.id, { soldAt: after(rules.now, (mayHeal ? 1 : 7) * DAY) });
}
