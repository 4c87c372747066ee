import type { NewsKind } from '../model/alert.js';
import type { ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import { type Money, money } from '../model/money.js';
import type { AlertMemory, ResultInput } from '../model/result.js';
import { HOUR, MINUTE } from '../model/time.js';
import { askingPrice, closingBid, meetsTarget, type Tariff } from './cost.js';

/** A listing takes a minute or so to reach a site's search. */
const INDEXING_DELAY = 10 * MINUTE;
/** Late bids extend an auction a little. An end that moves further than this is a relisting. */
const SAME_AUCTION = 12 * HOUR;

export interface AlertRules extends Tariff {
  item: ItemInput;
  now: Date;
  dropPercent: number;
  endingSoonMinutes: number;
}

export interface LookupContext {
  /** When this lookup was first polled. Null during that poll. */
  since: Date | null;
  isOneListing: boolean;
  /** It appeared at the far end of a search that is too long to read whole. */
  hasSlidIn?: boolean;
}

/** What there is to tell about a result. */
export interface News {
  kind: NewsKind;
  listing: Listing;
  price: Money | null;
  /** For a drop or a change, what it was before. */
  was?: Money;
  /** For a doubtful listing, the reason. */
  doubt?: string;
  isDegraded: boolean;
}

type Occasion = Pick<News, 'kind' | 'price' | 'was'>;

export const NOTHING_TOLD: AlertMemory = { alertedPrice: null, referencePrice: null, endingAlertedFor: null };

/** What, if anything, the user should be told about a listing, and what to remember for next time. */
export function newsOf(
  { listing, isDegraded }: Pick<ResultInput, 'listing' | 'isDegraded'>,
  previous: ResultInput | undefined,
  context: LookupContext,
  rules: AlertRules,
): { news: News | null; memory: AlertMemory } {
  const asking = askingPrice(listing, rules.now);
  const shown = money(listing.price, listing.currency);
  const told = rebased(previous, asking, shown);
  const news =
    stockNews(listing, previous, context, rules) ??
    endingNews(listing, told, rules) ??
    priceNews(listing, told, rules) ??
    newListingNews(listing, previous, context, rules) ??
    changeNews(shown, told, context, rules);
  if (!news) return { news, memory: { ...told, referencePrice: told.referencePrice ?? shown } };
  const endingAlertedFor = news.kind === 'ending' ? listing.endsAt : told.endingAlertedFor;
  // A rise must not become the mark, or falling back to an old price would count as a drop.
  const isRise =
    news.kind === 'change' && (asking?.amount ?? 0) > (told.alertedPrice?.amount ?? Number.POSITIVE_INFINITY);
  const alertedPrice = isRise ? told.alertedPrice : (asking ?? told.alertedPrice);
  return {
    news: { ...news, listing, isDegraded },
    memory: { alertedPrice, referencePrice: shown ?? told.referencePrice, endingAlertedFor },
  };
}

export function wasEndingAlerted({ endsAt }: Listing, { endingAlertedFor }: AlertMemory): boolean {
  return (
    endsAt !== null &&
    endingAlertedFor !== null &&
    Math.abs(Date.parse(endsAt) - Date.parse(endingAlertedFor)) < SAME_AUCTION
  );
}

/** In percent, negative for a fall. Prices are compared in their own currency, so an exchange rate never moves one. */
export function percentChange(before: Money | null, now: Money | null): number | null {
  if (!before || !now || before.currency !== now.currency || before.amount === 0) return null;
  return Math.round(((now.amount - before.amount) / before.amount) * 1e8) / 1e6;
}

/** A remembered price is no yardstick once the site shows another currency, or if it came from a degraded reading that is now belied. */
function rebased(previous: ResultInput | undefined, asking: Money | null, shown: Money | null): AlertMemory {
  if (!previous) return NOTHING_TOLD;
  const renew = (mark: Money | null, current: Money | null): Money | null => {
    const isStale =
      mark && current && (mark.currency !== current.currency || (previous.isDegraded && current.amount > mark.amount));
    return isStale ? current : mark;
  };
  return {
    alertedPrice: renew(previous.alertedPrice, asking),
    referencePrice: renew(previous.referencePrice, shown),
    endingAlertedFor: previous.endingAlertedFor,
  };
}

function stockNews(
  listing: Listing,
  previous: ResultInput | undefined,
  context: LookupContext,
  rules: AlertRules,
): Occasion | null {
  if (!previous) return null;
  const wasOut = previous.listing.inStock === false;
  if (!wasOut && listing.inStock === false) {
    return context.isOneListing && rules.item.options.alertOutOfStock ? { kind: 'out-of-stock', price: null } : null;
  }
  const price = askingPrice(listing, rules.now);
  const isWanted = rules.item.targetPrice === null || meetsTarget(price, listing, rules.item, rules);
  // A page that was missing and is there again was an outage, since a removed listing does not return.
  return wasOut && previous.status !== 'gone' && listing.inStock === true && isWanted
    ? { kind: 'back-in-stock', price }
    : null;
}

function endingNews(listing: Listing, told: AlertMemory, rules: AlertRules): Occasion | null {
  const price = closingBid(listing, rules.now, rules.endingSoonMinutes);
  return meetsTarget(price, listing, rules.item, rules) && !wasEndingAlerted(listing, told)
    ? { kind: 'ending', price }
    : null;
}

function priceNews(listing: Listing, { alertedPrice }: AlertMemory, rules: AlertRules): Occasion | null {
  const { item } = rules;
  const price = askingPrice(listing, rules.now);
  if (item.targetPrice !== null) {
    if (!meetsTarget(price, listing, item, rules)) return null;
    // Asking whether the last alerted price meets today's target also covers a target that was edited.
    if (!meetsTarget(alertedPrice, listing, item, rules)) return { kind: 'target', price };
  }
  const change = percentChange(alertedPrice, price) ?? 0;
  const hasDropped = change < 0 && -change >= (item.options.dropPercent ?? rules.dropPercent);
  return hasDropped && alertedPrice ? { kind: 'drop', price, was: alertedPrice } : null;
}

function newListingNews(
  listing: Listing,
  previous: ResultInput | undefined,
  { since, hasSlidIn }: LookupContext,
  rules: AlertRules,
): Occasion | null {
  if (previous || rules.item.targetPrice !== null) return null;
  // An edit brings an old listing back to the top of "newest".
  const isOld = since && listing.listedAt ? Date.parse(listing.listedAt) < since.getTime() - INDEXING_DELAY : hasSlidIn;
  return isOld ? null : { kind: 'new', price: money(listing.price, listing.currency) };
}

function changeNews(
  shown: Money | null,
  { referencePrice }: AlertMemory,
  context: LookupContext,
  { item }: AlertRules,
): Occasion | null {
  const change = Math.abs(percentChange(referencePrice, shown) ?? 0);
  const { changePercent } = item.options;
  const hasMoved = context.isOneListing && changePercent !== null && change > 0 && change >= changePercent;
  return hasMoved && referencePrice ? { kind: 'change', price: shown, was: referencePrice } : null;
}
