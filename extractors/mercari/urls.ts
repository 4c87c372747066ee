import { withParams } from '../../src/text/url.js';
import type { Search } from '../extractor.js';

export const WEB = 'jp.mercari.com';
export const API = 'api.mercari.jp';

export const isPersonalId = (id: string): boolean => /^m\d+$/.test(id);

export function listingId(url: URL): string | null {
  if (url.hostname === API) {
    return url.pathname === '/items/get'
      ? url.searchParams.get('id')
      : (/\/products\/(\w+)$/.exec(url.pathname)?.[1] ?? null);
  }
  if (url.hostname !== WEB) return null;
  return /^(?:\/en)?\/(?:item|shops\/product)\/(\w+)\/?$/.exec(url.pathname)?.[1] ?? null;
}

export const isSearch = (url: URL): boolean => /^(\/en)?\/search\/?$/.test(url.pathname);

export function listingUrl(id: string): string {
  return `https://${WEB}/${isPersonalId(id) ? 'item' : 'shops/product'}/${id}`;
}

export const NEWEST_FIRST = { sort: 'created_time', order: 'desc' };

export function searchUrl({ query, sold }: Search): URL {
  return withParams(`https://${WEB}/search`, {
    keyword: query,
    status: sold ? 'sold_out|trading' : 'on_sale',
    ...NEWEST_FIRST,
  });
}
