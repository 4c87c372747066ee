import { askingPrice, isEndingSoon, meetsTarget } from '../deals/cost.js';
import { byCost, offersAmong } from '../deals/offers.js';
import { sift } from '../match/sift.js';
import type { Finding, Findings } from '../model/finding.js';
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

  const seen = new Set(findings.flatMap(({ finding }) => finding.listings.map(listingKey)));
  const isUnseen = ({ listing }: Result): boolean => !seen.has(listingKey(listing));
  const auctions = await parts.store.results.runningAuctions(item.id, rules.now);
  // By the time an auction ends it has often slipped off the pages that a poll reads.
  const ending = auctionsToCheck(auctions, rules).filter(
    (result) => isUnseen(result) && isEndingSoon(result.listing, rules.now, rules.endingSoonMinutes),
  );
  const due = new Set([
    ...ending.slice(0, MAX_AUCTIONS),
    ...displaced(await parts.store.results.live(item.id), searches, rules).filter(isUnseen),
  ]);
  const followUps = [...due].map(async (result) => {
    const lookup = searches.find((search) => search.lookup.key === result.lookupKey)?.lookup;
    const finding = lookup && (await readAlone(lookup, result.listing));
    return lookup && finding ? [{ lookup, finding, result }] : [];
  });
  const completed = findings.map((found) => withEndTimes(found, auctions, readAlone, rules));
  const [complete, alone] = await Promise.all([Promise.all(completed), Promise.all(followUps)]);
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

/** eBay's newest-first cards have no countdown, and with no end time there could be no warning. */
async function withEndTimes(
  { lookup, finding }: Findings[number],
  known: readonly Result[],
  readAlone: ReadAlone,
  rules: PollRules,
): Promise<Findings[number]> {
  const timed = new Set(known.map(({ listing }) => listingKey(listing)));
  const lacksEnd = (listing: Listing): boolean =>
    listing.listingType === 'auction' &&
    listing.endsAt === null &&
    !timed.has(listingKey(listing)) &&
    meetsTarget(money(listing.price, listing.currency), listing, rules.item, rules);
  if (lookup.isOneListing || finding.source !== 'local' || !finding.listings.some(lacksEnd)) return { lookup, finding };
  const siftings = sift(finding.listings, lookup, rules);
  const asked = finding.listings
    .filter((listing, index) => lacksEnd(listing) && siftings[index]?.filterReason === null)
    .slice(0, MAX_AUCTIONS);
  const listings = finding.listings.map(async (listing) =>
    asked.includes(listing)
      ? { ...listing, endsAt: (await readAlone(lookup, listing))?.listings[0]?.endsAt ?? null }
      : listing,
  );
  return { lookup, finding: { ...finding, listings: await Promise.all(listings) } };
}
