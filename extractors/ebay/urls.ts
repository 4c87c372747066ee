import type { ListingDraft } from '../../src/model/listing.js';
import { isWithinDomain, withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';

/** Each national site and the currency that a bare "$" or "kr" means there. */
export const MARKETPLACES: Record<string, string> = {
  'ebay.com': 'USD',
  'ebay.co.uk': 'GBP',
  'ebay.de': 'EUR',
  'ebay.fr': 'EUR',
  'ebay.it': 'EUR',
  'ebay.es': 'EUR',
  'ebay.ie': 'EUR',
  'ebay.at': 'EUR',
  'ebay.nl': 'EUR',
  'ebay.be': 'EUR',
  'ebay.ch': 'CHF',
  'ebay.pl': 'PLN',
  'ebay.ca': 'CAD',
  'ebay.com.au': 'AUD',
  'ebay.com.sg': 'SGD',
  'ebay.com.hk': 'HKD',
  'ebay.com.my': 'MYR',
  'ebay.ph': 'PHP',
};

const PAGE_SIZES = [60, 120, 240];
const LATEST_SALE_FIRST = 13;

export function marketplaceAt(url: URL): string | undefined {
  return Object.keys(MARKETPLACES).find((domain) => isWithinDomain(url.hostname, domain));
}

export function currencyAt(url: URL): string | undefined {
  return MARKETPLACES[marketplaceAt(url) ?? ''];
}

/** The placeholder cards link to /itm/123456, which is too short to match. */
export function listingId(url: URL): string | null {
  return /^\/itm\/(?:[^/]+\/)?(\d{9,14})\/?$/.exec(url.pathname)?.[1] ?? null;
}

export function listingUrl(id: string, seenAt?: URL): string {
  return `https://www.${(seenAt && marketplaceAt(seenAt)) ?? 'ebay.com'}/itm/${id}`;
}

/** Each variation of a listing has its own price and stock, and so is a thing of its own. `var=0` is none. */
export function asVariation<Draft extends ListingDraft>(listing: Draft, askedAt: URL): Draft {
  const variation = /^[1-9]\d*$/.exec(askedAt.searchParams.get('var') ?? '')?.[0];
  if (!variation || listing.site !== 'ebay' || !listing.id || listing.id !== listingId(askedAt)) return listing;
  return { ...listing, id: `${listing.id}:${variation}`, url: `${listingUrl(listing.id, askedAt)}?var=${variation}` };
}

export const NEWEST_FIRST = { _sop: '10' };

export function searchUrl({ query, sold, listingType, marketplace = 'ebay.com', maxResults }: Search): URL {
  return withParams(`https://www.${marketplace}/sch/i.html`, {
    _nkw: query,
    _sop: sold ? LATEST_SALE_FIRST : NEWEST_FIRST._sop,
    _ipg: PAGE_SIZES.find((size) => size >= maxResults) ?? PAGE_SIZES.at(-1),
    ...(sold && { LH_Sold: 1, LH_Complete: 1 }),
    ...(listingType === 'auction' && { LH_Auction: 1 }),
    ...(listingType === 'fixed' && { LH_BIN: 1 }),
  });
}

export const isSoldSearch = (url: URL): boolean => url.searchParams.get('LH_Sold') === '1';
