import type { ItemInput } from '../model/item.js';
import type { Listing, ListingTerms } from '../model/listing.js';
import type { Money } from '../model/money.js';
import type { Tariff } from './cost.js';
import { comparedCost } from './cost.js';

export interface Offer {
  listing: Listing;
  price: Money;
}

/**
 * Cheapest first. Offers that cannot be converted come last, grouped by currency, since they can
 * only be compared with each other.
 */
export function byCost<Entry extends { listing: ListingTerms; price: Money }>(
  offers: readonly Entry[],
  item: ItemInput,
  tariff: Tariff,
): Entry[] {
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
