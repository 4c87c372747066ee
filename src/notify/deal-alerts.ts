import { percentChange } from '../deals/alert-rules.js';
import { byCost } from '../deals/offers.js';
import type { Mention } from '../model/alert.js';
import type { Item } from '../model/item.js';
import { listingKey } from '../model/result.js';
import { DAY } from '../model/time.js';
import type { Store } from '../store/store.js';
import { type Deal, dealPush, firstPollPush, type PushRules, summaryPush } from './wording/deal-pushes.js';

export interface Announcement {
  /** From lookups that were polled before. */
  deals: Deal[];
  /** From lookups that were polled for the first time. Null if there were none. */
  first: { deals: Deal[]; listings: number; sites: string[]; isWholeItem: boolean } | null;
}

export interface AnnounceRules extends PushRules {
  defaultTopic: string;
  maxPushesPerPoll: number;
}

const ABOUT_PRICE = new Set(['new', 'target', 'drop']);

/** Turns a poll's deals into as few pushes as will tell them all, and puts those in the outbox. Gives their number. */
export async function announce(
  store: Store,
  item: Item,
  { deals, first }: Announcement,
  rules: AnnounceRules,
): Promise<number> {
  const { now } = rules;
  const mentionOf = ({ kind, listing, resultId, price }: Deal): Mention => ({
    resultId,
    price,
    news: [item.topic ?? rules.defaultTopic, listingKey(listing), ABOUT_PRICE.has(kind) ? 'price' : kind].join(' '),
  });
  let pushes = 0;

  if (first && (first.isWholeItem || first.deals.length > 0)) {
    const listed = inOrder(first.deals, rules);
    await store.alerts.add(
      { itemId: item.id, kind: 'first-poll', message: firstPollPush(listed, first, rules) },
      now,
      listed.map(mentionOf),
    );
    pushes += 1;
  }

  const fresh: Deal[] = [];
  for (const deal of inOrder(deals, rules)) {
    const earlier = await store.alerts.lastMention(mentionOf(deal).news, item.id);
    if (earlier && repeats(deal, earlier, rules)) await store.alerts.share(earlier.alertId, mentionOf(deal));
    else fresh.push(deal);
  }

  const rest = fresh.splice(rules.maxPushesPerPoll);
  for (const deal of fresh) {
    await store.alerts.add(
      { itemId: item.id, kind: deal.kind, message: dealPush(deal, rules), price: deal.price },
      now,
      [mentionOf(deal)],
    );
  }
  if (rest.length > 0)
    await store.alerts.add(
      { itemId: item.id, kind: 'summary', message: summaryPush(rest, rules) },
      now,
      rest.map(mentionOf),
    );
  return pushes + fresh.length + Math.min(rest.length, 1);
}

/** Auctions that are about to end come first, then the cheapest. Early bids and listings with no price come last. */
function inOrder(deals: readonly Deal[], rules: PushRules): Deal[] {
  const priced = deals.flatMap((deal) => (deal.price ? [{ ...deal, price: deal.price }] : []));
  const rank = ({ kind, listing }: Deal): number =>
    kind === 'ending' ? 0 : kind === 'new' && listing.listingType === 'auction' ? 2 : 1;
  return [
    ...byCost(priced, rules.item, rules).sort((a, b) => rank(a) - rank(b)),
    ...deals.filter((deal) => !deal.price),
  ];
}

/** Whether another item has already told this topic the same thing. */
function repeats(deal: Deal, earlier: { price: Deal['price']; at: Date }, rules: PushRules): boolean {
  const change = percentChange(earlier.price, deal.price) ?? 0;
  const isRecent = rules.now.getTime() - earlier.at.getTime() < DAY;
  if (!ABOUT_PRICE.has(deal.kind)) return isRecent && (deal.kind === 'ending' || change === 0);
  // Reaching this item's target is news however small the step was.
  return deal.kind === 'new' || change >= 0;
}
