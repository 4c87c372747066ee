import { siteLabel } from '../../extractors/registry.js';
import type { PriceCounts, PricePoint, Sale } from '../model/history.js';
import type { Listing } from '../model/listing.js';
import type { AlertRules } from './alert-rules.js';
import { askingPrice } from './cost.js';
import { byCost, offersAmong } from './offers.js';

/** One point for each site: its lowest asking price. Bids are left out, since they are still rising. */
export function askingPoints(listings: readonly Listing[], rules: AlertRules): PricePoint[] {
  const byPrice = { ...rules.item, options: { ...rules.item.options, compareBy: 'price' as const } };
  const offers = byCost(
    offersAmong(listings, (listing) => askingPrice(listing, rules.now)),
    byPrice,
    rules,
  );
  const lowest = new Map(
    offers.toReversed().map(({ listing, price }) => [listing.site, { price, listingId: listing.id }]),
  );
  return [...lowest].map(([site, offer]) => ({
    kind: 'asking',
    site,
    store: siteLabel(site),
    ...offer,
    at: rules.now,
  }));
}

/** The prices with one more poll among them. It counts once, with its best price across the sites. */
export function withPoll(prices: PriceCounts, points: readonly PricePoint[], { item, rates }: AlertRules): PriceCounts {
  const factors = rates.factorsTo(item.currency);
  const amounts = points.map(({ price }) => price.amount * (factors.get(price.currency) ?? Number.POSITIVE_INFINITY));
  const amount = Math.min(...amounts);
  if (!Number.isFinite(amount)) return prices;
  return {
    ...prices,
    asking: [...prices.asking, { amount, count: 1, recentCount: 1 }].sort((a, b) => a.amount - b.amount),
  };
}

/** The sales whose price is known, which it is not after an accepted offer. Outliers among the matches are left out. */
export function salesOf(listings: readonly Listing[], isMatch: (listing: Listing) => boolean): Sale[] {
  const sales = listings.flatMap((listing): Sale[] => {
    const { site, id, title, price, currency, soldAt, bestOfferAccepted } = listing;
    if (!price || !currency || !soldAt || bestOfferAccepted) return [];
    // A bare date is put at noon, which falls on that date in nearly every zone.
    const at = new Date(soldAt.length === 10 ? `${soldAt}T12:00:00Z` : soldAt);
    const point = { site, store: siteLabel(site), listingId: id, price: { amount: price, currency }, at };
    return [{ kind: 'sold', ...point, title, isMatch: isMatch(listing) }];
  });
  const matches = [...new Set(sales.map(({ price }) => price.currency))].flatMap((currency) =>
    withoutOutliers(
      sales.filter((sale) => sale.isMatch && sale.price.currency === currency),
      ({ price }) => price.amount,
    ),
  );
  return [...matches, ...sales.filter((sale) => !sale.isMatch)];
}

/**
 * Leaves out sales far from the rest, such as an empty box or a lot of ten. Prices spread by
 * ratio, so this measures in logarithms: over three robust deviations, and over a factor of two.
 */
export function withoutOutliers<Sold>(sales: readonly Sold[], amountOf: (sale: Sold) => number): Sold[] {
  if (sales.length < 4) return [...sales];
  const median = (values: number[]): number => {
    const sorted = values.toSorted((a, b) => a - b);
    return ((sorted[Math.floor((sorted.length - 1) / 2)] ?? 0) + (sorted[Math.floor(sorted.length / 2)] ?? 0)) / 2;
  };
  const middle = median(sales.map((sale) => Math.log(amountOf(sale))));
  const distance = (sale: Sold): number => Math.abs(Math.log(amountOf(sale)) - middle);
  const reach = Math.max(3 * 1.4826 * median(sales.map(distance)), Math.LN2);
  return sales.filter((sale) => distance(sale) <= reach);
}
