import { compileFields } from '../../src/extract/fields.js';
import { findProduct, isAvailable } from '../../src/extract/json-ld.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, type Reading, unreadable } from '../../src/model/reading.js';
import { japanTime } from '../../src/text/dates.js';
import { listingUrl } from './urls.js';

const readItemData = compileFields({
  item: {
    in: '$.props.pageProps.initialState.item.detail.item',
    fields: {
      title: '$.title | text',
      imageUrl: '$.img[0].image | url',
      // For a store, `price` and `bidorbuy` are before tax.
      price: ['$.taxinPrice | number', '$.price | number'],
      buyNowPrice: ['$.taxinBidorbuy | number', '$.bidorbuy | number'],
      bidsCount: '$.bids | number',
      status: '$.status | text',
      startTime: '$.startTime | text',
      endTime: '$.endTime | text',
      shippingPayer: '$.chargeForShipping | text',
      condition: '$.conditionName | text',
      seller: '$.seller.aucUserId | text',
      description: { each: '$.description', value: '| text' },
    },
  },
});

export function readItem(id: string, data: unknown, page: Page): Reading {
  const { item } = readItemData(data, page.context());
  if (!item?.price) return readStructuredData(id, page);
  const isOpen = item.status === 'open';
  const isFixed = item.price === item.buyNowPrice;
  return found(
    toListings([
      {
        site: 'yahoo-auctions',
        id,
        url: listingUrl(id),
        title: item.title,
        imageUrl: item.imageUrl,
        price: item.price,
        currency: 'JPY',
        buyNowPrice: item.buyNowPrice || null,
        shippingPrice: item.shippingPayer === 'seller' ? 0 : null,
        listingType: isFixed ? 'fixed' : 'auction',
        bidsCount: item.bidsCount,
        endsAt: isFixed ? null : japanTime(item.endTime),
        // An auction that ended with no bids still shows its start price.
        soldAt: item.status === 'closed' && item.bidsCount ? japanTime(item.endTime) : null,
        inStock: item.status === null ? null : isOpen,
        condition: item.condition,
        seller: item.seller,
        listedAt: japanTime(item.startTime),
        description: item.description.join('\n') || null,
      },
    ]),
  );
}

function readStructuredData(id: string, page: Page): Reading {
  const product = findProduct(page);
  const [offer] = product?.offers ?? [];
  if (!product || !offer?.price) return unreadable('sent a listing page with no price');
  const listings = toListings([
    {
      site: 'yahoo-auctions',
      id,
      url: listingUrl(id),
      title: product.title,
      imageUrl: product.imageUrl,
      price: offer.price,
      currency: offer.currency ?? 'JPY',
      shippingPrice: offer.shipping,
      listingType: 'auction',
      inStock: isAvailable(offer.availability),
      description: product.description,
    },
  ]);
  return found(listings, { degraded: true });
}
