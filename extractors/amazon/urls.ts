import { isWithinDomain, withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';

/** Each national site and the currency that a bare "$" or "kr" means there. */
export const MARKETPLACES: Record<string, string> = {
  'amazon.com': 'USD',
  'amazon.co.uk': 'GBP',
  'amazon.co.jp': 'JPY',
  'amazon.de': 'EUR',
  'amazon.fr': 'EUR',
  'amazon.it': 'EUR',
  'amazon.es': 'EUR',
  'amazon.nl': 'EUR',
  'amazon.ie': 'EUR',
  'amazon.com.be': 'EUR',
  'amazon.se': 'SEK',
  'amazon.pl': 'PLN',
  'amazon.com.tr': 'TRY',
  'amazon.ca': 'CAD',
  'amazon.com.mx': 'MXN',
  'amazon.com.br': 'BRL',
  'amazon.com.au': 'AUD',
  'amazon.sg': 'SGD',
  'amazon.in': 'INR',
  'amazon.ae': 'AED',
  'amazon.sa': 'SAR',
  'amazon.eg': 'EGP',
  'amazon.co.za': 'ZAR',
};

export const marketplaceAt = (url: URL): string | undefined =>
  Object.keys(MARKETPLACES).find((domain) => isWithinDomain(url.hostname, domain));

export const currencyAt = (url: URL): string | undefined => MARKETPLACES[marketplaceAt(url) ?? ''];

const home = (seenAt?: URL): string => `https://www.${(seenAt && marketplaceAt(seenAt)) ?? 'amazon.com'}`;

export function listingId(url: URL): string | null {
  // A sponsored card links through a counter that carries the real address.
  const path = url.pathname.startsWith('/sspa/') ? (url.searchParams.get('url') ?? '') : url.pathname;
  return (
    /\/(?:dp|dp\/product|gp\/product|gp\/aw\/d|ASIN)\/([A-Z0-9]{10})(?:[/?]|$)/i.exec(path)?.[1]?.toUpperCase() ?? null
  );
}

export const listingUrl = (asin: string, seenAt?: URL): string => `${home(seenAt)}/dp/${asin}`;

export const isWishlist = (url: URL): boolean => /\/(wishlist|registry)\//.test(url.pathname);

export const wishlistId = (url: URL): string | undefined =>
  /\/(?:wishlist\/ls|wishlist\/dl\/invite|registry\/wishlist|wishlist)\/([A-Z0-9]{8,})/.exec(url.pathname)?.[1];

export const wishlistUrl = (id: string, marketplace = 'amazon.com'): string =>
  `https://www.${marketplace}/hz/wishlist/ls/${encodeURIComponent(id)}`;

export const searchUrl = ({ query, marketplace = 'amazon.com' }: Search): URL =>
  withParams(`https://www.${marketplace}/s`, { k: query });
