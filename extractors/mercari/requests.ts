import { createHash } from 'node:crypto';
import type { BrowserOptions, PageRequest } from '../../src/model/request.js';
import { withoutTracking } from '../../src/text/url.js';
import { API, isPersonalId, isSearch, listingId, listingUrl, WEB } from './urls.js';

const SEARCH_PATH = '/v2/entities:search';

/** The parameters of a search page that the API call below can express. */
const TRANSLATED =
  /^(keyword|exclude_keyword|sort|order|status|price_min|price_max|category_id|brand_id|item_condition_id|shipping_payer_id|item_types|page_token|afid|source_location)$/;

const SKIPPED: BrowserOptions['block'] = ['image', 'media', 'font'];

const apiCall = (path: string): PageRequest => ({
  url: `https://${API}${path}`,
  headers: {
    'x-platform': 'web',
    accept: 'application/json, text/plain, */*',
    origin: `https://${WEB}`,
    referer: `https://${WEB}/`,
    'sec-fetch-dest': 'empty',
    'sec-fetch-mode': 'cors',
    'sec-fetch-site': 'cross-site',
  },
  dpop: true,
  via: 'http',
});

/** The call that Mercari's web app makes, then the page itself. */
export function requests(url: URL): PageRequest[] {
  const id = listingId(url);
  if (id) {
    const path = isPersonalId(id)
      ? `/items/get?id=${id}&include_auction=true`
      : `/v1/marketplaces/shops/products/${encodeURIComponent(id)}?view=FULL`;
    const waitFor = '[data-testid="price"], [data-testid="product-price"], .merEmptyState';
    const url = listingUrl(id);
    // Without scripts the page gives a price, but not whether it is a bid or already sold, so that way comes last.
    return [apiCall(path), { url, via: 'browser', browser: { waitFor, block: SKIPPED } }, { url, via: 'http' }];
  }
  const inBrowser: PageRequest = {
    url: url.href,
    via: 'browser',
    browser: {
      waitFor: '[data-testid="thumbnail-link"], .merEmptyState',
      capture: SEARCH_PATH,
      scroll: true,
      block: SKIPPED,
    },
  };
  // Leaving out a filter would bring listings that the user ruled out.
  const isTranslatable =
    isSearch(url) && [...withoutTracking(url).searchParams.keys()].every((name) => TRANSLATED.test(name));
  return isTranslatable ? [searchCall(url.searchParams), inBrowser] : [inBrowser];
}

function searchCall(params: URLSearchParams): PageRequest {
  const list = (name: string): string[] => params.getAll(name).flatMap((value) => value.split(/[,|]/).filter(Boolean));
  const constants = (prefix: string, name: string): string[] => list(name).map((value) => prefix + value.toUpperCase());
  const searchCondition = {
    keyword: params.get('keyword') ?? '',
    excludeKeyword: params.get('exclude_keyword') ?? '',
    sort: constants('SORT_', 'sort')[0] ?? 'SORT_SCORE',
    order: constants('ORDER_', 'order')[0] ?? 'ORDER_DESC',
    status: constants('STATUS_', 'status'),
    priceMin: Number(params.get('price_min')) || 0,
    priceMax: Number(params.get('price_max')) || 0,
    categoryId: list('category_id').map(Number),
    brandId: list('brand_id').map(Number),
    itemConditionId: list('item_condition_id').map(Number),
    shippingPayerId: list('shipping_payer_id').map(Number),
    itemTypes: constants('ITEM_TYPE_', 'item_types'),
    sizeId: [],
    sellerId: [],
    attributes: [],
    shopIds: [],
  };
  const call = apiCall(SEARCH_PATH);
  return {
    ...call,
    method: 'POST',
    headers: { ...call.headers, 'content-type': 'application/json' },
    body: JSON.stringify({
      userId: '',
      pageSize: 120,
      pageToken: params.get('page_token') ?? '',
      // The pages of one search share a session id.
      searchSessionId: createHash('sha256').update(JSON.stringify(searchCondition)).digest('hex').slice(0, 32),
      source: 'BaseSerp',
      indexRouting: 'INDEX_ROUTING_UNSPECIFIED',
      thumbnailTypes: [],
      serviceFrom: 'suruga',
      searchCondition,
      withAuction: true,
    }),
  };
}
