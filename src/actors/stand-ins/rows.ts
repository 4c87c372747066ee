import { conditionIdOf } from '../../../extractors/mercari/api.js';
import { matchConfidence } from '../../match/confidence.js';
import type { Listing } from '../../model/listing.js';
import type { Lookup } from '../../model/lookup.js';
import { formatMoney, money } from '../../model/money.js';
import { formatDuration } from '../../text/wall-clock.js';

/** A listing in one actor's shape. */
export type RowOf = (listing: Listing, now: Date, lookup: Lookup) => object;

const formatOf = ({ listingType }: Listing): string | null =>
  listingType && (listingType === 'auction' ? 'auction' : 'BIN');

function asText(amount: number | null, currency: string | null): string | null {
  const price = money(amount, currency);
  return price && formatMoney(price);
}

const dayOf = (soldAt: string | null): string | null =>
  soldAt && new Date(soldAt).toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

export const ebayRow: RowOf = (listing, _, { query }) => {
  const { id, title, price, currency, url, imageUrl, condition, shippingPrice, soldAt, bidsCount } = listing;
  return {
    itemId: id,
    title,
    price,
    priceValue: price,
    currency,
    url,
    store: 'eBay',
    imageUrl,
    condition,
    listingType: formatOf(listing),
    bidsCount,
    shippingPrice,
    freeShipping: shippingPrice === 0,
    sold: soldAt !== null,
    soldDate: dayOf(soldAt),
    marketplace: new URL(url).hostname.replace(/^www\./, ''),
    matchConfidence: query ? matchConfidence(query, title) : 1,
  };
};

export const ebaySoldRow: RowOf = (listing, now) => {
  const { id, title, price, currency, soldAt, condition, shippingPrice, url, imageUrl, seller, bidsCount } = listing;
  return {
    itemId: id,
    title,
    soldPrice: price,
    soldPriceString: asText(price, currency),
    soldCurrency: currency,
    endedAt: soldAt && new Date(soldAt).toISOString(),
    soldDate: dayOf(soldAt),
    condition,
    listingType: formatOf(listing),
    bidsCount,
    shippingPrice,
    shippingCost: shippingPrice === 0 ? 'Free shipping' : asText(shippingPrice, currency),
    url,
    thumbnail: imageUrl,
    sellerName: seller,
    scrapedAt: now.toISOString(),
  };
};

/** This actor gives its amounts as text. */
export const ebayFlaggedSoldRow: RowOf = (listing) => {
  const { id, url, title, condition, soldAt, currency, price, shippingPrice, imageUrl, bestOfferAccepted } = listing;
  return {
    itemId: id,
    url,
    title,
    condition,
    endedAt: soldAt && new Date(soldAt).toISOString(),
    soldCurrency: currency,
    soldPrice: price?.toFixed(2) ?? null,
    shippingPrice: shippingPrice?.toFixed(2) ?? null,
    totalPrice: price === null ? null : (price + (shippingPrice ?? 0)).toFixed(2),
    isBestOfferAccepted: bestOfferAccepted === true,
    thumbnailUrl: imageUrl,
  };
};

export const yahooRow: RowOf = (
  { title, price, buyNowPrice, listingType, currency, url, imageUrl, bidsCount, endsAt, soldAt },
  now,
) => ({
  name: title,
  currentPrice: price,
  buyNowPrice: listingType === 'fixed' ? price : buyNowPrice,
  currency,
  url,
  imageUrl,
  bidsCount,
  timeLeft: endsAt && formatDuration(Math.max(0, Date.parse(endsAt) - now.getTime())),
  endTime: endsAt ?? soldAt,
});

export const mercariRow: RowOf = ({ id, title, price, url, imageUrl, condition, inStock, listingType }) => ({
  type: 'listing',
  listing_id: id,
  title,
  price,
  url,
  thumbnail: imageUrl,
  media: { thumbnail_urls: imageUrl ? [imageUrl] : [] },
  condition_id: conditionIdOf(condition),
  listing_status: inStock === false ? 'ITEM_STATUS_SOLD_OUT' : 'ITEM_STATUS_ON_SALE',
  listing_type: listingType,
});
