import { compileFields } from '../../src/extract/fields.js';
import { findProduct, isAvailable } from '../../src/extract/json-ld.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, gone, needsBrowser, type Reading, unreadable } from '../../src/model/reading.js';
import { listingUrl } from './urls.js';

const PRICE = '[data-testid="price"], [data-testid="product-price"]';

const readItemFields = compileFields({
  heading: ['[data-testid="name"] h1', '[data-testid="display-name"] h1'],
  sharedTitle: 'meta[property="og:title"]@content | text',
  imageUrl: 'meta[property="og:image"]@content | url',
  amount: 'meta[name="product:price:amount"], meta[property="product:price:amount"]@content | number',
  currency: 'meta[name="product:price:currency"], meta[property="product:price:currency"]@content',
  // Visitors abroad see a converted price, with the yen amount in a section of its own.
  shown: ['[data-testid="converted-currency-section"] | match:[¥￥] ?[\\d,]+ | price', `${PRICE} | price`],
  isBid: `:is(${PRICE}):contains("現在"), [data-testid="checkout-button"]:contains("入札") | exists`,
  button: '[data-testid="checkout-button"]',
  notice: ['.merEmptyState', 'main p'],
  isApp: 'script[src*="/_next/"] | exists',
});

export function readItem(id: string, page: Page): Reading {
  const item = readItemFields(page.document, page.context());
  const product = findProduct(page);
  const offer = product?.offers[0];
  const price = [
    { amount: item.amount, currency: item.currency },
    { amount: offer?.price, currency: offer?.currency },
    item.shown,
  ].find((candidate) => candidate?.amount && candidate.currency);

  if (!price) {
    if (page.status === 404 || /削除されています|ページが見つかりませんでした/.test(item.notice ?? '')) return gone();
    return item.isApp && page.status === 200 ? needsBrowser() : unreadable('sent a listing page with no price');
  }
  return found(
    toListings([
      {
        site: 'mercari',
        id,
        url: listingUrl(id),
        title: item.heading ?? product?.title ?? item.sharedTitle?.replace(/ by (メルカリ|Mercari)$/, ''),
        imageUrl: product?.imageUrl ?? item.imageUrl,
        price: price.amount,
        currency: price.currency,
        // The page that comes without scripts shows neither the format nor whether it is sold.
        listingType: item.isBid ? 'auction' : item.shown && 'fixed',
        inStock: isAvailable(offer?.availability) ?? (item.button ? !item.button.includes('売り切れ') : null),
        description: product?.description,
      },
    ]),
  );
}
