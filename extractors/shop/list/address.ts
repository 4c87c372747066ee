import { webUrl, withoutTracking } from '../../../src/text/url.js';

/** Where shops put a search's words. */
const QUERY_NAMES = /^(q|query|s|search\w*|k|kw|keywords?|text|term|st|ntt|suche|recherche|busca|string|word)$/i;
const LIST_PATH =
  /\/(search|s|suche|recherche|busca[r]?|zoeken|szukaj|catalogsearch|(?:product-)?categor[\w-]*|kategorie?|c|cat|browse|brands?|tag)(\/|\.\w+$|$)|\/collections\/[^/]+\/?$/i;
const PRODUCT_PATH = /\/(products?|p|dp|item|itm|ip|listing|produkt|produit|producto|produto)\/[^/]/i;
/** A parameter with such a name says which offer a script's page shows. */
const ID_NAMES =
  /^(id|p|no|n[ro]|code|sku|asin|ean|\w*(?:product|item|art|goods|prod|lot|ad|listing|offer|auction)\w*|[a-z]{1,3}_?id)$/i;
/** These change from one visit to the next. */
const PASSING_NAMES =
  /^(\w*(?:session|search|query|request|track|click|pos|rank|index|page|from|source|context|list)\w*|q|qid|(?:osc|xtc|mod|force_)?sid|\w*sessid|zenid|cfid|t|ts|time\w*|hash|rnd|(?:cf)?token)$/i;
/** Such a parameter says which offer, unless the path is plainly that offer's own. */
const OWN_ID_NAMES =
  /^(id|pid|(?:products?|item|goods|art(?:icle|ikel)?|prod|lot|listing|offer)[_-]?(?:id|n[or]|code))$/i;
const SCRIPT = /\.(php|aspx?|cgi|jsp|do)$/;
/** A last part that names a kind of page, as "product-detail" does. */
const KIND_OF_PAGE = /(?:^|[-_])(?:details?|view|show|info|page|product|item)(?:\.html?)?$/i;
/** A visit's own mark, under whatever name. */
const TOKEN = /^(?=.*\d)(?=.*[a-z])[a-z\d]{20,}$/i;
const NOT_AN_OFFER =
  /add.?to.?(cart|basket|wish)|\/(cart|basket|checkout|wishlist|compare|login|signin|account)(\/|\.\w+$|$|\?)|\.(jpe?g|png|webp|gif|pdf)(\?|$)/i;

export const searchWordsIn = ({ searchParams }: URL): string =>
  [...searchParams].flatMap(([name, value]) => (value && QUERY_NAMES.test(name) ? value : [])).join(' ');

export const isSearchAddress = (url: URL): boolean =>
  !PRODUCT_PATH.test(url.pathname) && searchWordsIn(url) !== '' && !/\d{5}|(-\w+){3}/.test(url.pathname);

export const isListAddress = (url: URL): boolean =>
  isSearchAddress(url) || (LIST_PATH.test(url.pathname) && !PRODUCT_PATH.test(url.pathname));

export const isProductAddress = (url: URL): boolean => PRODUCT_PATH.test(url.pathname) && !isSearchAddress(url);

/** Where a link in a list leads, past any click counter. Null if that can be no offer. */
export function offerUrl(href: string | undefined, base: URL, page: URL): URL | null {
  const link = href && !/^\s*#(?![!/])/.test(href) ? webUrl(href, base) : null;
  if (!link || link.pathname + link.search === '/' || NOT_AN_OFFER.test(link.pathname + link.search)) return null;
  const wrapped = [...link.searchParams.values()]
    .map((value) =>
      value.includes('//') || /click|track|redir/i.test(link.pathname)
        ? webUrl(value.startsWith('/') || value.includes('//') ? value : '', link)
        : null,
    )
    .find((url) => url?.hostname === page.hostname && url.pathname !== page.pathname);
  const url = withoutTracking(wrapped ?? link);
  url.pathname = url.pathname.replace(/;jsessionid=.*|\/ref=[^/]*$/i, '');
  return offerId(url) === offerId(page) ? null : url;
}

/** The same from one poll to the next, whatever tracking the link carries and however the seller rewords its title. */
export function offerId(url: URL): string {
  const segments = url.pathname
    .replace(/^(.*?)\/collections\/[^/]+(?=\/products\/)/, '$1')
    .split('/')
    .filter(Boolean);
  const hasNumber = segments.some((segment) => /^\D{0,3}\d{6}[\d-]*(\.\w+)?$/.test(segment));
  const kept = hasNumber
    ? segments.filter((segment) => !/\p{L}.*-.*\p{L}|%/u.test(segment) || /\d{6}/.test(segment))
    : segments;
  const query = new URLSearchParams(idParams(url, segments.at(-1) ?? '').sort()).toString();
  return `${url.host.replace(/^www\./, '')}/${kept.join('/')}${query && `?${query}`}`;
}

/** The parameters that tell an offer from the others. `last` is the last part of its path. */
function idParams({ pathname, searchParams }: URL, last: string): [string, string][] {
  const params = [...searchParams];
  if (!SCRIPT.test(last) && (/\d|-|%/.test(last) || PRODUCT_PATH.test(pathname))) {
    const isOwnPath = /\d{3}|%/.test(last) || (/-.*-/.test(last) && !KIND_OF_PAGE.test(last));
    return isOwnPath ? [] : params.filter(([name]) => OWN_ID_NAMES.test(name));
  }
  const lasting = params.filter(([name]) => !PASSING_NAMES.test(name) || OWN_ID_NAMES.test(name));
  const named = lasting.filter(([name]) => ID_NAMES.test(name) || OWN_ID_NAMES.test(name));
  const hasOwnId = named.some(([name]) => OWN_ID_NAMES.test(name));
  if (hasOwnId) return named.filter(([name, value]) => OWN_ID_NAMES.test(name) || !TOKEN.test(value));
  return named.length > 0 ? named : lasting;
}

/** What the links of one list have in common. */
export function shapeOf({ host, pathname }: URL): string {
  const [, first = '', ...rest] = pathname.replace(/\/$/, '').split('/');
  return `${host} ${rest.length > 0 && /^[a-z-]{1,12}$/i.test(first) ? first : rest.length}`;
}
