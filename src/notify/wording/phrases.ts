import { JAPANESE_SITES } from '../../../extractors/registry.js';
import type { Badge } from '../../deals/badge.js';
import { costParts, type Tariff } from '../../deals/cost.js';
import { PROXY_BUYERS } from '../../deals/proxy-buyers.js';
import type { Listing } from '../../model/listing.js';
import { formatMoney, type Money, money } from '../../model/money.js';
import type { Rates } from '../../model/rates.js';
import type { Shopper } from '../../model/settings.js';
import { webUrl } from '../../text/url.js';
import { formatDuration } from '../../text/wall-clock.js';

/** What to put beside a price in another currency: "about $53.33", or that there is no rate. Null if it is in that currency. */
export function conversionOf(price: Money, currency: string, rates: Rates): string | null {
  if (price.currency === currency) return null;
  const converted = rates.convert(price, currency);
  return converted ? `about ${formatMoney(converted)}` : `no rate to ${currency}`;
}

/** The original price first, and the conversion beside it. */
export function withConversion(price: Money, currency: string, rates: Rates): string {
  const conversion = conversionOf(price, currency, rates);
  return conversion ? `${formatMoney(price)} (${conversion})` : formatMoney(price);
}

/** A Japanese seller's shipping gets the goods only as far as the proxy buyer. */
function stopsInJapan({ site, url }: Listing, { homeCurrency, proxyBuyer }: Shopper): boolean {
  const isAbroad = homeCurrency !== 'JPY' || proxyBuyer !== null;
  return isAbroad && (JAPANESE_SITES.includes(site) || (webUrl(url)?.hostname.endsWith('.jp') ?? false));
}

export function shippingOf(listing: Listing, shopper: Shopper): string {
  const shipping = money(listing.shippingPrice, listing.currency);
  if (!shipping) return 'Shipping unknown';
  const isDomestic = stopsInJapan(listing, shopper);
  if (shipping.amount === 0) return isDomestic ? 'Ships free within Japan' : 'Free shipping';
  return `${formatMoney(shipping)} shipping${isDomestic ? ' within Japan' : ''}`;
}

/** The parts of a total, such as "¥500 Buyee fee". Empty if it is no more than the price and shipping. */
export function partsOf(price: Money, listing: Listing, rules: Tariff & Shopper): string[] {
  const parts = costParts(price, listing, rules);
  if (!parts || parts.fee + parts.shippingAbroad + parts.tax === 0) return [];
  const buyer = JAPANESE_SITES.includes(listing.site) && rules.proxyBuyer;
  const named: [number, string][] = [
    [parts.price, 'price'],
    [parts.shipping, stopsInJapan(listing, rules) ? 'shipping within Japan' : 'shipping'],
    [parts.fee, buyer ? `${PROXY_BUYERS[buyer].label} fee` : 'fee'],
    [parts.shippingAbroad, 'shipping abroad'],
    [parts.tax, 'import tax'],
  ];
  return named.flatMap(([amount, name]) =>
    amount ? `${formatMoney({ amount, currency: price.currency })} ${name}` : [],
  );
}

export function formatOf(listing: Listing, now: Date): string | null {
  const { listingType, bidsCount, endsAt } = listing;
  if (listingType !== 'auction') return listingType && 'Buy It Now';
  const left = endsAt === null ? null : Date.parse(endsAt) - now.getTime();
  const bids = bidsCount === null ? null : `${bidsCount} ${bidsCount === 1 ? 'bid' : 'bids'}`;
  const timeLeft = left === null ? null : left > 0 ? `${formatDuration(left)} left` : 'ended';
  return ['Auction', bids, timeLeft].filter(Boolean).join(', ');
}

export function badgeText({ text, basis }: Badge): string {
  return basis ? `${text} (${basis} prices)` : text;
}
