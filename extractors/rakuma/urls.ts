import { withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';

export const SITE = 'rakuma';
export const HOST = 'fril.jp';

export function listingId(url: URL): string | null {
  return url.hostname === `item.${HOST}` ? (/^\/([\da-f]{32})\/?$/.exec(url.pathname)?.[1] ?? null) : null;
}

export const listingUrl = (id: string): string => `https://item.${HOST}/${id}`;

export const isSearch = (url: URL): boolean => /^\/s\/?$/.test(url.pathname);

export const NEWEST_FIRST = { sort: 'created_at', order: 'desc' };

/** The order is always named, since the default one is reported to fail for some words. */
export function searchUrl({ query, sold }: Search): URL {
  const transaction = sold ? 'soldout' : 'selling';
  return withParams(`https://${HOST}/s`, { query, ...NEWEST_FIRST, transaction });
}
