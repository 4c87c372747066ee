import { askingPrice, isEndingSoon, meetsTarget } from '../deals/cost.js';
import { byCost, offersAmong } from '../deals/offers.js';
import { sift, toSift } from '../match/sift.js';
import { allListings, type Finding, type Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup } from '../model/lookup.js';
import { money } from '../model/money.js';
import { isWanted, listingKey, type Result } from '../model/result.js';
import { type AskOptions, ask } from './ask.js';
import { auctionsToCheck } from './next-poll.js';
import type { PollParts } from './parts.js';
import { type PollRules, ratesFor, rulesFor } from './rules.js';

const MAX_AUCTIONS = 10;
const MAX_DISPLACED = 3;

export interface Gathered {
  findings: Findings;
  /** Listings that have dropped out of their search and still matter, read one by one. */
  followUps: (Findings[number] & { result: Result })[];
}

type ReadAlone = (lookup: ItemLookup, listing: Listing) => Promise<Finding | undefined>;

/** Reads the own pages of the few listings about which a search did not say enough. */
export async function followUp(
  parts: PollParts,
  item: Item,
  findings: Findings,
  { signal, isUrgent }: AskOptions,
): Promise<Gathered> {
  const searches = findings.filter(({ lookup }) => !lookup.isOneListing);
  if (searches.length === 0) return { findings, followUps: [] };
  const settings = await parts.settings.current();
  const rules = rulesFor(item, settings, await ratesFor(parts, item, findings, settings), parts.clock());
  const readAlone: ReadAlone = async (lookup, { url }) => {
    const alone = { ...lookup, query: undefined, readOn: undefined, url, maxResults: 1 };
    return (await ask(parts, [alone], { signal, isUrgent }))[0]?.finding;
  };

  const seen = new Set(findings.flatMap(({ finding }) => allListings(finding).map(listingKey)));
  const isUnseen = ({ listing }: Result): boolean => !seen.has(listingKey(listing));
  const auctions = await parts.store.results.runningAuctions(item.id, rules.now);
  // By the time an auction ends it has often slipped off the pages that a poll reads.
  const ending = auctionsToCheck(auctions, rules).filter(
    (result) => isUnseen(result) && isEndingSoon(result.listing, rules.now, rules.endingSoonMinutes),
  );
  const live = await parts.store.results.live(item.id);
  const due = new Set([...ending.slice(0, MAX_AUCTIONS), ...displaced(live, searches, rules).filter(isUnseen)]);
  const followUps = [...due].map(async (result) => {
    const lookup = searches.find((search) => search.lookup.key === result.lookupKey)?.lookup;
    const finding = lookup && (await readAlone(lookup, result.listing));
    return lookup && finding ? [{ lookup, finding, result }] : [];
  });
  const completing = findings.map((found) => completed(found, [...live, ...auctions], readAlone, rules));
  const [complete, alone] = await Promise.all([Promise.all(completing), Promise.all(followUps)]);
  return { findings: complete, followUps: alone.flat() };
}

/** Newer listings can push the cheapest past the last page that is read. That is no reason to lose them, when asking is free. */
function displaced(live: readonly Result[], searches: Findings, rules: PollRules): Result[] {
  const capped = searches
    .filter(({ finding }) => finding.extent === 'capped' && finding.source === 'local')
    .map(({ lookup }) => lookup.key);
  const wanted = new Map(
    live
      .filter((result) => capped.includes(result.lookupKey) && isWanted(result))
      .map((result) => [result.listing, result]),
  );
  const cheapest = byCost(
    offersAmong([...wanted.keys()], (listing) => askingPrice(listing, rules.now)),
    rules.item,
    rules,
  );
  return cheapest.slice(0, MAX_DISPLACED).flatMap(({ listing }) => wanted.get(listing) ?? []);
}

/**
 * Reads the own page of a listing under the target whose search left out what decides if it is a deal. eBay's
 * newest-first cards have no countdown, and a Mercari row from Apify may not say that its price is an opening bid.
 */
async function completed(
  { lookup, finding }: Findings[number],
  stored: readonly Result[],
  readAlone: ReadAlone,
  rules: PollRules,
): Promise<Findings[number]> {
  const known = new Map(stored.map(({ listing }) => [listingKey(listing), listing]));
  const isUnclear = (listing: Listing): boolean => {
    const before = known.get(listingKey(listing));
    const lacksEnd =
      finding.source === 'local' && listing.listingType === 'auction' && !listing.endsAt && !before?.endsAt;
    const lacksFormat =
      finding.source === 'apify' && listing.site === 'mercari' && !listing.listingType && !before?.listingType;
    return (lacksEnd || lacksFormat) && meetsTarget(money(listing.price, listing.currency), listing, rules.item, rules);
  };
  if (lookup.isOneListing || !allListings(finding).some(isUnclear)) return { lookup, finding };
  const siftings = sift(toSift(finding), lookup, rules);
  const asked = allListings(finding)
    .filter((listing, index) => isUnclear(listing) && siftings[index]?.filterReason === null)
    .slice(0, MAX_AUCTIONS);
  const complete = async (listing: Listing): Promise<Listing> => {
    const own =
      asked.includes(listing) && (await readAlone({ ...lookup, route: { source: 'local' } }, listing))?.listings[0];
    return own ? { ...listing, listingType: listing.listingType ?? own.listingType, endsAt: own.endsAt } : listing;
  };
  const all = (listings: readonly Listing[]): Promise<Listing[]> => Promise.all(listings.map(complete));
  const { listings, bounded } = finding;
  return {
    lookup,
    finding: {
      ...finding,
      listings: await all(listings),
      bounded: bounded && { ...bounded, listings: await all(bounded.listings) },
    },
  };
}
