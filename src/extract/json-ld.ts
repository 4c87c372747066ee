import { compileFields } from './fields.js';
import { isRecord, parseJson } from './json.js';
import type { Page } from './page.js';

const MAX_DEPTH = 12;

const readScripts = compileFields({ scripts: { each: 'script[type="application/ld+json"]', value: '| raw' } });

/** Every JSON-LD object of one schema.org type on the page, however deeply it is nested. */
export function findJsonLd(page: Page, type: string): Record<string, unknown>[] {
  const { scripts } = readScripts(page.document, page.context());
  return scripts.flatMap((script) => collect(parseJson(script), type, 0));
}

function collect(value: unknown, type: string, depth: number): Record<string, unknown>[] {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  if (isRecord(value) && [value['@type']].flat().includes(type)) return [value];
  return Object.values(value).flatMap((member) => collect(member, type, depth + 1));
}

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
  const [product] = findJsonLd(page, 'Product');
  return product ? readProduct(product, page.context()) : null;
}

/** Whether a schema.org availability means that the thing can be ordered. */
export function isAvailable(availability: string | null | undefined): boolean | null {
  return availability ? !/OutOfStock|SoldOut|Discontinued/i.test(availability) : null;
}
