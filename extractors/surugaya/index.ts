import type { Extractor } from '../extractor.js';
import { readItem } from './item.js';
import { readSearch } from './search.js';
import { DOMAIN, isSearch, listingId, listingUrl, NEWEST_FIRST, priceRange, SITE, searchUrl } from './urls.js';

export const surugaya: Extractor = {
  site: SITE,
  label: 'Suruga-ya',
  searches: ['running'],
  marketplaces: [DOMAIN],
  queryLanguage: 'ja',
  owns: ({ hostname }) => hostname === DOMAIN || hostname === `www.${DOMAIN}`,
  listingId,
  listingUrl,
  searchUrl,
  queryParams: ['search_word'],
  priceBound: { param: 'price', currencyAt: () => 'JPY', isAt: isSearch, format: priceRange },
  newestFirst: { params: NEWEST_FIRST },
  robots: 'Crawl-delay: 30\nDisallow: /search/',
  // One branch's page (`tenpo_cd`) has that branch's price, so a link is asked for as it was given.
  requests: (url) => [{ url: url.href, browser: {} }],

  read(page) {
    const id = listingId(page.url);
    return id ? readItem(id, page) : readSearch(page);
  },
};
