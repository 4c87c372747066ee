import type { ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup } from '../model/lookup.js';
import { formatMoney, money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import { containsPhrase } from './title/spelling.js';

/** "Like new" and its kin are used, so they are tested first. */
const CONDITIONS: [sign: RegExp, condition: 'new' | 'used'][] = [
  [/like new|neuwertig|comme neuf|come nuovo|como nuevo|未使用に近い/i, 'used'],
  [/\bnew\b|\bneu\b|\bneuf\b|nuov[oa]|nuev[oa]|nieuw|\bnowy\b|新品|未使用|새 상품/i, 'new'],
  [
    /used|owned|refurb|parts|open box|good|acceptable|gebraucht|ersatzteil|\bgut\b|occasion|usat[oa]|usad[oa]|segunda|repuestos|gebruikt|中古|傷|状態が悪い/i,
    'used',
  ],
];

/** By custom, "(name)様" or 専用 by itself marks a listing that is held for one buyer. "PS5専用" and 仕様 are ordinary words. */
const RESERVED =
  /(?<![仕模王神姫殿同多異各皆客子女嬢星月者])様(?:専用|$|[\s】」)）])|(?:^|[\s【「])専用(?:出品|ページ|です)?(?:$|】|」)|^専用\s/;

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
  if (listing.site === 'mercari' && RESERVED.test(listing.title)) return 'Reserved for another buyer';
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
  const state = CONDITIONS.find(([sign]) => sign.test(listing.condition ?? ''))?.[1];
  return condition !== 'any' && state && state !== condition ? `Not ${condition}` : null;
}
