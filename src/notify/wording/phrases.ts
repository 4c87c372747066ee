import type { Badge } from '../../deals/badge.js';
import type { Listing } from '../../model/listing.js';
import { formatMoney, type Money, money } from '../../model/money.js';
import type { Rates } from '../../model/rates.js';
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

export function shippingOf({ shippingPrice, currency }: Listing): string {
  const shipping = money(shippingPrice, currency);
  if (!shipping) return 'Shipping unknown';
  return shipping.amount === 0 ? 'Free shipping' : `${formatMoney(shipping)} shipping`;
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
