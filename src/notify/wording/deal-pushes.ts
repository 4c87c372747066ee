import { siteLabel } from '../../../extractors/registry.js';
import { type AlertRules, type News, percentChange } from '../../deals/alert-rules.js';
import { badgeOf } from '../../deals/badge.js';
import type { Baseline } from '../../deals/baseline.js';
import { meetsTarget, totalCost } from '../../deals/cost.js';
import { proxyLink } from '../../deals/proxy-buyers.js';
import { conditionText } from '../../match/plain-english/grade.js';
import { tagsOf } from '../../match/plain-english/tags.js';
import type { NewsKind, Push } from '../../model/alert.js';
import type { Listing } from '../../model/listing.js';
import { formatMoney, type Money } from '../../model/money.js';
import type { Shopper } from '../../model/settings.js';
import { countOf } from '../../text/count.js';
import { badgeText, formatOf, partsOf, shippingOf, withConversion } from './phrases.js';

const SUMMARY_LINES = 8;
const DEGRADED = 'The site has changed and this was read by a fallback. Check the price.';

const HEADINGS: Record<NewsKind, string> = {
  new: 'New listing',
  target: 'Veola Alert',
  drop: 'Price drop',
  'back-in-stock': 'Back in stock',
  ending: 'Ending soon',
  change: 'Price change',
  'out-of-stock': 'Out of stock',
};

export interface PushRules extends AlertRules, Shopper {
  baseline: Baseline | null;
  /** The item's page in the dashboard, if its address is known. */
  itemUrl?: string;
}

function isHit({ kind, price, listing }: News, rules: AlertRules): boolean {
  return kind !== 'new' && meetsTarget(price, listing, rules.item, rules);
}

function push(title: string, lines: (string | null | false)[], deals: readonly News[], rules: PushRules): Push {
  const [first] = deals;
  const link = first && (proxyLink(first.listing, rules.proxyBuyer) ?? first.listing).url;
  return {
    channel: 'ntfy',
    topic: rules.item.topic,
    priority: rules.item.priority,
    title: `${title}: ${rules.item.name}`,
    message: [...lines, deals.some((deal) => deal.isDegraded) && DEGRADED].filter(Boolean).join('\n'),
    tags: deals.some((deal) => isHit(deal, rules)) ? ['shopping_cart', 'tada'] : ['mag'],
    click: deals.length === 1 ? link : (rules.itemUrl ?? link),
    attach: deals[0]?.listing.imageUrl ?? undefined,
  };
}

export function dealPush(deal: News, rules: PushRules): Push {
  return push(HEADINGS[deal.kind], detailsOf(deal, rules), [deal], rules);
}

/** For the deals past a poll's cap. */
export function summaryPush(deals: readonly News[], rules: PushRules): Push {
  return push(`${countOf(deals.length, 'more alert')}`, listOf(deals, rules), deals, rules);
}

/** All of a poll's doubtful deals. Under the default priority, a phone makes no sound. */
export function doubtfulPush(deals: readonly News[], rules: PushRules): Push {
  const made = push('Worth a look', listOf(deals, rules), deals, rules);
  const click = deals.length > 1 && rules.itemUrl ? `${rules.itemUrl}?view=doubtful` : made.click;
  return { ...made, click, priority: made.priority === 'min' ? 'min' : 'low', tags: ['thinking'] };
}

/** One push for all that a first poll finds, however much that is. */
export function firstPollPush(
  deals: readonly News[],
  found: { listings: number; sites: string[] },
  rules: PushRules,
): Push {
  const target = targetOf(rules);
  const hits = target ? ` ${deals.length || 'None'} at or under your target of ${target}.` : '';
  const [only] = deals;
  const lines = only && deals.length === 1 ? detailsOf(only, rules) : listOf(deals, rules);
  return push(
    'Now watching',
    [`${countOf(found.listings, 'listing')} on ${found.sites.join(', ')}.${hits}`, ...lines],
    deals,
    rules,
  );
}

