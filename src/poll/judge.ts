import { siteLabel } from '../../extractors/registry.js';
import { judge, type News, NOTHING_TOLD } from '../deals/alert-rules.js';
import { askingPrice } from '../deals/cost.js';
import { byCost, offersAmong } from '../deals/offers.js';
import { filterReason } from '../match/filters.js';
import type { Finding, Findings } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { LookupState } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import { listingKey, type ResultInput } from '../model/result.js';
import type { Deal } from '../notify/wording/deal-pushes.js';
import type { Store } from '../store/store.js';
import type { PollRules } from './rules.js';

const NEVER_THERE = 'The site says that there is nothing at this link. Check the address.';

export interface FeedRecord {
  deals: Deal[];
  /** The listings that passed the filters. */
  wanted: Listing[];
}

export function stateAfter(state: LookupState, finding: Finding, now: Date): LookupState {
  const outcome = finding.extent === 'partial' ? 'partial' : finding.isDegraded ? 'degraded' : finding.outcome;
  const wasNeverRead = state.watchedSince === null || state.problem === NEVER_THERE;
  return {
    ...state,
    watchedSince: state.watchedSince ?? (isSuccess(finding.outcome) ? now : null),
    polledAt: now,
    outcome: outcome === 'ok' && finding.extent === 'capped' ? 'capped' : outcome,
    source: finding.source,
    problem: finding.outcome === 'gone' && wasNeverRead ? NEVER_THERE : finding.problem,
    domain: finding.domain,
    failures: isSuccess(outcome) ? 0 : state.failures + 1,
  };
}

/** Judges and stores the listings of one good finding. */
export async function recordListings(
  store: Store,
  itemId: number,
  { lookup, finding }: Findings[number],
  before: Pick<LookupState, 'watchedSince' | 'outcome'>,
  rules: PollRules,
): Promise<FeedRecord> {
  const known = await store.results.known(itemId, finding.listings);
  const retired = await store.results.retired(
    itemId,
    finding.listings.filter((listing) => !known.has(listingKey(listing))),
  );
  // When a search has more than is read, old listings slide in at its end as others sell.
  const lastKnown =
    before.outcome === 'capped' ? finding.listings.findLastIndex((listing) => known.has(listingKey(listing))) : -1;
  const judged = finding.listings.map((seen, index): { result: ResultInput; news: News | null; isWanted: boolean } => {
    const previous = known.get(listingKey(seen)) ?? revived(seen, lookup.key, retired.get(listingKey(seen)));
    const listing = withKnownFacts(seen, previous, finding.isDegraded);
    const reason = filterReason(listing, lookup, rules);
    const isWanted = reason === null && !known.get(listingKey(seen))?.isHidden;
    const { alertedPrice, referencePrice, endingAlertedFor } = previous ?? NOTHING_TOLD;
    const { news, memory } = isWanted
      ? judge(
          listing,
          previous,
          {
            since: before.watchedSince,
            isOneListing: lookup.isOneListing,
            hasSlidIn: lastKnown >= 0 && index > lastKnown,
          },
          rules,
        )
      : { news: null, memory: { alertedPrice, referencePrice, endingAlertedFor } };
    const status = finding.outcome === 'gone' ? 'gone' : 'live';
    const { source, isDegraded } = finding;
    return {
      news,
      isWanted,
      result: { ...memory, listing, lookupKey: lookup.key, source, status, isDegraded, filterReason: reason },
    };
  });

  const ids = await store.results.save(
    itemId,
    judged.map(({ result }) => result),
    rules.now,
  );
  return {
    wanted: judged.filter(({ isWanted }) => isWanted).map(({ result }) => result.listing),
    deals: judged.flatMap(({ news, result: { listing, isDegraded } }) =>
      news ? [{ ...news, listing, isDegraded, resultId: ids.get(listingKey(listing)) ?? 0 }] : [],
    ),
  };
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
function revived(
  listing: Listing,
  lookupKey: string,
  told: Pick<ResultInput, 'alertedPrice'> | undefined,
): ResultInput | undefined {
  return (
    told && {
      ...NOTHING_TOLD,
      ...told,
      listing,
      lookupKey,
      source: 'local',
      status: 'missing',
      isDegraded: false,
      filterReason: null,
    }
  );
}

/** One history row for each site: its lowest asking price. Bids are left out, since they are still rising. */
export async function recordAskingPrices(
  store: Store,
  itemId: number,
  listings: readonly Listing[],
  rules: PollRules,
): Promise<void> {
  const byPrice = { ...rules.item, options: { ...rules.item.options, compareBy: 'price' as const } };
  const offers = byCost(
    offersAmong(listings, (listing) => askingPrice(listing, rules.now)),
    byPrice,
    rules,
  );
  const lowest = new Map(
    offers.toReversed().map(({ listing, price }) => [listing.site, { price, listingId: listing.id }]),
  );
  await store.history.add(
    itemId,
    [...lowest].map(([site, offer]) => ({ kind: 'asking', site, store: siteLabel(site), ...offer, at: rules.now })),
  );
}
