import { withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';
import { listingUrl as fleaMarketUrl } from '../yahoo-fleamarket/urls.js';

export const AUCTIONS = 'auctions.yahoo.co.jp';

export function listingId(url: URL): string | null {
  if (!url.hostname.endsWith('.yahoo.co.jp')) return null;
  return /^\/(?:jp\/auction|item)\/([a-z]?\d+)\/?$/.exec(url.pathname)?.[1] ?? null;
}

export function listingUrl(id: string, isFlea = id.startsWith('z')): string {
  return isFlea ? fleaMarketUrl(id) : `https://${AUCTIONS}/jp/auction/${id}`;
}

export const isSearch = (url: URL): boolean => url.pathname.startsWith('/search/search');

export const isSoldSearch = (url: URL): boolean => url.pathname.startsWith('/closedsearch');

export const NEWEST_FIRST = { s1: 'new', o1: 'd' };

export function searchUrl({ query, sold, listingType }: Search, { ignoresRobots }: { ignoresRobots: boolean }): URL {
  if (sold) return withParams(`https://${AUCTIONS}/closedsearch/closedsearch`, { p: query });
  return withParams(`https://${AUCTIONS}/search/search`, {
    p: query,
    fixed: { all: undefined, fixed: 1, auction: 2 }[listingType],
    // robots.txt disallows sorting and page size.
    ...(ignoresRobots && { ...NEWEST_FIRST, n: 100 }),
  });
}

/** `b` is the position of a page's first result, from 1. */
export function nextOffset(url: URL, pageSize: number): number {
  return (Number(url.searchParams.get('b')) || 1) + pageSize;
}

/** These set how many results a page has and how they are drawn, and robots.txt disallows them. */
const LAYOUT = ['n', 'mode', 'is_postage_mode'];

export function plainUrl(pasted: URL, { ignoresRobots }: { ignoresRobots: boolean }): URL {
  const url = new URL(pasted);
  const params = url.searchParams;
  if (ignoresRobots || listingId(url)) return pasted;
  for (const name of LAYOUT) if (params.has(name)) params.delete(name);
  // The form's own names for a range of current prices are disallowed, and these say the same.
  if (isSearch(url) && (params.get('price_type') ?? 'currentprice') === 'currentprice') {
    for (const end of ['min', 'max']) if (params.get(end)) params.set(`auc${end}price`, params.get(end) ?? '');
    for (const name of ['min', 'max', 'price_type']) if (params.has(name)) params.delete(name);
  }
  return url;
}