function targetOf({ item }: AlertRules): string | null {
  return item.targetPrice === null ? null : formatMoney({ amount: item.targetPrice, currency: item.currency });
}

function detailsOf({ kind, listing, price, was, wasTotal, isOfLink }: News, rules: PushRules): (string | null)[] {
  const { item, rates, now } = rules;
  const site = siteLabel(listing.site);
  if (!price) return [listing.title, `${site}: ${kind === 'out-of-stock' ? 'no longer available' : 'no price given'}`];

  const target = targetOf(rules);
  const total = totalCost(price, listing, rules);
  const proxy = proxyLink(listing, rules.proxyBuyer);
  const isBuyNow = listing.listingType === 'auction' && price.amount === listing.buyNowPrice;
  const isEarlyBid = listing.listingType === 'auction' && !isBuyNow && kind !== 'ending';
  const badge = isEarlyBid
    ? null
    : badgeOf(price, item.options.compareBy === 'total' ? total : null, item, rules.baseline, rates);
  return [
    listing.title,
    `${site}: ${withConversion(price, item.currency, rates)}${target ? `, target ${target}` : ''}`,
    stateOf(listing, isOfLink),
    was ? wasText('Was', was, price) : null,
    total
      ? `Total cost: ${listing.shippingPrice === null ? 'at least ' : ''}${withConversion(total, currencyBeside(total, rules), rates)}`
      : "Total cost: unknown, with no rate for the fee's currency",
    wasTotal ? wasText('The total was', wasTotal, total) : null,
    [isBuyNow && 'Buy It Now', formatOf(listing, now), shippingOf(listing, rules)].filter(Boolean).join(' · '),
    partsOf(price, listing, rules).join(' + '),
    listing.site === 'mercari' && !listing.listingType
      ? 'The format is not known, so this may be an opening bid.'
      : null,
    badge && badgeText(badge),
    proxy && `Buy through ${proxy.label}: ${proxy.url}`,
  ];
}

/** A link's offer can turn from new to used under the same title, and a Japanese title tells its reader nothing. */
function stateOf(listing: Listing, isOfLink: boolean | undefined): string {
  const condition = conditionText(listing);
  const isTold = condition && (isOfLink || condition !== listing.condition);
  return [isTold && `Condition: ${condition}`, tagsOf(listing.title).join(', ')].filter(Boolean).join(' · ');
}

/** The item's currency, or for someone who buys through a proxy and set the item in yen, their own. */
function currencyBeside(total: Money, { item, homeCurrency, proxyBuyer, rates }: PushRules): string {
  return proxyBuyer && total.currency === item.currency && rates.convert(total, homeCurrency)
    ? homeCurrency
    : item.currency;
}

function wasText(words: string, was: Money, now: Money | null): string {
  const change = Math.round(percentChange(was, now) ?? 0);
  return `${words} ${formatMoney(was)} (${change > 0 ? '+' : ''}${change}%)`;
}

function listOf(deals: readonly News[], { item, rates }: PushRules): string[] {
  const lines = deals.slice(0, SUMMARY_LINES).map(({ kind, listing, price, doubt }) => {
    const isBid = listing.listingType === 'auction' && price?.amount !== listing.buyNowPrice;
    const amount = price ? `${isBid ? 'Bid ' : ''}${withConversion(price, item.currency, rates)}` : 'No price';
    const note = kind === 'new' || kind === 'target' ? '' : `${HEADINGS[kind]}: `;
    const remarks = [doubt, ...tagsOf(listing.title)].filter(Boolean).join(', ');
    return `${note}${amount}, ${siteLabel(listing.site)}: ${[...listing.title].slice(0, 60).join('')}${remarks ? ` (${remarks})` : ''}`;
  });
  return deals.length > SUMMARY_LINES ? [...lines, `And ${deals.length - SUMMARY_LINES} more.`] : lines;
}
