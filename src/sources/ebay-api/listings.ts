import { listingUrl } from '../../../extractors/ebay/urls.js';
import { compileFields } from '../../extract/fields.js';
import type { ListingDraft } from '../../model/listing.js';

/** A foreign listing's `value` is a conversion, which moves with the exchange rate. */
const AMOUNT = {
  amount: ['$.convertedFromValue | number', '$.value | number'],
  currency: ['$.convertedFromCurrency | text', '$.currency | text'],
} as const;

const readItem = compileFields({
  id: ['$.legacyItemId | text', '$.itemId | text'],
  title: '$.title | text',
  imageUrl: '$.image.imageUrl | url',
  price: { in: '$.price', fields: AMOUNT },
  bid: { in: '$.currentBidPrice', fields: AMOUNT },
  shipping: { in: '$.shippingOptions[0].shippingCost', fields: AMOUNT },
  options: { each: '$.buyingOptions', value: '| text' },
  bidsCount: '$.bidCount | number',
  endsAt: '$.itemEndDate | text',
  listedAt: ['$.itemOriginDate | text', '$.itemCreationDate | text'],
  availability: '$.estimatedAvailabilities[0].estimatedAvailabilityStatus | text',
  condition: '$.condition | text',
  seller: '$.seller.username | text',
});

export function fromApiItem(json: unknown, site: URL, now: Date): ListingDraft {
  const {
    id: given,
    price,
    bid,
    shipping,
    options,
    availability,
    endsAt,
    ...item
  } = readItem(json, { url: site, hints: {}, now });
  const id = given && (/^v1\|(\d+)\|/.exec(given)?.[1] ?? given);
  const isAuction = options.includes('AUCTION');
  const shown = isAuction ? (bid ?? price) : price;
  const hasEnded = endsAt !== null && Date.parse(endsAt) <= now.getTime();
  return {
    ...item,
    site: 'ebay',
    id,
    url: id && listingUrl(id, site),
    price: shown?.amount,
    currency: shown?.currency,
    buyNowPrice:
      isAuction && options.includes('FIXED_PRICE') && price?.currency === shown?.currency ? price?.amount : null,
    shippingPrice: shipping?.amount === 0 || shipping?.currency === shown?.currency ? shipping?.amount : null,
    listingType: isAuction ? 'auction' : 'fixed',
    endsAt: isAuction ? endsAt : null,
    inStock: !hasEnded && availability !== 'OUT_OF_STOCK',
  };
}
