import type { ListingDraft } from '../model/listing.js';
import type { Lookup } from '../model/lookup.js';

/** The share of the listings that has to be known. A few may only have been bumped or promoted among the new. */
const SHARE_TO_MEET = 0.05;

const READ_ON_FACTOR = 5;

/** With no known listings, it reads as far as it may. */
export function readOnTo(knownIds: string[], { maxResults }: Lookup): Lookup['readOn'] {
  return { knownIds, upTo: maxResults * READ_ON_FACTOR };
}

/** Most of what is bumped stands near the top, so it is the second half that counts. */
export function reachesKnown(listings: readonly ListingDraft[], known: ReadonlySet<string>): boolean {
  const met = listings.slice(Math.floor(listings.length / 2)).filter(({ id }) => known.has(id ?? ''));
  return met.length >= Math.max(Math.floor(Math.min(known.size, listings.length) * SHARE_TO_MEET), 1);
}

/** How many of the listings read so far to keep, or null while more are needed. */
export function enoughOf(listings: readonly ListingDraft[], { maxResults, readOn }: Lookup): number | null {
  if (listings.length < maxResults) return null;
  const known = new Set(readOn?.knownIds);
  if (!readOn || reachesKnown(listings.slice(0, maxResults), known)) return maxResults;
  const last = listings.findIndex(
    ({ id }, index) => index >= maxResults && known.has(id ?? '') && reachesKnown(listings.slice(0, index + 1), known),
  );
  if (last >= 0) return Math.min(last + 1, readOn.upTo);
  return listings.length >= readOn.upTo ? readOn.upTo : null;
}
