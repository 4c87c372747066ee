import type { EarlierMention, Notice } from '../model/alert.js';
import { allListings } from '../model/finding.js';
import type { PriceCounts } from '../model/history.js';
import type { Item } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { LookupState } from '../model/lookup.js';
import type { Snapshot } from '../model/report.js';
import type { Result, ResultInput } from '../model/result.js';
import { listingKey } from '../model/result.js';
import { type PollNews, subjectOf } from '../notify/deal-alerts.js';
import type { Store } from '../store/store.js';
import type { Gathered } from './follow-up.js';
import { LINK } from './lookups.js';
import type { PollRules } from './rules.js';
import { loadPrices } from './standing.js';

/** All that a poll needs to know from the database, so that what follows can be pure. */
export interface Past {
  states: LookupState[];
  /** By `listingKey`: the live results, the running auctions, and any that this poll has seen again. */
  results: ReadonlyMap<string, Result>;
  /** What retention left of the other listings that this poll has seen. */
  retired: ReadonlyMap<string, Pick<ResultInput, 'alertedPrice'>>;
  /** The product that the item's link has been watching. */
  link: Result | null;
  prices: PriceCounts;
  wishlist: { snapshot: Snapshot | null; hiddenUrls: ReadonlySet<string> } | null;
  /** Other items' lookups that are failing on the same sites. */
  troubleElsewhere: LookupState[];
  notices: ReadonlyMap<string, Notice>;
}

export async function recall(
  store: Store,
  item: Item,
  { findings, followUps }: Gathered,
  { rates, now }: PollRules,
): Promise<Past> {
  // A link that is now read as a list, or by another reader, has new ids throughout. That is a first poll, and no news.
  const isReadAnew = ({ key, site }: LookupState): boolean =>
    findings.some(
      ({ lookup }) =>
        lookup.key === key &&
        key === LINK &&
        !lookup.isOneListing &&
        (lookup.site !== site || (site === 'shop' && lookup.isList === true && !item.isList)),
    );
  const states = (await store.lookups.of(item.id)).map((state) =>
    isReadAnew(state) ? { ...state, watchedSince: null } : state,
  );
  const link = findings.some(({ lookup }) => lookup.isOneListing) ? await recallLink(store, item, states) : null;
  const current = [
    ...(link ? [link] : []),
    ...(await store.results.runningAuctions(item.id, now)),
    ...(await store.results.live(item.id)),
  ];
  const results = new Map(current.map((result) => [listingKey(result.listing), result]));
  const listings = [...findings, ...followUps].flatMap(({ finding }) => allListings(finding));
  const unknown = (): Listing[] => listings.filter((listing) => !results.has(listingKey(listing)));
  for (const [key, result] of await store.results.known(item.id, unknown())) results.set(key, result);
  const sites = [...new Set([...findings.map(({ lookup }) => lookup.site), ...states.map(({ site }) => site)])];
  return {
    states,
    link,
    results,
    retired: await store.results.retired(item.id, unknown()),
    prices: await loadPrices(store, item, rates, now),
    wishlist: findings.some(({ lookup }) => lookup.isWishlist) ? await recallWishlist(store, item) : null,
    troubleElsewhere: (await Promise.all(sites.map((site) => store.lookups.troubleElsewhere(site, item.id)))).flat(),
    notices: await store.notices.all(),
  };
}

/** What other items have told of the same listings. */
export function recallMentions(
  { alerts }: Store,
  { id }: Item,
  { later, doubts }: PollNews,
  rules: PollRules,
): Promise<ReadonlyMap<string, EarlierMention>> {
  return alerts.lastMentions(
    [...later, ...doubts].map((news) => subjectOf(news, rules)),
    id,
  );
}

async function recallWishlist(store: Store, { id }: Item): Promise<Past['wishlist']> {
  const hidden = (await store.results.allOf(id)).filter(({ isHidden }) => isHidden);
  return { snapshot: await store.reports.snapshot(id), hiddenUrls: new Set(hidden.map(({ listing }) => listing.url)) };
}

/** What an earlier address of the item showed does not count. */
async function recallLink(store: Store, { id }: Item, states: readonly LookupState[]): Promise<Result | null> {
  const since = states.find(({ key }) => key === LINK)?.watchedSince;
  const latest = since ? await store.results.latestOf(id, LINK) : null;
  return latest && since && (latest.status === 'live' || latest.lastSeenAt >= since) ? latest : null;
}
