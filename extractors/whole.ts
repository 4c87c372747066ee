import type { Listing } from '../src/model/listing.js';

/**
 * Whether a site's usual selectors still work. A redesign often changes one field and leaves
 * the cards, which would otherwise look like a good page of listings with no prices.
 */
export function isWhole(listings: Listing[], cardCount: number): boolean {
  const priced = listings.filter((listing) => listing.price !== null && listing.currency !== null);
  return priced.length > 0 && priced.length >= cardCount * 0.8;
}
