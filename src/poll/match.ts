import { NOTHING_TOLD } from '../deals/alert-rules.js';
import { filterReason } from '../match/filters.js';
import type { Finding } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import type { Result, ResultInput } from '../model/result.js';
import { listingKey } from '../model/result.js';
import type { Gathered } from './follow-up.js';
import type { Past } from './recall.js';
import type { PollRules } from './rules.js';

/** A listing of this poll, as the result that it makes. Its alert memory is still the last poll's. */
export interface Matched {
  result: ResultInput;
  previous: ResultInput | undefined;
  lookup: ItemLookup;
  isHidden: boolean;
  /** It was read from its own page, and not among its lookup's listings. */
  isFollowUp: boolean;
  /** It appeared at the far end of a search that is too long to read whole. */
  hasSlidIn: boolean;
}

/** Pairs each listing with its stored result, and says whether it is wanted. Of two lookups that find it, the first counts. */
export function match({ findings, followUps }: Gathered, past: Past, rules: PollRules): Matched[] {
  const matched = new Map<string, Matched>();
  const add = (lookup: ItemLookup, finding: Finding, stored: readonly Result[], isFollowUp: boolean): void => {
    if (!isSuccess(finding.outcome)) return;
    const listings = listingsOf(finding, stored).filter((listing) => !matched.has(listingKey(listing)));
    // When a search has more than is read, old listings slide in at its end as others sell.
    const wasCapped = past.states.some(({ key, outcome }) => key === lookup.key && outcome === 'capped');
    const lastKnown = wasCapped ? listings.findLastIndex((listing) => past.results.has(listingKey(listing))) : -1;
    for (const [index, seen] of listings.entries()) {
      const known = past.results.get(listingKey(seen));
      const previous = known ?? revived(seen, lookup, past);
      const listing = withKnownFacts(seen, previous, finding.isDegraded);
      const { alertedPrice, referencePrice, endingAlertedFor } = previous ?? NOTHING_TOLD;
      const result: ResultInput = {
        alertedPrice,
        referencePrice,
        endingAlertedFor,
        listing,
        lookupKey: lookup.key,
        source: finding.source,
        status: finding.outcome === 'gone' ? 'gone' : 'live',
        isDegraded: finding.isDegraded,
        filterReason: filterReason(listing, lookup, rules),
      };
      const hasSlidIn = lastKnown >= 0 && index > lastKnown;
      matched.set(listingKey(seen), {
        result,
        previous,
        lookup,
        isHidden: known?.isHidden ?? false,
        isFollowUp,
        hasSlidIn,
      });
    }
  };
  const live = [...past.results.values()].filter(({ status }) => status === 'live');
  for (const { lookup, finding } of findings)
    add(
      lookup,
      finding,
      live.filter(({ lookupKey }) => lookupKey === lookup.key),
      false,
    );
  for (const { lookup, finding, result } of followUps) add(lookup, finding, [result], true);
  return [...matched.values()];
}

/** A listing that the site has removed is seen one last time, as out of stock. */
function listingsOf(finding: Finding, stored: readonly Result[]): Listing[] {
  return finding.outcome === 'gone' ? stored.map(({ listing }) => ({ ...listing, inStock: false })) : finding.listings;
}

/** A poorer source or page can lack a fact that an earlier one gave. Forgetting it would turn a bid into a price. */
function withKnownFacts(listing: Listing, previous: ResultInput | undefined, isDegraded: boolean): Listing {
  const known = previous?.listing;
  if (!known) return listing;
  const listingType =
    isDegraded && known.listingType === 'auction' ? 'auction' : (listing.listingType ?? known.listingType);
  // Many shops say only when a thing is sold out, so a price with no such word is the restock.
  const isRestocked = listing.site === 'shop' && known.inStock === false && listing.price !== null;
  return {
    ...listing,
    listingType,
    inStock: listing.inStock ?? (previous.status === 'gone' ? null : isRestocked || known.inStock),
    endsAt: listing.endsAt ?? (listingType === 'auction' ? known.endsAt : null),
    seller: listing.seller ?? known.seller,
    condition: listing.condition ?? known.condition,
    imageUrl: listing.imageUrl ?? known.imageUrl,
  };
}

/** A listing whose result was deleted for its age is still not new. */
function revived(listing: Listing, { key }: ItemLookup, { retired }: Past): ResultInput | undefined {
  const told = retired.get(listingKey(listing));
  return (
    told && {
      ...NOTHING_TOLD,
      ...told,
      listing,
      lookupKey: key,
      source: 'local',
      status: 'missing',
      isDegraded: false,
      filterReason: null,
    }
  );
}
