import type { Selectable } from 'kysely';
import { money } from '../model/money.js';
import type { Result, ResultInput, Sifting } from '../model/result.js';
import type { Cipher } from './cipher.js';
import type { Tables } from './tables.js';

export function siftingRow({ verdict, verdictReason, judgedFor, filterReason }: Sifting, cipher: Cipher) {
  return {
    verdict,
    verdict_reason: cipher.seal(verdictReason),
    judged_for: judgedFor,
    filter_reason: cipher.seal(filterReason),
  };
}

export function resultRow({ listing, ...result }: ResultInput, now: Date, cipher: Cipher) {
  const inUtc = (moment: string | null): string | null => moment && new Date(moment).toISOString();
  return {
    source: listing.site,
    listing_id: listing.id,
    feed: result.lookupKey,
    fetched_by: result.source,
    title: cipher.seal(listing.title),
    url: listing.url,
    image_url: cipher.seal(listing.imageUrl),
    price: listing.price,
    currency: listing.currency,
    buy_now_price: listing.buyNowPrice,
    shipping_price: listing.shippingPrice,
    listing_type: listing.listingType,
    bids_count: listing.bidsCount,
    ends_at: inUtc(listing.endsAt),
    listed_at: inUtc(listing.listedAt),
    in_stock: listing.inStock === null ? null : Number(listing.inStock),
    condition: listing.condition,
    seller: cipher.seal(listing.seller),
    rating: listing.rating,
    description: cipher.seal(listing.description),
    status: result.status,
    degraded: Number(result.isDegraded),
    ...siftingRow(result, cipher),
    alerted_price: result.alertedPrice?.amount ?? null,
    alerted_currency: result.alertedPrice?.currency ?? null,
    alerted_shipping: result.alertedShipping,
    held_price: result.heldPrice,
    bounded: Number(result.isBounded ?? false),
    reference_price: result.referencePrice?.amount ?? null,
    reference_currency: result.referencePrice?.currency ?? null,
    ending_alerted_for: result.endingAlertedFor,
    last_seen_at: now.toISOString(),
  };
}

export function toResult(row: Selectable<Tables['results']>, cipher: Cipher): Result {
  return {
    id: row.id,
    itemId: row.item_id,
    listing: {
      site: row.source,
      id: row.listing_id,
      title: cipher.open(row.title),
      url: row.url,
      imageUrl: cipher.open(row.image_url) || null,
      price: row.price,
      currency: row.currency,
      buyNowPrice: row.buy_now_price,
      shippingPrice: row.shipping_price,
      listingType: row.listing_type,
      bidsCount: row.bids_count,
      endsAt: row.ends_at,
      soldAt: null,
      bestOfferAccepted: null,
      inStock: row.in_stock === null ? null : row.in_stock === 1,
      condition: row.condition,
      seller: cipher.open(row.seller) || null,
      sponsored: null,
      listedAt: row.listed_at,
      rating: row.rating,
      description: cipher.open(row.description) || null,
    },
    lookupKey: row.feed,
    source: row.fetched_by,
    status: row.status,
    isDegraded: row.degraded === 1,
    filterReason: cipher.open(row.filter_reason),
    verdict: row.verdict,
    verdictReason: cipher.open(row.verdict_reason),
    judgedFor: row.judged_for,
    alertedPrice: money(row.alerted_price, row.alerted_currency),
    alertedShipping: row.alerted_shipping,
    heldPrice: row.held_price,
    isBounded: row.bounded === 1,
    referencePrice: money(row.reference_price, row.reference_currency),
    endingAlertedFor: row.ending_alerted_for,
    isHidden: row.hidden === 1,
    isAlerted: row.alerted === 1,
    foundAt: new Date(row.found_at),
    lastSeenAt: new Date(row.last_seen_at),
  };
}
