import { compileFields } from './fields.js';
import type { Page } from './page.js';
import { jsonLdIn } from './structured.js';

const OFFER = {
  url: '$.url | text',
  price: '$.price | number',
  currency: '$.priceCurrency | text',
  availability: '$.availability | text',
  shipping: ['$.shippingDetails.shippingRate.value | number', '$.shippingDetails[0].shippingRate.value | number'],
} as const;

const readProduct = compileFields({
  title: '$.name | text',
  description: '$.description | raw',
  imageUrl: ['$.image | url', '$.image.url | url'],
  rating: '$.aggregateRating.ratingValue | number',
  offers: { each: '$.offers', fields: OFFER },
});

export type JsonLdProduct = ReturnType<typeof readProduct>;

export function findProduct(page: Page): JsonLdProduct | null {
  const [product] = jsonLdIn([page.document], 'Product');
  return product ? readProduct(product, page.context()) : null;
}

/** Whether a schema.org availability means that the thing can be ordered. */
export function isAvailable(availability: string | null | undefined): boolean | null {
  return availability ? !/OutOfStock|SoldOut|Discontinued/i.test(availability) : null;
}
