import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { empty, found, type Reading, unreadable } from '../../src/model/reading.js';
import { webUrl } from '../../src/text/url.js';
import { PRICE_PARTS, priceFrom } from './prices.js';
import { currencyAt, listingId, listingUrl } from './urls.js';

const readList = compileFields({
  rows: {
    each: 'li[data-itemid]',
    fields: {
      rowId: '@data-itemid',
      link: '[id^="itemName_"]@href | url',
      asin: '@data-reposition-action-params | match:"ASIN:([A-Z0-9]{10})"',
      title: ['[id^="itemName_"]@title | text', '[id^="itemName_"]'],
      imageUrl: '[id^="itemImage_"] img@src | url',
      // `data-price` often has a number where the row shows none.
      price: { in: '[id^="itemPrice_"]', fields: PRICE_PARTS },
      description: '[id^="itemComment_"]',
      isBuyable: '[id^="pab-"] :is([data-action="add-to-cart"], [href*="add"]), [data-action="add-to-cart"] | exists',
    },
  },
  // A scrolled page has one of these for each batch.
  state: {
    in: 'script[data-a-state*="scrollState"] | nth:-1 | json',
    fields: { key: '$.lastEvaluatedKey | text', url: '$.showMoreUrl | text' },
  },
  hasEnded: '#endOfListMarker | exists',
  saysEmpty: '#no-items-section | exists',
});

export function readWishlist(page: Page): Reading {
  const context = page.context({ currency: currencyAt(page.url) });
  const { rows, state, hasEnded, saysEmpty } = readList(page.document, context);
  if (rows.length === 0)
    return saysEmpty || (hasEnded && page.number > 1)
      ? empty()
      : unreadable('sent no wishlist. It may be private, or deleted');

  const listings = toListings(
    rows.map(({ rowId, link, asin: named, price: parts, isBuyable, ...row }) => {
      const asin = (link && listingId(new URL(link))) ?? named;
      const price = priceFrom(parts, context.hints);
      // An idea, or a link to another shop, has no ASIN.
      const url = asin ? listingUrl(asin, page.url) : (link ?? `${page.url.origin}/hz/wishlist/ls#${rowId}`);
      return {
        ...row,
        site: 'amazon',
        id: asin ?? rowId,
        url,
        price: price?.amount,
        currency: price?.currency,
        listingType: 'fixed',
        inStock: price || isBuyable ? true : null,
      };
    }),
  );
  // One row can keep its price for the basket. When none has a price, the layout has changed.
  if (rows.filter(({ isBuyable }) => isBuyable).length > 1 && listings.every(({ price }) => price === null))
    return unreadable('sent a wishlist whose prices cannot be read');
  // `showMoreUrl` is filled at the end too, so following it blindly never stops.
  const more = state?.key ? webUrl(state.url, page.url) : null;
  return found(listings, {
    next: more && !hasEnded ? () => more : undefined,
    isCutShort: !more && !hasEnded && state?.key !== null,
  });
}
