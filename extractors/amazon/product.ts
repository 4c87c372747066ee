import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, type Reading, unreadable } from '../../src/model/reading.js';
import { Outline } from '../shop/outline.js';
import { readProduct as readAsShop } from '../shop/product/read.js';
import { PRICE_PARTS, priceFrom } from './prices.js';
import { currencyAt, listingId, listingUrl } from './urls.js';

const HEADLINE = ':is(#corePriceDisplay_desktop_feature_div, #corePrice_desktop, #apex_desktop)';

const USED_OFFER = ':is(#usedBuySection, #usedAccordionRow)';

/** Struck prices, unit prices and other products use the same classes, so a price counts only in these places. */
const readFields = compileFields({
  title: ['span#productTitle', '#title, #ebooksProductTitle, #btAsinTitle'],
  // The canonical link can name another variant.
  asin: 'input#ASIN@value',
  headline: [
    { in: `${HEADLINE} :is(.priceToPay, .apexPriceToPay)`, fields: PRICE_PARTS },
    {
      in: ':is(#buybox, #desktop_buybox, #centerCol, #usedBuySection) :is(.priceToPay, .apexPriceToPay)',
      fields: PRICE_PARTS,
    },
    { in: '#corePrice_feature_div .a-price:not(.a-text-price)', fields: PRICE_PARTS },
  ],
  plain: [
    '#priceblock_dealprice, #priceblock_saleprice | price',
    '#priceblock_ourprice, #priceblock_pospromoprice | price',
    '#price_inside_buybox, #newBuyBoxPrice, #kindle-price | price',
    ':is(#buybox, #buyNewSection, #usedBuySection) :is(span#price, .offer-price) | price',
    '#tmmSwatches .selected .a-color-price | price',
  ],
  isUnavailable: '#outOfStock | exists',
  hasNoOffer: '#unqualifiedBuyBox, #buybox-see-all-buying-choices | exists',
  isBuyable: '#add-to-cart-button, #add-to-cart-button-ubb, #buy-now-button, #one-click-button | exists',
  isUsed: `${USED_OFFER}, #add-to-cart-button-ubb | exists`,
  isAlsoNew: `#add-to-cart-button:not(${USED_OFFER} *), [id^="newAccordionRow"] | exists`,
  shipping: '#mir-layout-DELIVERY_BLOCK span@data-csa-c-delivery-price',
  imageUrl: ['#landingImage@data-old-hires | url', '#landingImage, #imgBlkFront, #ebooksImgBlkFront@src | url'],
  rating: '#acrPopover@title | match:"(\\d[.,]\\d)" | price | path:amount | number',
  seller: '#sellerProfileTriggerId',
  description: ['#feature-bullets li | join:" "', '#productDescription', '#bookDescription_feature_div'],
});

export function readProduct(page: Page): Reading {
  const context = page.context({ currency: currencyAt(page.url) });
  const { headline, plain, isUnavailable, hasNoOffer, isBuyable, isUsed, isAlsoNew, asin, shipping, ...product } =
    readFields(page.document, context);
  const id = asin ?? listingId(page.url);
  // On these pages every price belongs to another product.
  const hasNoPrice = !isBuyable && (isUnavailable || hasNoOffer);
  const price = hasNoPrice ? null : (priceFrom(headline, context.hints) ?? plain);
  if (!product.title) return readUnknownLayout(page, id);
  if (!price && !hasNoPrice) return unreadable('sent a product page with no price and no sign that it is unavailable');
  const delivery =
    shipping && /\d/.test(shipping)
      ? priceFrom({ offscreen: shipping, symbol: null, whole: null, fraction: null }, context.hints)
      : null;
  return found(
    toListings([
      {
        ...product,
        site: 'amazon',
        id,
        url: id && listingUrl(id, page.url),
        price: price?.amount,
        currency: price?.currency,
        // "Free" usually holds only above some order value, so only a stated cost is taken.
        shippingPrice: delivery?.currency === price?.currency ? delivery?.amount : null,
        listingType: 'fixed',
        inStock: isBuyable ? true : isUnavailable ? false : null,
        condition: price && (isUsed && !isAlsoNew ? 'used' : null),
      },
    ]),
  );
}

/** Some departments, such as music, have pages of their own. They are read as any shop's would be. */
function readUnknownLayout(page: Page, id: string | null): Reading {
  const priced = readAsShop(page, new Outline(page.document), undefined).reading.listings.filter(
    ({ price }) => price !== null,
  );
  if (!id || priced.length === 0) return unreadable('sent a page with no product on it');
  return found(
    priced.map((listing) => ({ ...listing, site: 'amazon', id, url: listingUrl(id, page.url), seller: null })),
    { degraded: true },
  );
}
