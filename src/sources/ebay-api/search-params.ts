import { currencyAt } from '../../../extractors/ebay/urls.js';
import { withoutTracking } from '../../text/url.js';
import { EbayApiError } from './client.js';

/** Parameters of a search page that the API call expresses, or that do not change which listings match. */
const UNDERSTOOD =
  /^(_nkw|_sacat|_ssn|_udlo|_udhi|LH_(BIN|Auction|BO|FS|ItemCondition|TitleDesc|All)|_sop|_ipg|_pgn|_dmd|_from|_odkw|_osacat|rt)$/;

/** By `_sop`. Best match is the API's own order. */
const SORTS: Record<string, string | null> = {
  1: 'endingSoonest',
  2: 'price',
  3: '-price',
  10: 'newlyListed',
  12: null,
  15: 'price',
  16: '-price',
};

/** eBay's own links use these beside the condition ids, and the API has another filter for them. */
const BROAD_CONDITIONS: Record<string, string> = { 3: 'NEW', 4: 'USED', 10: 'UNSPECIFIED' };

const cannotApply = (part: string): EbayApiError =>
  new EbayApiError(`eBay's API cannot apply ${part} from this address. Remove that, or use another source.`, 400);

/** The API's query for a search page. It throws rather than leave out anything that narrows the search. */
export function searchParamsFor(page: URL, deliveryCountry: string): URLSearchParams {
  const url = withoutTracking(page);
  const given = (name: string): string => url.searchParams.get(name) ?? '';
  const isOn = (name: string): boolean => given(name) === '1';
  const unknown = [...url.searchParams.keys()].filter((name) => !UNDERSTOOD.test(name));
  if (unknown.length > 0) throw cannotApply(unknown.join(', '));
  const inPath = scopeOf(url);
  const category = Number(given('_sacat')) || inPath.category;
  const seller = given('_ssn') || inPath.seller;
  if (!given('_nkw') && !category)
    throw new EbayApiError(
      `eBay's API needs words or a category to search for${seller ? `, also for the seller ${seller}` : ''}.`,
      400,
    );
  const order = given('_sop') || '10';
  const sort = Object.hasOwn(SORTS, order) ? SORTS[order] : undefined;
  if (sort === undefined) throw cannotApply(`the order _sop=${order}`);
  if (isOn('LH_BO') && isOn('LH_Auction')) throw cannotApply('LH_BO together with LH_Auction');
  if (/[{}|,]/.test(seller)) throw cannotApply(`the seller "${seller}"`);
  for (const name of ['_udlo', '_udhi']) if (!/^[\d.]*$/.test(given(name))) throw cannotApply(`${name}=${given(name)}`);

  // Left unsaid, the API leaves out auctions that have no buy-now price.
  const formats =
    isOn('LH_BIN') === isOn('LH_Auction') ? 'AUCTION|FIXED_PRICE' : isOn('LH_BIN') ? 'FIXED_PRICE' : 'AUCTION';
  const filter = [
    `buyingOptions:{${isOn('LH_BO') ? 'BEST_OFFER' : formats}}`,
    (given('_udlo') || given('_udhi')) &&
      `price:[${given('_udlo')}..${given('_udhi')}],priceCurrency:${currencyAt(url)}`,
    given('LH_ItemCondition') && conditionFilter(given('LH_ItemCondition')),
    seller && `sellers:{${seller}}`,
    isOn('LH_FS') && 'maxDeliveryCost:0',
    isOn('LH_TitleDesc') && given('_nkw') && 'searchInDescription:true',
    deliveryCountry && `deliveryCountry:${deliveryCountry}`,
  ];
  return new URLSearchParams({
    ...(given('_nkw') && { q: given('_nkw') }),
    ...(category > 0 && { category_ids: String(category) }),
    ...(sort && { sort }),
    filter: filter.filter(Boolean).join(','),
  });
}

/** A category's search is /sch/<name>/<id>/i.html, with or without the name, and a seller's /sch/<seller>/m.html. */
function scopeOf({ pathname }: URL): { category: number; seller: string } {
  const category = /^\/sch\/(?:(?:[^/]+\/)?(\d+)\/)?(?:[im]\.html)?$/.exec(pathname);
  const seller = /^\/sch\/([\w.*-]+)\/m\.html$/.exec(pathname)?.[1];
  if (seller) return { category: 0, seller };
  if (category) return { category: Number(category[1] ?? 0), seller: '' };
  // A store's name need not be its seller's, and a /b/ page has filters that its address does not show.
  throw cannotApply(`${pathname.startsWith('/str/') ? 'the store' : 'the page'} ${pathname}`);
}

function conditionFilter(text: string): string {
  const ids = text.split(/[|,]/);
  if (ids.every((id) => /^\d{4}$/.test(id))) return `conditionIds:{${ids.join('|')}}`;
  if (!ids.every((id) => Object.hasOwn(BROAD_CONDITIONS, id))) throw cannotApply(`LH_ItemCondition=${text}`);
  return `conditions:{${ids.map((id) => BROAD_CONDITIONS[id]).join('|')}}`;
}
