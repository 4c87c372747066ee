import { blocked, gone, type Reading } from '../../src/model/reading.js';
import type { Extractor } from '../extractor.js';
import { readItem } from './item.js';
import { readSearch } from './search.js';
import { currencyAt, listingId, listingUrl, MARKETPLACES, marketplaceAt, NEWEST_FIRST, searchUrl } from './urls.js';

const BLOCKS: { title: RegExp; address?: RegExp; reading: () => Reading }[] = [
  {
    title: /^Pardon Our Interruption/i,
    address: /\/splashui\/challenge/,
    reading: () => blocked('asked for a browser check', 'check'),
  },
  {
    title: /^Security Measure\b/i,
    address: /\/splashui\/captcha/,
    reading: () => blocked('asked for a CAPTCHA'),
  },
  {
    title: /^(Sign in or Register|Einloggen oder neu anmelden) \| eBay/i,
    address: /^signin\./,
    reading: () => blocked('wants a sign-in for this page', 'sign-in'),
  },
  // Plain HTTP clients get this page where a browser is let in.
  { title: /^Error Page \| eBay/i, reading: () => blocked('answered with its error page', 'check') },
];

const isProductPage = (url: URL): boolean => /^\/(itm|p)\//.test(url.pathname);

export const ebay: Extractor = {
  site: 'ebay',
  label: 'eBay',
  searches: ['running', 'sold'],
  marketplaces: Object.keys(MARKETPLACES),
  owns: (url) => marketplaceAt(url) !== undefined,
  listingId,
  listingUrl,
  searchUrl,
  queryParams: ['_nkw'],
  priceBound: { param: '_udhi', currencyAt, isAt: (url) => url.pathname.startsWith('/sch/') },
  newestFirst: { params: NEWEST_FIRST },
  robots: 'Disallow: /sch/',

  // No resources are blocked: eBay refuses a browser that does not load images.
  requests(url) {
    const id = listingId(url);
    if (!id) return [{ url: url.href }];
    const variation = url.searchParams.get('var');
    return [{ url: listingUrl(id, url) + (variation ? `?${new URLSearchParams({ var: variation })}` : '') }];
  },

  blockAt: (url) => BLOCKS.find(({ address }) => address?.test(url.hostname + url.pathname))?.reading() ?? null,

  read(page) {
    const { title } = page;
    const block = BLOCKS.find((sign) => sign.title.test(title))?.reading();
    if (isProductPage(page.url) && (page.status === 404 || page.status === 410) && block?.block !== 'refusal')
      return gone();
    const reading = isProductPage(page.url) ? readItem(page) : readSearch(page);
    // A page's title starts with the query or the listing's name, which can be any of those words.
    return block && reading.outcome === 'unreadable' ? block : reading;
  },
};
