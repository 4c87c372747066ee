import { compileFields } from '../../src/extract/fields.js';
import { gone } from '../../src/model/reading.js';
import type { Extractor } from '../extractor.js';
import { blockOn, signInAt } from '../yahoo.js';
import { readItem } from './item.js';
import { readSearch } from './search.js';
import { HOST, isSearch, listingId, listingUrl, NEWEST_FIRST, plainUrl, queryAt, SITE, searchUrl } from './urls.js';

const DISALLOWED = ['sort', 'order', 'open', 'sold', 'minPrice', 'maxPrice', 'conditions', 'specs', 'showFilter'];

const readNextData = compileFields({ data: 'script | json' });

export const yahooFleamarket: Extractor = {
  site: SITE,
  label: 'Yahoo Fleamarket',
  searches: ['running', 'sold'],
  marketplaces: [HOST],
  queryLanguage: 'ja',
  mixesSold: true,
  owns: ({ hostname }) => hostname === HOST,
  listingId,
  listingUrl,
  searchUrl,
  queryAt,
  plainUrl,
  priceBound: { param: 'maxPrice', currencyAt: () => 'JPY', isAt: isSearch, isDisallowed: true },
  newestFirst: { params: NEWEST_FIRST, isDisallowed: true },
  robots: DISALLOWED.map((name) => `Disallow: /search/*${name}=`).join('\n'),
  blockAt: signInAt,

  requests(url) {
    const id = listingId(url);
    return [{ url: id ? listingUrl(id) : url.href, browser: { block: ['image', 'media', 'font'] } }];
  },

  read(page) {
    const id = listingId(page.url);
    const { data } = readNextData(page.part('id', '__NEXT_DATA__'), page.context());
    const reading = id ? readItem(id, data, page) : readSearch(data, page);
    if (reading.outcome !== 'unreadable') return reading;
    return blockOn(page) ?? (id && (page.status === 404 || page.status === 410) ? gone() : reading);
  },
};
