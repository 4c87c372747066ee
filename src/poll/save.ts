import type { Finding, Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { LookupState } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import { listingKey, type Result } from '../model/result.js';
import { type Announcement, announce } from '../notify/deal-alerts.js';
import { type Outlets, reportPoll } from '../notify/report-alerts.js';
import { missingRateText, noticeMissingRate, noticeSiteHealth } from '../notify/site-notices.js';
import type { Store } from '../store/store.js';
import { recordAskingPrices, recordListings, stateAfter } from './judge.js';
import { unpolled } from './lookups.js';
import { nextPollAt } from './next-poll.js';
import type { PollRules } from './rules.js';
import { refreshStanding } from './standing.js';

export interface PollInput {
  findings: Findings;
  /** Listings that have dropped out of their search and still matter, read one by one. */
  followUps: (Findings[number] & { result: Result })[];
}

export interface PollRecord {
  /** At least one lookup could be read. */
  hasRead: boolean;
  listings: number;
  pushes: number;
  problems: string[];
}

/** Stores a poll: results, history, best price, alerts and the time of the next one. Call it in a transaction. */
export async function recordPoll(
  store: Store,
  item: Item,
  { findings, followUps }: PollInput,
  rules: PollRules,
  outlets: Outlets,
): Promise<PollRecord> {
  const { now } = rules;
  const before = await store.lookups.of(item.id);
  const live = await store.results.live(item.id);
  const announcement: Announcement = { deals: [], first: null };
  const seen = new Set<string>();
  const states: LookupState[] = [];
  const wanted: Listing[] = [];
  const trusted: Listing[] = [];

  for (const { lookup, finding } of findings) {
    const state = before.find(({ key }) => key === lookup.key) ?? unpolled(lookup);
    states.push(stateAfter(state, finding, now));
    if (!isSuccess(finding.outcome)) continue;

    const listings = listingsOf(
      finding,
      live.filter((result) => result.lookupKey === lookup.key),
    ).filter((listing) => !seen.has(listingKey(listing)));
    for (const listing of listings) seen.add(listingKey(listing));
    const record = await recordListings(store, item.id, { lookup, finding: { ...finding, listings } }, state, rules);
    // A wishlist's news is its report. Only a target that is reached gets a push of its own.
    if (lookup.isWishlist) record.deals = record.deals.filter(({ kind }) => kind === 'target');
    wanted.push(...record.wanted);
    if (!finding.isDegraded) trusted.push(...record.wanted);
    if (state.watchedSince) {
      announcement.deals.push(...record.deals);
    } else {
      announcement.first ??= {
        deals: [],
        listings: 0,
        sites: [],
        isWholeItem: before.every((other) => !other.watchedSince),
      };
      announcement.first.deals.push(...record.deals);
      announcement.first.listings += record.wanted.length;
      announcement.first.sites.push(lookup.label);
    }
  }
  for (const { lookup, finding, result } of followUps.filter((followUp) => isSuccess(followUp.finding.outcome))) {
    seen.add(listingKey(result.listing));
    const alone = { ...finding, listings: listingsOf(finding, [result]) };
    announcement.deals.push(
      ...(await recordListings(store, item.id, { lookup, finding: alone }, { watchedSince: now, outcome: null }, rules))
        .deals,
    );
  }

  const fullyRead = findings
    .filter(({ finding }) => isSuccess(finding.outcome) && finding.extent !== 'partial')
    .map(({ lookup }) => lookup.key);
  const vanished = live.filter(
    (result) => fullyRead.includes(result.lookupKey) && !seen.has(listingKey(result.listing)),
  );
  await store.results.setStatus(
    vanished.map(({ id }) => id),
    'missing',
  );
  await recordAskingPrices(store, item.id, trusted, rules);

  const hasRead = findings.some(({ finding }) => isSuccess(finding.outcome));
  const baseline = await refreshStanding(store, item, rules);
  const pushes =
    (await announce(store, item, announcement, { ...rules, baseline, itemUrl: outlets.itemUrl })) +
    (await reportPoll(store, item, { findings, deals: announcement.deals }, rules, outlets));

  for (const state of states) await store.lookups.save(item.id, state);
  for (const site of new Set(states.map((state) => state.site))) await noticeSiteHealth(store, site, now);
  const problems = [
    ...new Set(states.flatMap((state) => state.problem ?? [])),
    ...(item.targetPrice !== null && wanted.some(({ price, currency }) => price !== null && currency === null)
      ? ['A price was shown with no currency, so it cannot be compared with the target.']
      : []),
    ...(await checkRates(store, item, wanted, rules)),
  ];
  await store.items.setPolled(item.id, now, problems.join('\n') || null);

  const heldUp = states.filter(({ outcome }) => outcome === 'error' || outcome === 'blocked');
  const outages = heldUp.length > 0 ? Math.min(...heldUp.map((state) => state.failures)) : 0;
  const auctions = await store.results.runningAuctions(item.id, now);
  await store.items.schedule(item.id, { pollAt: nextPollAt(rules.pollMinutes, auctions, outages, rules) });
  return { hasRead, listings: wanted.length, pushes, problems };
}

/** A listing that the site has removed is seen one last time, as out of stock. */
function listingsOf(finding: Finding, stored: readonly Result[]): Listing[] {
  return finding.outcome === 'gone' ? stored.map(({ listing }) => ({ ...listing, inStock: false })) : finding.listings;
}

async function checkRates(
  store: Store,
  item: Item,
  listings: readonly Listing[],
  { rates, fees, now }: PollRules,
): Promise<string[]> {
  if (item.targetPrice === null) return [];
  const feeCurrency = ({ site }: Listing): string | undefined =>
    item.options.compareBy === 'total' ? fees[site]?.fixed?.currency : undefined;
  const currencies = new Set(
    listings.flatMap((listing) => [listing.currency ?? [], feeCurrency(listing) ?? []].flat()),
  );
  currencies.delete(item.currency);
  const known = rates.factorsTo(item.currency);
  for (const currency of currencies) await noticeMissingRate(store, currency, item.currency, !known.has(currency), now);
  return [...currencies]
    .filter((currency) => !known.has(currency))
    .map((currency) => missingRateText(currency, item.currency));
}
