import { siteLabel } from '../../extractors/registry.js';
import type { PriceCounts } from '../model/history.js';
import type { BestPrice } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { ResultInput } from '../model/result.js';
import type { AlertRules } from './alert-rules.js';
import type { Baseline } from './baseline.js';
import { baselinesOf } from './baseline.js';
import { payablePrice, totalCost } from './cost.js';
import { byCost, offersAmong } from './offers.js';

/** Where an item stands now. */
export interface Standing {
  best: BestPrice | null;
  baseline: Baseline | null;
  /** The baseline's mean, in the best price's currency. */
  average: number | null;
}

export function standingOf(wanted: readonly ResultInput[], prices: PriceCounts, rules: AlertRules): Standing {
  const best = bestPriceOf(
    wanted.filter(({ status }) => status === 'live').map(({ listing }) => listing),
    rules,
  );
  const baseline = baselinesOf(prices).chosen;
  const mean = baseline && { amount: baseline.mean, currency: rules.item.currency };
  return { best, baseline, average: (best && mean && rules.rates.convert(mean, best.price.currency))?.amount ?? null };
}

/** The lowest price that can be paid now. */
function bestPriceOf(listings: readonly Listing[], rules: AlertRules): BestPrice | null {
  const offers = offersAmong(listings, (listing) => payablePrice(listing, rules.now, rules.endingSoonMinutes));
  const [best] = byCost(offers, rules.item, rules);
  if (!best) return null;
  const { listing, price } = best;
  const total = rules.item.options.compareBy === 'total' ? totalCost(price, listing, rules) : null;
  return {
    price,
    total,
    store: siteLabel(listing.site),
    url: listing.url,
    imageUrl: listing.imageUrl,
    title: listing.title,
  };
}
