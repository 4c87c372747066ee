import type { NewsKind } from '../model/alert.js';
import type { ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import { type Money, money } from '../model/money.js';
import type { AlertMemory, ResultInput } from '../model/result.js';
import { HOUR, MINUTE } from '../model/time.js';
import { asTold, ownCost, recalled } from './alert-memory.js';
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
  /** How many polls in a row the link was gone before this one. */
  gonePolls?: number;
}

/** What there is to tell about a result. */
export interface News {
  kind: NewsKind;
  listing: Listing;
  price: Money | null;
  /** For a drop or a change, what it was before. */
  was?: Money;
  /** For a drop in the total cost, what that was. */
  wasTotal?: Money;
  /** When the item last saw the listing. */
  lastSeenAt?: Date;
  isOfLink: boolean;
  /** For a doubtful listing, the reason. */
  doubt?: string;
  isDegraded: boolean;
}

type Occasion = Pick<News, 'kind' | 'price' | 'was' | 'wasTotal'>;

/** What, if anything, the user should be told about a listing, and what to remember for next time. */
export function newsOf(
  { listing, isDegraded }: Pick<ResultInput, 'listing' | 'isDegraded'>,
  previous: ResultInput | undefined,
  context: LookupContext,
  rules: AlertRules,
): { news: News | null; memory: AlertMemory } {
  const asking = askingPrice(listing, rules.now);
  const shown = money(listing.price, listing.currency);
  const told = recalled(previous, listing, rules);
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
  const mark = isRise || !asking ? {} : { alertedPrice: asking, alertedShipping: listing.shippingPrice };
  return {
    news: { ...news, listing, isDegraded, isOfLink: context.isOneListing },
    memory: { ...told, ...mark, referencePrice: shown ?? told.referencePrice, endingAlertedFor },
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
  // A page that was missing for one poll had a hiccup, which needs no word unless "Out of stock" was said.
  const wasHiccup =
    previous.status === 'gone' &&
    (context.gonePolls ?? 0) < 2 &&
    !(context.isOneListing && rules.item.options.alertOutOfStock);
  return wasOut && !wasHiccup && listing.inStock === true && isWanted ? { kind: 'back-in-stock', price } : null;
}

function endingNews(listing: Listing, told: AlertMemory, rules: AlertRules): Occasion | null {
  const price = closingBid(listing, rules.now, rules.endingSoonMinutes);
  return meetsTarget(price, listing, rules.item, rules) && !wasEndingAlerted(listing, told)
    ? { kind: 'ending', price }
    : null;
}

function priceNews(listing: Listing, told: AlertMemory, rules: AlertRules): Occasion | null {
  const { item } = rules;
  const [price, before] = [askingPrice(listing, rules.now), asTold(listing, told)];
  if (item.targetPrice !== null) {
    if (!meetsTarget(price, listing, item, rules)) return null;
    // Asking whether the last alerted price meets today's target also covers a target that was edited.
    if (!meetsTarget(told.alertedPrice, before, item, rules)) return { kind: 'target', price };
  }
  const was = ownCost(told.alertedPrice, before, rules);
  const change = percentChange(was, ownCost(price, listing, rules)) ?? 0;
  if (!was || change >= 0 || -change < (item.options.dropPercent ?? rules.dropPercent)) return null;
  return { kind: 'drop', price, ...(item.options.compareBy === 'total' ? { wasTotal: was } : { was }) };
}

function newListingNews(
  listing: Listing,
  previous: ResultInput | undefined,
  { since, hasSlidIn }: LookupContext,
  rules: AlertRules,
): Occasion | null {
  if (previous || rules.item.targetPrice !== null) return null;
  // An edit brings an old listing back to the top of "newest".
  // A first poll that a wrong clock dated ahead would make every listing old.
  const age = since && since <= rules.now && listing.listedAt ? since.getTime() - Date.parse(listing.listedAt) : null;
  const isOld = age === null ? hasSlidIn : age > (hasSlidIn ? 0 : INDEXING_DELAY);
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
