import type { ItemInput } from '../model/item.js';
import type { ListingTerms } from '../model/listing.js';
import { type Money, money, rounded } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import type { Fee } from '../model/settings.js';
import { MINUTE } from '../model/time.js';

/** What turns a price into a cost. */
export interface Tariff {
  rates: Rates;
  fees: Record<string, Fee>;
}

export function hasEnded({ endsAt }: ListingTerms, now: Date): boolean {
  return endsAt !== null && Date.parse(endsAt) <= now.getTime();
}

export function isEndingSoon(listing: ListingTerms, now: Date, minutes: number): boolean {
  const { listingType, endsAt } = listing;
  if (listingType !== 'auction' || endsAt === null || hasEnded(listing, now)) return false;
  return Date.parse(endsAt) - now.getTime() <= minutes * MINUTE;
}

/** The price at which it can be bought outright: a fixed price, or an auction's buy-now. */
export function askingPrice(listing: ListingTerms, now: Date): Money | null {
  if (listing.inStock === false || hasEnded(listing, now)) return null;
  return money(listing.listingType === 'auction' ? listing.buyNowPrice : listing.price, listing.currency);
}

/** An early bid says nothing about the final price, so a bid counts only near the end. */
export function closingBid(listing: ListingTerms, now: Date, endingSoonMinutes: number): Money | null {
  const counts = listing.inStock !== false && isEndingSoon(listing, now, endingSoonMinutes);
  return counts ? money(listing.price, listing.currency) : null;
}

export function payablePrice(listing: ListingTerms, now: Date, endingSoonMinutes: number): Money | null {
  return closingBid(listing, now, endingSoonMinutes) ?? askingPrice(listing, now);
}

/** What a purchase is made of, each in the price's currency. */
export type CostParts = Record<'price' | 'shipping' | 'fee' | 'shippingAbroad' | 'tax', number>;

/** Unknown shipping counts as none, which makes the total a lower bound. Null if a fee is in a currency with no rate. */
export function costParts(price: Money, listing: ListingTerms, { rates, fees }: Tariff): CostParts | null {
  const { percent = 0, fixed = null, shippingAbroad: estimate = null, taxPercent = 0 } = fees[listing.site] ?? {};
  const [flat, shippingAbroad] = [fixed, estimate].map((fee) => (fee ? rates.convert(fee, price.currency)?.amount : 0));
  if (flat === undefined || shippingAbroad === undefined) return null;
  const shipping = listing.currency === price.currency ? (listing.shippingPrice ?? 0) : 0;
  const part = (amount: number): number => rounded({ amount, currency: price.currency }).amount;
  return {
    price: price.amount,
    shipping,
    fee: part((price.amount * percent) / 100 + flat),
    shippingAbroad: part(shippingAbroad),
    tax: part(((price.amount + shipping + shippingAbroad) * taxPercent) / 100),
  };
}

export function totalCost(price: Money, listing: ListingTerms, tariff: Tariff): Money | null {
  const parts = costParts(price, listing, tariff);
  return parts && rounded({ amount: Object.values(parts).reduce((sum, part) => sum + part), currency: price.currency });
}

/** The currencies that a site's fees were given in. */
export function feeCurrencies(site: string, fees: Tariff['fees']): string[] {
  return [fees[site]?.fixed, fees[site]?.shippingAbroad].flatMap((fee) => fee?.currency ?? []);
}

/** The figure that the item compares, in the item's currency. Null with no rate. */
export function comparedCost(price: Money, listing: ListingTerms, item: ItemInput, tariff: Tariff): number | null {
  const cost = item.options.compareBy === 'total' ? totalCost(price, listing, tariff) : price;
  return (cost && tariff.rates.convert(cost, item.currency))?.amount ?? null;
}

export function meetsTarget(price: Money | null, listing: ListingTerms, item: ItemInput, tariff: Tariff): boolean {
  const cost = price && comparedCost(price, listing, item, tariff);
  return cost !== null && item.targetPrice !== null && cost <= item.targetPrice;
}
