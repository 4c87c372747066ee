import { compileFields } from '../../src/extract/fields.js';
import { gone } from '../../src/model/reading.js';
import { isWithinDomain } from '../../src/text/url.js';
import type { Extractor } from '../extractor.js';
import { blockOn, signInAt } from '../yahoo.js';
import { readItem } from './item.js';
import { readListData } from './list-data.js';
import { readListMarkup } from './list-markup.js';
import { AUCTIONS, isSearch, listingId, listingUrl, NEWEST_FIRST, plainUrl, searchUrl } from './urls.js';

const DISALLOWED = [
  'n',
  's1',
  'o1',
  'mode',
  'type',
  'istatus',
  'abatch',
  'new',
  'offer',
  'shipping',
  'pstagefree',
  'loc_cd',
];

const readNextData = compileFields({ data: 'script | json' });

export const yahooAuctions: Extractor = {
  site: 'yahoo-auctions',
  label: 'Yahoo Auctions Japan',
  searches: ['running', 'sold'],
  marketplaces: [AUCTIONS],
  queryLanguage: 'ja',
  owns: ({ hostname }) => isWithinDomain(hostname, AUCTIONS),
  listingId,
  listingUrl: (id) => listingUrl(id),
  searchUrl,
  queryParams: ['p', 'va'],
  plainUrl,
  priceBound: { param: 'aucmaxprice', currencyAt: () => 'JPY', isAt: isSearch },
  newestFirst: { params: NEWEST_FIRST, isDisallowed: true },
  robots: DISALLOWED.map((name) => `Disallow: /search/*${name}=`).join('\n'),

  requests(url) {
    const id = listingId(url);
    const address = id ? listingUrl(id) : url.href;
    return [{ url: address, browser: { block: ['image', 'media', 'font'], waitFor: id ? 'h1' : '#searchItems li' } }];
  },

  blockAt: signInAt,

  read(page) {
    const id = listingId(page.url);
    const { data } = readNextData(page.part('id', '__NEXT_DATA__'), page.context());
    const reading = id ? readItem(id, data, page) : (readListData(data, page) ?? readListMarkup(page));
    if (reading.outcome !== 'unreadable') return reading;
    return blockOn(page) ?? (id && (page.status === 404 || page.status === 410) ? gone() : reading);
  },
};
