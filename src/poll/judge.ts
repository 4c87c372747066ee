import { isListAddress } from '../../extractors/shop/list/address.js';
import type { News } from '../deals/alert-rules.js';
import { newsOf } from '../deals/alert-rules.js';
import { askingPoints, withPoll } from '../deals/history.js';
import type { Standing } from '../deals/standing.js';
import { standingOf } from '../deals/standing.js';
import { compareWishlist } from '../deals/wishlist-changes.js';
import type { Findings } from '../model/finding.js';
import type { PricePoint } from '../model/history.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup, LookupState } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import type { Report, Snapshot } from '../model/report.js';
import type { Result, ResultInput } from '../model/result.js';
import { isShown, isWanted, listingKey } from '../model/result.js';
import { after, DAY } from '../model/time.js';
import type { PollNews } from '../notify/deal-alerts.js';
import { stateAfter, unpolled } from './lookup-state.js';
import { LINK } from './lookups.js';
import type { Matched } from './match.js';
import { nextPollAt } from './next-poll.js';
import type { Past } from './recall.js';
import type { PollRules } from './rules.js';

/** How long a listing counts as on sale when only newer ones are read. */
const UNSEEN_LIFE = 3 * DAY;

/** What a poll has changed, apart from its alerts. */
export interface Judged {
  results: ResultInput[];
  /** The ids of live results that their lookup no longer finds. */
  vanished: number[];
  /** The wanted listings among the findings. */
  wanted: Listing[];
  news: PollNews;
  history: PricePoint[];
  /** Results whose title, or the rules, changed so that they became a match or stopped being one. */
  rejudged: ResultInput[];
  standing: Standing;
  wishlist: { report: Report; snapshot: Snapshot } | null;
  states: LookupState[];
  nextPollAt: Date;
  /** The search or wishlist that the item's share link stands for, which takes its place. */
  landedAt: string | null;
  /** What a shop's link was found to be, if this poll was the first to find out. */
  isList: boolean | undefined;
}

/** The part that a look changes too. */
export type JudgedListings = Pick<Judged, 'results' | 'rejudged' | 'news' | 'standing' | 'wishlist' | 'nextPollAt'>;

export type JudgedResult = Matched & { news: News | null; isWanted: boolean };

export function judge(matched: readonly Matched[], findings: Findings, past: Past, rules: PollRules): Judged {
  const stateOf = (lookup: ItemLookup): LookupState =>
    past.states.find(({ key }) => key === lookup.key) ?? unpolled(lookup);
  const judged = matched.map((one) => judgeResult(one, stateOf(one.lookup), rules));
  const found = judged.filter(({ isWanted, isFollowUp }) => isWanted && !isFollowUp);
  const seen = new Set(judged.map(({ result }) => listingKey(result.listing)));
  const unseen = [...past.results.values()].filter(({ listing }) => !seen.has(listingKey(listing)));
  const vanished = new Set(vanishedAmong(unseen, findings, rules.now));
  const sample = [
    ...found.map(({ result }) => result).filter(({ isBounded }) => !isBounded),
    // The newest few alone would make prices seem to have risen.
    ...unseen.filter((result) => isWanted(result) && isPassedOver(result, findings) && !vanished.has(result)),
  ];
  const history = askingPoints(
    sample.filter(({ isDegraded, heldPrice }) => !isDegraded && heldPrice === null).map(({ listing }) => listing),
    rules,
  );
  const shownNow = [
    ...judged.filter(({ result, isHidden }) => isShown({ ...result, isHidden })).map(({ result }) => result),
    ...unseen
      .filter(isShown)
      .map((result): ResultInput => (vanished.has(result) ? { ...result, status: 'missing' } : result)),
  ];
  const wantedNow = shownNow.filter(({ verdict }) => verdict === 'match');
  const states = findings.map((found) => stateAfter(stateOf(found.lookup), found, rules.now));
  return {
    results: judged.map(({ result }) => result),
    vanished: [...vanished].map(({ id }) => id),
    wanted: found.map(({ result }) => result.listing),
    news: pollNews(judged, findings, past.states),
    history,
    rejudged: rejudgedAmong(judged),
    standing: standingOf(wantedNow, withPoll(past.prices, history, rules), rules),
    wishlist: judgeWishlist(findings, past, rules),
    states,
    landedAt: past.link
      ? null
      : (findings.find(({ lookup }) => !lookup.isOneListing && lookup.key === LINK)?.finding.landedAt ?? null),
    isList: rules.item.isList === undefined ? kindFound(findings) : undefined,
    nextPollAt: nextPollAt(shownNow, states, rules),
  };
}

export const rejudgedAmong = (matched: readonly Matched[]): ResultInput[] =>
  matched.flatMap(({ result, previous }) => (previous && previous.verdict !== result.verdict ? result : []));

