import { compileFields } from '../../src/extract/fields.js';
import { findProduct, isAvailable } from '../../src/extract/json-ld.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, gone, type Reading, unreadable } from '../../src/model/reading.js';
import { cheapestOffer } from './offers.js';
import { listingUrl, SITE } from './urls.js';

const readMarkup = compileFields({
  title: 'h1',
  imageUrl: 'meta[property="og:image"]@content | url',
  prices: '.text-price-detail:not(.strike, .price-old) | all',
  canBuy: '.btn_buy, .cart1 | exists',
  isSoldOut: '.waitbtn | exists',
});

export function readItem(id: string, page: Page): Reading {
  if (page.status === 404 || page.status === 410) return gone();
  const markup = readMarkup(page.document, page.context());
  const product = findProduct(page);
  const offers = product?.offers ?? [];
  const onSale = offers.flatMap(({ price, availability }) =>
    price && isAvailable(availability) !== false ? price : [],
  );
  const offer = cheapestOffer(markup.prices) ?? (onSale.length > 0 ? { price: Math.min(...onSale) } : null);
  const isSoldOut =
    !markup.canBuy && (markup.isSoldOut || (offers.some(({ availability }) => availability) && onSale.length === 0));
  if (!offer && !isSoldOut) return unreadable('sent a product page with no price');
  return found(
    toListings([
      {
        ...offer,
        site: SITE,
        id,
        url: listingUrl(id),
        title: product?.title ?? markup.title,
        imageUrl: product?.imageUrl ?? markup.imageUrl,
        currency: 'JPY',
        listingType: 'fixed',
        inStock: !isSoldOut,
      },
    ]),
  );
}
