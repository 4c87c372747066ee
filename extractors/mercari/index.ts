import { parseJson } from '../../src/extract/json.js';
import { isSuccess } from '../../src/model/reading.js';
import type { Extractor } from '../extractor.js';
import { readApiAnswer } from './api.js';
import { withPlainParameters } from './condition-id.js';
import { readGrid } from './grid.js';
import { readItem } from './item.js';
import { requests } from './requests.js';
import { API, isSearch, listingId, listingUrl, NEWEST_FIRST, searchUrl, WEB } from './urls.js';

export const mercari: Extractor = {
  site: 'mercari',
  label: 'Mercari Japan',
  searches: ['running', 'sold'],
  marketplaces: [WEB],
  queryLanguage: 'ja',
  owns: ({ hostname }) => hostname === WEB || hostname === API,
  listingId,
  listingUrl,
  searchUrl,
  queryParams: ['keyword'],
  plainUrl: withPlainParameters,
  priceBound: { param: 'price_max', currencyAt: () => 'JPY', isAt: isSearch },
  newestFirst: { params: NEWEST_FIRST },
  robots: 'Disallow: /mypage/\nDisallow: /purchase/\nDisallow: /sell/\nDisallow: /transaction/',
  requests,

  read(page) {
    if (page.url.hostname === API) return readApiAnswer(page.json, page.status, page.context());
    const id = listingId(page.url);
    if (id) return readItem(id, page);
    // The page's first search call can ignore some filters, so the last one counts.
    const call = page.captured.at(-1);
    const answer = call && readApiAnswer(parseJson(call.body), call.status, page.context());
    return answer && isSuccess(answer.outcome) ? answer : readGrid(page);
  },
};