/** A search with one result can show that product's page, which does not make it a product's link. */
function kindFound(findings: Findings): boolean | undefined {
  const { lookup, finding } = findings.find((found) => found.lookup.key === LINK && found.lookup.site === 'shop') ?? {};
  if (lookup?.isList !== undefined || !lookup?.url) return lookup?.isList;
  return finding?.outcome === 'ok' && finding.source === 'local' && !isListAddress(new URL(lookup.url))
    ? false
    : undefined;
}

export function judgeResult(
  matched: Matched,
  { watchedSince, gonePolls }: LookupState,
  rules: PollRules,
): JudgedResult {
  const { result, previous, lookup, isHidden, hasSlidIn, lastSeenAt } = matched;
  const silent = { ...matched, news: null, isWanted: isWanted({ ...result, isHidden }) };
  const isReplaced = lookup.isOneListing && !isHidden && isFilteredOffer(result);
  if (matched.isSilent || !(isShown({ ...result, isHidden }) || isReplaced)) return silent;
  const context = { since: watchedSince, isOneListing: lookup.isOneListing, hasSlidIn, gonePolls };
  const asOffered = (one: ResultInput): ResultInput =>
    lookup.isOneListing && isFilteredOffer(one)
      ? { ...one, listing: { ...one.listing, inStock: false, price: null } }
      : one;
  const { news, memory } = newsOf(asOffered(result), previous && asOffered(previous), context, rules);
  // A wishlist's news is its report. Only a target that is reached gets a push of its own.
  const isTold = lookup.isWishlist ? news?.kind === 'target' : !isReplaced || news?.kind === 'out-of-stock';
  return { ...silent, result: { ...result, ...memory }, news: news && isTold ? { ...news, lastSeenAt } : null };
}

/** A link shows an offer that the item's filters refuse, such as a used one. The wanted one is then out of stock. */
const isFilteredOffer = ({ filterReason, verdict }: ResultInput): boolean =>
  filterReason !== null && verdict === 'match';

/** Only a lookup that was read to its end, or to its limit, can show that a listing has left it. */
function vanishedAmong(unseen: readonly Result[], findings: Findings, now: Date): Result[] {
  const fullyRead = findings
    .filter(({ finding }) => isSuccess(finding.outcome) && finding.extent !== 'partial')
    .map(({ lookup }) => lookup.key);
  const isKept = (result: Result): boolean =>
    isPassedOver(result, findings) && after(result.lastSeenAt, UNSEEN_LIFE) > now;
  return unseen.filter((result) => result.status === 'live' && fullyRead.includes(result.lookupKey) && !isKept(result));
}

const isPassedOver = ({ status, lookupKey }: Result, findings: Findings): boolean =>
  status === 'live' && findings.some(({ lookup, finding }) => lookup.key === lookupKey && finding.extent === 'newest');

export function pollNews(all: readonly JudgedResult[], findings: Findings, before: readonly LookupState[]): PollNews {
  const judged = all.filter(({ result }) => result.verdict === 'match');
  const watched = before.filter(({ watchedSince }) => watchedSince).map(({ key }) => key);
  const isFirst = ({ lookup, isFollowUp }: JudgedResult): boolean => !isFollowUp && !watched.includes(lookup.key);
  const sites = findings
    .filter(({ lookup, finding }) => isSuccess(finding.outcome) && !watched.includes(lookup.key))
    .map(({ lookup }) => lookup.label);
  const first = judged.filter(isFirst);
  return {
    later: judged.flatMap((one) => (isFirst(one) ? [] : (one.news ?? []))),
    doubts: all.flatMap(({ news, result }) =>
      news && result.verdict === 'doubtful' ? { ...news, doubt: result.verdictReason ?? '' } : [],
    ),
    first:
      sites.length === 0
        ? null
        : {
            news: first.flatMap(({ news }) => news ?? []),
            listings: first.filter(({ isWanted }) => isWanted).length,
            sites,
            isWholeItem: watched.length === 0,
          },
  };
}

function judgeWishlist(findings: Findings, { wishlist }: Past, { item, dropPercent }: PollRules): Judged['wishlist'] {
  const { lookup, finding } = findings.find((found) => found.lookup.isWishlist) ?? {};
  if (!wishlist || !finding || !isSuccess(finding.outcome)) return null;
  const read = {
    url: lookup?.url ?? '',
    listings: finding.listings,
    isComplete: finding.extent === 'whole' && !finding.isDegraded,
  };
  const { report, snapshot } = compareWishlist(wishlist.snapshot, read, item.options.changePercent ?? dropPercent);
  return {
    snapshot,
    report: { ...report, changes: report.changes.filter(({ url }) => !wishlist.hiddenUrls.has(url)) },
  };
}
