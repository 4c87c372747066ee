import { blocked, gone } from '../../src/model/reading.js';
import type { Extractor } from '../extractor.js';
import { readProduct } from './product.js';
import { readSearch } from './search.js';
import {
  currencyAt,
  isWishlist,
  listingId,
  listingUrl,
  MARKETPLACES,
  marketplaceAt,
  searchUrl,
  wishlistId,
  wishlistUrl,
} from './urls.js';
import { readWishlist } from './wishlist.js';

const CAPTCHA = /<form[^<>]+action=["']?[^"'<>]{0,200}\/errors(_page)?\/validateCaptcha/;

export const amazon: Extractor = {
  site: 'amazon',
  label: 'Amazon',
  searches: ['running'],
  marketplaces: Object.keys(MARKETPLACES),
  caution: { pace: 5, coolDown: 30 },
  owns: (url) => marketplaceAt(url) !== undefined,
  listingId,
  listingUrl,
  searchUrl,
  queryParams: ['k', 'field-keywords'],
  priceBound: { param: 'high-price', currencyAt, isAt: (url) => /^\/s(\/|$)/.test(url.pathname) },
  robots: 'Disallow: /gp/registry/wishlist/\nDisallow: /wishlist/\nDisallow: /gp/offer-listing/',
  wishlists: { isAt: isWishlist, isId: (text) => /^[A-Z0-9]{10,16}$/.test(text), urlOf: wishlistUrl },

  requests(url) {
    const [asin, list] = [listingId(url), wishlistId(url)];
    // robots.txt disallows the older addresses of a wishlist.
    const address = asin
      ? listingUrl(asin, url)
      : list && !url.pathname.includes('/hz/')
        ? wishlistUrl(list, marketplaceAt(url))
        : url.href;
    return [{ url: address, browser: { block: ['media', 'font'] } }];
  },

  blockAt: (url) =>
    url.pathname.startsWith('/ap/signin') ? blocked('wants a sign-in for this page', 'sign-in') : null,

  read(page) {
    if (CAPTCHA.test(page.text)) return blocked('asked for a CAPTCHA');
    if (page.status === 503) return blocked('is throttling requests (HTTP 503)');
    if (isWishlist(page.url)) return readWishlist(page);
    if (!listingId(page.url)) return readSearch(page);
    return page.status === 404 || page.status === 410 ? gone() : readProduct(page);
  },
};
