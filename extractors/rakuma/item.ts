import { compileFields } from '../../src/extract/fields.js';
import { findProduct, isAvailable } from '../../src/extract/json-ld.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, gone, type Reading, unreadable } from '../../src/model/reading.js';
import { listingUrl, SITE } from './urls.js';

const readMarkup = compileFields({
  isSold: '.photo-box__soldout_ribbon, .soldout-section | exists',
  canBuy: 'a.btn_buy | exists',
  condition: 'th:contains("商品の状態") + td',
  shippingPayer: 'th:contains("配送料の負担") + td',
});

export function readItem(id: string, page: Page): Reading {
  const product = findProduct(page);
  const [offer] = product?.offers ?? [];
  if (!product || !offer?.price)
    return page.status === 404 || page.status === 410 ? gone() : unreadable('sent a listing page with no price');
  const { isSold, canBuy, condition, shippingPayer } = readMarkup(page.document, page.context());
  return found(
    toListings([
      {
        ...product,
        site: SITE,
        id,
        url: listingUrl(id),
        price: offer.price,
        currency: 'JPY',
        shippingPrice: shippingPayer?.includes('送料込') ? 0 : null,
        listingType: 'fixed',
        // The structured data is reported to say InStock after a sale.
        inStock: !isSold && (isAvailable(offer.availability) ?? (canBuy || null)),
        condition,
      },
    ]),
  );
}
