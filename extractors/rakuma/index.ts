import type { Extractor } from '../extractor.js';
import { readItem } from './item.js';
import { readSearch } from './search.js';
import { HOST, isSearch, listingId, listingUrl, NEWEST_FIRST, SITE, searchUrl } from './urls.js';

export const rakuma: Extractor = {
  site: SITE,
  label: 'Rakuma',
  searches: ['running', 'sold'],
  marketplaces: [HOST],
  queryLanguage: 'ja',
  hasUndatedSales: true,
  owns: ({ hostname }) => [HOST, `www.${HOST}`, `item.${HOST}`].includes(hostname),
  listingId,
  listingUrl,
  searchUrl,
  queryParams: ['query'],
  priceBound: { param: 'max', currencyAt: () => 'JPY', isAt: isSearch },
  newestFirst: { params: NEWEST_FIRST },
  robots: 'Disallow: /search/',

  requests(url) {
    const id = listingId(url);
    return [{ url: id ? listingUrl(id) : url.href, browser: { block: ['image', 'media', 'font'] } }];
  },

  read(page) {
    const id = listingId(page.url);
    return id ? readItem(id, page) : readSearch(page);
  },
};
