import { withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';

export const SITE = 'yahoo-fleamarket';
export const HOST = 'paypayfleamarket.yahoo.co.jp';

export const listingId = (url: URL): string | null => /^\/item\/([a-z]?\d+)\/?$/.exec(url.pathname)?.[1] ?? null;

export const listingUrl = (id: string): string => `https://${HOST}/item/${id}`;

export const isSearch = (url: URL): boolean => url.pathname.startsWith('/search/');

export const NEWEST_FIRST = { sort: 'openTime', order: 'DESC' };

export function searchUrl({ query, sold }: Search, { ignoresRobots }: { ignoresRobots: boolean }): URL {
  // robots.txt disallows every order and filter.
  const params = ignoresRobots ? { [sold ? 'sold' : 'open']: 1, ...NEWEST_FIRST } : {};
  return withParams(`https://${HOST}/search/${encodeURIComponent(query.replace(/\p{Surrogate}/gu, ''))}`, params);
}

export function queryAt(url: URL): string | undefined {
  if (!isSearch(url)) return undefined;
  const [, , words = ''] = url.pathname.split('/');
  return new URLSearchParams(`words=${words.replaceAll('&', '%26')}`).get('words') ?? undefined;
}

/** `showFilter` only opens a panel, and robots.txt disallows it. */
export function plainUrl(pasted: URL): URL {
  const url = new URL(pasted);
  if (url.searchParams.has('showFilter')) url.searchParams.delete('showFilter');
  return url;
}
