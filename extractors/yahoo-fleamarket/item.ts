import { compileFields } from '../../src/extract/fields.js';
import { findProduct, isAvailable } from '../../src/extract/json-ld.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { found, gone, type Reading, unreadable } from '../../src/model/reading.js';
import { japanTime } from '../../src/text/dates.js';
import { listingUrl, SITE } from './urls.js';

const readData = compileFields({
  item: {
    in: '$.props.initialState.itemsState.items.item',
    fields: {
      title: '$.title | text',
      imageUrl: '$.images[0].url | url',
      price: '$.price | number',
      hasNoPrice: '$.noPriceItem | boolean',
      status: '$.status | text',
      openDate: '$.openDate | text',
      purchaseDate: '$.purchaseDate | text',
      condition: '$.condition.text | text',
      seller: '$.seller.id | text',
      description: '$.description | raw',
    },
  },
});

const readWording = compileFields({ text: 'body | drop:script' });

export function readItem(id: string, data: unknown, page: Page): Reading {
  const draft = fromData(data, page) ?? fromStructuredData(page);
  if (draft) {
    const terms = { currency: 'JPY', shippingPrice: 0, listingType: 'fixed' } as const;
    return found(toListings([{ ...draft, ...terms, site: SITE, id, url: listingUrl(id) }]));
  }
  const isDeleted = readWording(page.document, page.context()).text?.includes('この商品は存在しません');
  return isDeleted ? gone() : unreadable('sent a listing page with no price');
}

function fromData(data: unknown, page: Page): ListingDraft | null {
  const { item } = readData(data, page.context());
  if (!item?.title || !(item.price || item.hasNoPrice)) return null;
  return {
    ...item,
    price: item.hasNoPrice ? null : item.price,
    inStock: item.status === null ? null : item.status === 'OPEN',
    soldAt: item.status === 'SOLD' ? japanTime(item.purchaseDate) : null,
    listedAt: japanTime(item.openDate),
  };
}

function fromStructuredData(page: Page): ListingDraft | null {
  const product = findProduct(page);
  const [offer] = product?.offers ?? [];
  return product && offer?.price ? { ...product, price: offer.price, inStock: isAvailable(offer.availability) } : null;
}
