import { siteLabel } from '../../extractors/registry.js';
import type { BestPrice, ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { Money } from '../model/money.js';
import type { AlertRules } from './alert-rules.js';
import type { Tariff } from './cost.js';
import { comparedCost, payablePrice, totalCost } from './cost.js';

export interface Offer {
  listing: Listing;
  price: Money;
}

/**
 * Cheapest first. Offers that cannot be converted come last, grouped by currency, since they can
 * only be compared with each other.
 */
export function byCost<Entry extends Offer>(offers: readonly Entry[], item: ItemInput, tariff: Tariff): Entry[] {
  const costs = new Map(
    offers.map((offer) => [offer, comparedCost(offer.price, offer.listing, item, tariff) ?? Number.MAX_VALUE]),
  );
  return offers.toSorted(
    (a, b) =>
      (costs.get(a) ?? 0) - (costs.get(b) ?? 0) ||
      a.price.currency.localeCompare(b.price.currency) ||
      a.price.amount - b.price.amount,
  );
}

export function offersAmong(listings: readonly Listing[], priceOf: (listing: Listing) => Money | null): Offer[] {
  return listings.flatMap((listing) => {
    const price = priceOf(listing);
    return price ? [{ listing, price }] : [];
  });
}

/** The lowest price that can be paid now. */
export function bestPriceOf(listings: readonly Listing[], rules: AlertRules): BestPrice | null {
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
