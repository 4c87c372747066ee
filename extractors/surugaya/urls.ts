import { withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';

export const SITE = 'surugaya';
export const DOMAIN = 'suruga-ya.jp';

export const listingId = (url: URL): string | null =>
  /^\/product\/(?:detail|other)\/(\w+)\/?$/.exec(url.pathname)?.[1] ?? null;

export const listingUrl = (id: string): string => `https://www.${DOMAIN}/product/detail/${id}`;

export const isSearch = (url: URL): boolean => url.pathname === '/search';

/** "Recently updated" is the nearest that the site has to newest first. */
export const NEWEST_FIRST = { rankBy: 'modificationTime:descending' };

export function searchUrl({ query }: Search): URL {
  const params = { category: '', search_word: query, ...NEWEST_FIRST, inStock: 'Off' };
  return withParams(`https://www.${DOMAIN}/search`, params);
}

/** The site takes its prices as one range, `[lowest,highest]`. */
export const priceRange = {
  read: (range: string): number => Number(/,\s*(\d+)\s*\]/.exec(range)?.[1]),
  write: (highest: number, range: string): string => `[${/\[\s*(\d+)/.exec(range)?.[1] ?? 0},${highest}]`,
};
