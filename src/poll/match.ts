import { memoryOf, NOTHING_TOLD } from '../deals/alert-memory.js';
import { usualSoldPrice } from '../deals/baseline.js';
import { isAbsurd } from '../deals/glitches.js';
import { type SiftRules, sift } from '../match/sift.js';
import { allListings, type Finding, type Findings } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import type { Result, ResultInput, Sifting } from '../model/result.js';
import { listingKey, UNSIFTED } from '../model/result.js';
import type { Gathered } from './follow-up.js';
import { wasPolled } from './lookup-state.js';
import type { Past } from './recall.js';
import type { PollRules } from './rules.js';

/** A listing of this poll, as the result that it makes. Its alert memory is still the last poll's. */
export interface Matched {
  result: ResultInput;
  previous: ResultInput | undefined;
  lookup: ItemLookup;
  isHidden: boolean;
  lastSeenAt: Date | undefined;
  /** What was read is not believed, or is not this product, so there is nothing to tell of it. */
  isSilent: boolean;
  /** It was read from its own page, and not among its lookup's listings. */
  isFollowUp: boolean;
  /** It appeared at the far end of a search that is too long to read whole. */
  hasSlidIn: boolean;
}

type Paired = Omit<Matched, 'result'> & { result: Omit<ResultInput, keyof Sifting> };

/** Pairs each listing with its stored result, and says whether it is wanted. Of two lookups that find it, the first counts. */
export function match({ findings, followUps }: Gathered, past: Past, rules: PollRules): Matched[] {
  const live = [...past.results.values()].filter(({ status }) => status === 'live');
  const seen = new Set<string>();
  const pair = ({ lookup, finding }: Findings[number], stored: readonly Result[], isFollowUp: boolean): Paired[] => {
    const listings = listingsOf(finding, stored).filter(
      (listing) => !seen.has(listingKey(listing)) && seen.add(listingKey(listing)),
    );
    return paired(listings, { lookup, finding }, past, rules).map((one) => ({ ...one, isFollowUp }));
  };
  const groups = [
    ...findings.map((found) =>
      pair(
        found,
        live.filter(({ lookupKey }) => lookupKey === found.lookup.key),
        false,
      ),
    ),
    ...followUps.map((found) => pair(found, [found.result], true)),
  ];
  const siftRules = { ...rules, soldPrice: usualSoldPrice(past.prices) };
  return groups.flatMap((group) => {
    const lookup = group[0]?.lookup;
    // A look's few listings cannot show what is usual in their search, so they are judged beside the stored ones.
    const others = lookup?.look
      ? live.filter((one) => one.lookupKey === lookup.key && !seen.has(listingKey(one.listing)))
      : [];
    return sifted(group, others, siftRules);
  });
}

function paired(
  listings: readonly Listing[],
  { lookup, finding }: Findings[number],
  past: Past,
  { item }: PollRules,
): Omit<Paired, 'isFollowUp'>[] {
  // When a search has more than was read, old listings slide in at its end, as others sell or a failed page answers.
  const state = past.states.find(({ key }) => key === lookup.key);
  const isKnown = (listing: Listing): boolean => {
    const known = past.results.get(listingKey(listing));
    return known !== undefined && wasPolled(known.foundAt, state, item);
  };
  const wasCut = state?.outcome === 'capped' || state?.outcome === 'gap' || (state?.watchedSince && !state.readAt);
  const lastKnown = wasCut ? listings.findLastIndex(isKnown) : -1;
  const bounded = new Set(finding.bounded?.listings);
  return listings.map((seen, index) => {
    const known = past.results.get(listingKey(seen));
    const previous = known ?? (lookup.isOneListing ? inherited(past.link) : undefined) ?? revived(seen, lookup, past);
    // A listing that two sites show stays one result, under the site that it was first seen on.
    const listing = withKnownFacts(
      { ...seen, site: known?.listing.site ?? seen.site },
      previous,
      lookup.isOneListing,
      finding.isDegraded,
    );
    const isHeld = lookup.isOneListing && known !== undefined && isUnconfirmed(listing, known, lookup);
    return {
      result: {
        ...memoryOf(previous ?? NOTHING_TOLD),
        listing: isHeld ? known.listing : listing,
        heldPrice: isHeld ? listing.price : null,
        lookupKey: lookup.key,
        source: finding.source,
        status: finding.outcome === 'gone' || (isHeld && known.status === 'gone') ? 'gone' : 'live',
        isDegraded: finding.isDegraded,
        isBounded: bounded.has(seen) || (lookup.look !== undefined && known?.isBounded === true),
      },
      isSilent: isHeld || finding.isDiverted === true,
      lastSeenAt: known?.lastSeenAt,
      previous,
      lookup,
      isHidden: known?.isHidden ?? false,
      hasSlidIn: lastKnown >= 0 && index > lastKnown,
    };
  });
}

