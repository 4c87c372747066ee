import { type News, percentChange } from '../deals/alert-rules.js';
import { byCost } from '../deals/offers.js';
import type { AlertKind, EarlierMention, Mention, NewAlert, Push } from '../model/alert.js';
import type { Money } from '../model/money.js';
import { listingKey } from '../model/result.js';
import { DAY, isRecent } from '../model/time.js';
import { dealPush, doubtfulPush, firstPollPush, type PushRules, summaryPush } from './wording/deal-pushes.js';

/** A poll's news. */
export interface PollNews {
  /** From lookups that were polled before. */
  later: News[];
  /** Of doubtful listings, from any lookup. */
  doubts: News[];
  /** From lookups that were polled for the first time. Null if there were none. */
  first: { news: News[]; listings: number; sites: string[]; isWholeItem: boolean } | null;
}

export interface DealAlertRules extends PushRules {
  defaultTopic: string;
  maxPushesPerPoll: number;
}

export interface DealAlerts {
  alerts: NewAlert[];
  /** News that another item's alert has told already. */
  shared: { alertId: number; mention: Mention }[];
}

const ABOUT_PRICE = new Set(['new', 'target', 'drop']);

/** A quiet word on a doubtful listing does not stand in for another item's push about it. */
export function subjectOf(
  { kind, listing, doubt }: News,
  rules: Pick<DealAlertRules, 'item' | 'defaultTopic'>,
): string {
  const what = `${ABOUT_PRICE.has(kind) ? 'price' : kind}${doubt === undefined ? '' : ' in doubt'}`;
  return [rules.item.topic ?? rules.defaultTopic, listingKey(listing), what].join(' ');
}

/** Turns a poll's news into as few pushes as will tell it all. `earlier` is what other items told, by subject. */
export function dealAlerts(
  itemId: number,
  { later, first, doubts }: PollNews,
  earlier: ReadonlyMap<string, EarlierMention>,
  rules: DealAlertRules,
): DealAlerts {
  const mentionOf = (news: News): Mention => ({
    listingKey: listingKey(news.listing),
    subject: subjectOf(news, rules),
    price: news.price,
  });
  const alerts: NewAlert[] = [];
  const add = (kind: AlertKind, message: Push, told: News[], price?: Money | null): void =>
    void alerts.push({
      itemId,
      kind,
      message,
      price,
      mentions: told.map(mentionOf),
      expiresAt: kind === 'first-poll' ? undefined : expiryOf(told),
    });

  if (first && (first.isWholeItem || first.news.length > 0)) {
    const listed = inOrder(first.news, rules);
    add('first-poll', firstPollPush(listed, first, rules), listed);
  }

  const shared: DealAlerts['shared'] = [];
  const untold = (all: readonly News[]): News[] =>
    inOrder(all, rules).filter((news) => {
      const mention = earlier.get(subjectOf(news, rules));
      if (!mention || !repeats(news, mention, rules)) return true;
      shared.push({ alertId: mention.alertId, mention: mentionOf(news) });
      return false;
    });

  const fresh = untold(later);
  const rest = fresh.splice(rules.maxPushesPerPoll);
  for (const news of fresh) add(news.kind, dealPush(news, rules), [news], news.price);
  if (rest.length > 0) add('summary', summaryPush(rest, rules), rest);
  const unsure = untold(doubts);
  if (unsure.length > 0) add('doubtful', doubtfulPush(unsure, rules), unsure);
  return { alerts, shared };
}

/** A warning is no use once the last of its auctions has ended. Any other news keeps. */
export function expiryOf(told: readonly News[]): Date | undefined {
  const ends = told.map(({ kind, listing }) => (kind === 'ending' ? Date.parse(listing.endsAt ?? '') : Number.NaN));
  const last = Math.max(...ends);
  return last > 0 ? new Date(last) : undefined;
}

/** Auctions that are about to end come first, then the cheapest. Early bids and listings with no price come last. */
function inOrder(deals: readonly News[], rules: PushRules): News[] {
  const priced = deals.flatMap((deal) => (deal.price ? [{ ...deal, price: deal.price }] : []));
  const rank = ({ kind, listing }: News): number =>
    kind === 'ending' ? 0 : kind === 'new' && listing.listingType === 'auction' ? 2 : 1;
  return [
    ...byCost(priced, rules.item, rules).sort((a, b) => rank(a) - rank(b)),
    ...deals.filter((deal) => !deal.price),
  ];
}

/** Whether another item has already told this topic the same thing. */
function repeats(deal: News, earlier: EarlierMention, rules: PushRules): boolean {
  // This item has seen the listing since, with nothing to tell, so that alert was of an earlier sale.
  if (deal.lastSeenAt && earlier.at < deal.lastSeenAt) return false;
  const change = percentChange(earlier.price, deal.price) ?? 0;
  const isOfToday = isRecent(earlier.at.getTime(), rules.now.getTime(), DAY);
  if (!isOfToday && earlier.at > rules.now) return false;
  if (!ABOUT_PRICE.has(deal.kind)) return isOfToday && (deal.kind === 'ending' || change === 0);
  // Reaching this item's target is news however small the step was.
  return deal.kind === 'new' || change >= 0;
}
