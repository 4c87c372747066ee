import type { ListingDraft } from '../model/listing.js';
import type { Lookup } from '../model/lookup.js';

/** A known listing near the top may only have been bumped or promoted there, so it is the second half that counts. */
export function reachesKnown(listings: readonly ListingDraft[], knownIds: readonly string[]): boolean {
  const known = new Set(knownIds);
  return listings.slice(Math.floor(listings.length / 2)).some(({ id }) => known.has(id ?? ''));
}

/** How many of the listings read so far to keep, or null while more are needed. */
export function enoughOf(listings: readonly ListingDraft[], { maxResults, readOn }: Lookup): number | null {
  if (listings.length < maxResults) return null;
  if (!readOn || reachesKnown(listings.slice(0, maxResults), readOn.knownIds)) return maxResults;
  const known = new Set(readOn.knownIds);
  const first = listings.findIndex(({ id }, index) => index >= maxResults && known.has(id ?? ''));
  if (first >= 0) return Math.min(first + 1, readOn.upTo);
  return listings.length >= readOn.upTo ? readOn.upTo : null;
}
