import { compileFields } from '../../src/extract/fields.js';
import { isJsonObject } from '../../src/extract/json.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { isCurrencyCode } from '../../src/model/currency.js';
import { rounded } from '../../src/model/money.js';
import { blocked, empty, found, type Reading, unreadable } from '../../src/model/reading.js';
import { isWithinDomain } from '../../src/text/url.js';
import type { Extractor } from '../extractor.js';

const readData = compileFields({
  items: 'script | json:props.pageProps.ssrWishlistItems',
  cache: 'script | json:props.pageProps.fallback',
  isUnknownUser: 'script | json:isFallback | boolean',
});

const readItems = compileFields({
  items: {
    each: '$',
    fields: {
      id: '$.id | text',
      title: '$.name | text',
      imageUrl: '$.imgLink | url',
      hundredths: '$.price | number',
      shippingHundredths: '$.shipping | number',
      currency: '$.currency | upper',
      isAvailable: '$.isAvailable | boolean',
      isOutOfStock: '$.notInStock | boolean',
      isHidden: '$.isHidden | boolean',
      isSavedForLater: '$.isSavedForLater | boolean',
    },
  },
});

const userAt = (url: URL): string => /^\/(?:u\/)?([^/]*)/.exec(url.pathname)?.[1] ?? '';

const urlOf = (user: string): string => `https://throne.com/${encodeURIComponent(user.replace(/^@/, ''))}`;

function readWishlist(page: Page): Reading {
  const data = readData(page.part('id', '__NEXT_DATA__'), page.context());
  // Older pages keep the items in a cache of API calls.
  const cached = isJsonObject(data.cache)
    ? Object.entries(data.cache).find(([key]) => key.includes('wishlist/useWishlistItems/'))?.[1]
    : null;
  const rows = data.items ?? cached;
  if (page.status === 404 || data.isUnknownUser) return unreadable(`has no user "${userAt(page.url)}"`);
  if (!Array.isArray(rows))
    return /Security Checkpoint/.test(page.title)
      ? blocked('asked for a browser check', 'check')
      : unreadable('sent no wishlist');

  const shown = readItems(rows, page.context()).items.filter((item) => !item.isHidden && !item.isSavedForLater);
  if (shown.length === 0) return empty();
  if (shown.every(({ hundredths, currency }) => hundredths === null || !currency))
    return unreadable('sent a wishlist whose prices cannot be read');
  const listings = toListings(
    shown.map(({ id, title, imageUrl, currency, ...item }) => {
      const amount = (hundredths: number | null): number | null =>
        hundredths === null || !currency || !isCurrencyCode(currency)
          ? null
          : rounded({ amount: hundredths / 100, currency }).amount;
      const url = `https://throne.com/${userAt(page.url)}/item/${encodeURIComponent(id ?? '')}`;
      const inStock = !item.isOutOfStock && item.isAvailable !== false;
      return {
        site: 'throne',
        id,
        title,
        url,
        imageUrl,
        currency,
        price: amount(item.hundredths),
        shippingPrice: amount(item.shippingHundredths),
        listingType: 'fixed',
        inStock,
      };
    }),
  );
  return found(listings, { isCutShort: listings.length < new Set(shown.map((item) => item.id ?? item)).size });
}

/** Written from reports: no saved page of this site was available. */
export const throne: Extractor = {
  site: 'throne',
  label: 'Throne',
  searches: [],
  marketplaces: [],
  owns: ({ hostname }) => isWithinDomain(hostname, 'throne.com') || isWithinDomain(hostname, 'throne.me'),
  listingId: () => null,
  searchUrl: ({ query }) => new URL(urlOf(query)),
  wishlists: { isAt: () => true, isId: (text) => /^@?[\w.-]{1,64}$/.test(text), urlOf },
  requests: (url) => [{ url: `https://throne.com/${userAt(url)}`, browser: { block: ['image', 'media', 'font'] } }],

  read(page) {
    // Its host answers 429 to any plain HTTP client, and lets a browser in.
    return page.status === 429 && page.text.length < 100_000 && !page.text.includes('__NEXT_DATA__')
      ? blocked('asked for a browser check', 'check')
      : readWishlist(page);
  },
};
