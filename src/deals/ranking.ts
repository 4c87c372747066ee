import type { ListingTerms } from '../model/listing.js';
import { type Money, money } from '../model/money.js';
import type { AlertRules } from './alert-rules.js';
import { meetsTarget, payablePrice } from './cost.js';
import { byCost } from './offers.js';

/** What can be bought now, cheapest first. Then early bids and what is out of stock, by the price that they show. */
export function bestFirst<Entry extends { listing: ListingTerms }>(
  entries: readonly Entry[],
  rules: AlertRules,
): Entry[] {
  const cheapestBy = (priceOf: (listing: ListingTerms) => Money | null): Entry[] => {
    const priced = entries.flatMap((entry) => {
      const price = priceOf(entry.listing);
      return price ? [{ entry, listing: entry.listing, price }] : [];
    });
    return byCost(priced, rules.item, rules).map(({ entry }) => entry);
  };
  return [
    ...new Set([
      ...cheapestBy((listing) => payablePrice(listing, rules.now, rules.endingSoonMinutes)),
      ...cheapestBy(({ price, currency }) => money(price, currency)),
      ...entries,
    ]),
  ];
}

/** It can be bought now, at or under the target. */
export function isDeal(listing: ListingTerms, rules: AlertRules): boolean {
  return meetsTarget(payablePrice(listing, rules.now, rules.endingSoonMinutes), listing, rules.item, rules);
}
