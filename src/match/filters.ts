import type { ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup } from '../model/lookup.js';
import { formatMoney, money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import { gradeOf } from './plain-english/grade.js';
import { RESERVED } from './plain-english/tags.js';
import { containsPhrase } from './title/spelling.js';

/** Sites where anyone can buy at once, so that a seller holds a listing by its title. */
const FLEA_MARKETS = ['mercari', 'rakuma', 'yahoo-fleamarket'];

export interface FilterRules {
  item: ItemInput;
  rates: Rates;
}

/** Why the user would not want this listing, or null if nothing speaks against it. What is unknown passes. */
export function filterReason(listing: Listing, lookup: ItemLookup, rules: FilterRules): string | null {
  if (lookup.isWishlist) return null;
  // The user chose this very page, but another offer can take the place of the one that was on it.
  if (lookup.isOneListing) return offerReason(listing, rules);
  if (listing.inStock === false && !rules.item.includeOutOfStock) return 'Out of stock';
  const { listingType } = rules.item.options;
  const canBeBoughtNow = listing.listingType !== 'auction' || listing.buyNowPrice !== null;
  if (listingType === 'fixed' && !canBeBoughtNow) return 'Not a fixed price';
  if (listingType === 'auction' && listing.listingType === 'fixed') return 'Not an auction';
  if (FLEA_MARKETS.includes(listing.site) && RESERVED.test(listing.title)) return 'Reserved for another buyer';
  // A running auction will rise, so only its buy-now price can show that it is too cheap.
  const settledPrice = listing.listingType === 'auction' ? listing.buyNowPrice : listing.price;
  return mismatchReason(listing, settledPrice, rules);
}

/** The filters that apply to sold listings too. */
export function mismatchReason(listing: Listing, amount: number | null, { item, rates }: FilterRules): string | null {
  const { excludedWords, minPrice, corrections } = item.options;
  const isVouchedFor = corrections.some(({ wanted, title }) => wanted && title === listing.title);
  const excluded = excludedWords.find((word) => containsPhrase(listing.title, word));
  if (excluded && !isVouchedFor) return `Has the excluded word "${excluded}"`;

  const refusal = offerReason(listing, { item, rates });
  if (refusal) return refusal;

  const price = money(amount, listing.currency);
  const isTooCheap =
    minPrice !== null && ((price && rates.convert(price, item.currency))?.amount ?? minPrice) < minPrice;
  return isTooCheap ? `Under the minimum price of ${formatMoney({ amount: minPrice, currency: item.currency })}` : null;
}

function offerReason(listing: Listing, { item }: FilterRules): string | null {
  const { blockedSellers, condition } = item.options;
  const seller = listing.seller?.toLowerCase();
  if (blockedSellers.some((blocked) => blocked.toLowerCase() === seller)) return 'From a blocked seller';
  const grade = gradeOf(listing);
  const state = grade && (grade === 'new' ? 'new' : 'used');
  return condition !== 'any' && state && state !== condition ? `Not ${condition}` : null;
}