function sifted(group: readonly Paired[], others: readonly Result[], rules: SiftRules): Matched[] {
  const [first] = group;
  if (!first) return [];
  const listings = [...group.map(({ result }) => result), ...others].map(({ listing, isBounded }) => ({
    ...listing,
    isBounded,
  }));
  const stored = [...group.map(({ previous }) => previous), ...others];
  const siftings = sift(listings, first.lookup, rules, (index) => stored[index]);
  return group.map((one, index) => ({ ...one, result: { ...one.result, ...(siftings[index] ?? UNSIFTED) } }));
}

/** A listing that the site has removed is seen one last time, as out of stock. */
function listingsOf(finding: Finding, stored: readonly Result[]): Listing[] {
  if (!isSuccess(finding.outcome)) return [];
  return finding.outcome === 'gone'
    ? stored.map(({ listing }) => ({ ...listing, inStock: false }))
    : allListings(finding);
}

/** A poorer source or page can lack a fact that an earlier one gave. Forgetting it would turn a bid into a price. */
function withKnownFacts(
  listing: Listing,
  previous: ResultInput | undefined,
  isOfLink: boolean,
  isDegraded: boolean,
): Listing {
  const known = previous?.listing;
  if (!known) return listing;
  const listingType =
    isDegraded && known.listingType === 'auction' ? 'auction' : (listing.listingType ?? known.listingType);
  // Many shops say only when a thing is sold out, so a price with no such word is the restock.
  const isRestocked = listing.site === 'shop' && known.inStock === false && listing.price !== null;
  return {
    ...listing,
    listingType,
    inStock:
      listing.inStock ?? (previous.status === 'gone' ? listing.price !== null || null : isRestocked || known.inStock),
    shippingPrice: listing.shippingPrice ?? (listing.currency === known.currency ? known.shippingPrice : null),
    endsAt: listing.endsAt ?? (listingType === 'auction' ? known.endsAt : null),
    // A product's page names the seller and the condition only while they are not the usual ones.
    seller: listing.seller ?? (isOfLink && !isDegraded ? null : known.seller),
    condition: listing.condition ?? (isOfLink && !isDegraded ? null : known.condition),
    imageUrl: listing.imageUrl ?? known.imageUrl,
  };
}

/** An absurd price is believed the second time running, unless that is a look, which may come seconds later. */
function isUnconfirmed(
  { price, currency, listingType }: Listing,
  { listing: known, heldPrice }: Result,
  { look }: ItemLookup,
): boolean {
  if (listingType === 'auction' || price === null || !known.price || currency !== known.currency) return false;
  return (
    isAbsurd(price, known.price) && (heldPrice === null || look !== undefined || isAbsurd(price, heldPrice || price))
  );
}

/** The link's product under a more exact id keeps what was told of it. Its last price may have been another variant's. */
function inherited(link: Result | null): ResultInput | undefined {
  return link
    ? { ...link, referencePrice: null, listing: { ...link.listing, price: null, shippingPrice: null } }
    : undefined;
}

/** A listing whose result was deleted for its age is still not new. */
function revived(listing: Listing, { key }: ItemLookup, { retired }: Past): ResultInput | undefined {
  const told = retired.get(listingKey(listing));
  return (
    told && {
      ...NOTHING_TOLD,
      ...UNSIFTED,
      ...told,
      listing,
      lookupKey: key,
      source: 'local',
      status: 'missing',
      isDegraded: false,
      heldPrice: null,
    }
  );
}
