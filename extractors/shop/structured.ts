import { decodeHTML } from 'entities';
import { compileFields } from '../../src/extract/fields.js';
import { isAvailable } from '../../src/extract/json-ld.js';
import type { Page } from '../../src/extract/page.js';
import { isOfType, jsonLdIn, microdataIn, thingsOfType } from '../../src/extract/structured.js';
import { type Price, parsePrice } from '../../src/model/price.js';
import { webUrl } from '../../src/model/url.js';
import type { Evidence } from './evidence.js';
import { likeness } from './landmarks.js';

const PRODUCT_TYPES = [
  'ProductGroup',
  'Product',
  'IndividualProduct',
  'ProductModel',
  'Book',
  'Vehicle',
  'Car',
  'VideoGame',
];
const WEIGHTS = { 'json-ld': 3, microdata: 2.6 };

const SALE_PRICE = {
  each: '$.priceSpecification',
  fields: {
    price: '$.price | text',
    currency: '$.priceCurrency | upper',
    type: '$.priceType | text',
    isPerUnit: '$.referenceQuantity.unitCode | test:^(KGM|LTR|GRM|MLT|MTR|MTK)',
  },
} as const;

const OFFER = {
  price: ['$.price | text', '$.lowPrice | text', '$.Price | text'],
  currency: '$.priceCurrency | upper',
  availability: '$.availability | text',
  url: '$.url | text',
  sku: '$.sku | text',
  specifications: SALE_PRICE,
  shipping: '$.shippingDetails.shippingRate.value | number',
} as const;

const readOffer = compileFields(OFFER);

const readProduct = compileFields({
  name: '$.name | text',
  url: ['$.url | text', '$["@id"] | text'],
  sku: '$.sku | text',
  description: '$.description | text',
  imageUrl: ['$.image | url', '$.image.url | url', '$.image[0].url | url', '$.image.contentUrl | url'],
  rating: '$.aggregateRating.ratingValue | price | path:amount | number',
  bestRating: '$.aggregateRating.bestRating | number',
  variants: { each: '$.hasVariant', value: '$' },
  offers: { each: '$.offers', value: '$' },
  innerOffers: [
    { each: '$.offers.offers', value: '$' },
    { each: '$.offers[*].offers', value: '$' },
  ],
});

export interface Described {
  name: string | null;
  description: string | null;
  imageUrl: string | null;
  /** Out of five. */
  rating: number | null;
  inStock: boolean | null;
  evidence: Evidence[];
}

/** schema.org asks for a decimal dot, so "1.250" is ambiguous only in that shops also write prices as they show them. */
export function readStated(text: string | null, currency: string | null): Price | null {
  const price =
    /^\d+\.(\d{1,2}|\d{4,}|000)$/.test(text ?? '') && !/^\d{1,3}\.000$/.test(text ?? '')
      ? { amount: Number(text), currency: null }
      : parsePrice(text);
  const stated = currency && /^[A-Z]{3}$/.test(currency) ? currency : null;
  return price && price.amount > 0
    ? { amount: Math.round(price.amount * 1000) / 1000, currency: stated ?? price.currency }
    : null;
}

/** What JSON-LD and microdata say of the page's own product. `names` tell it from the others on the page. */
export function describedProducts(page: Page, names: string[]): Described[] {
  const scopes = [page.document];
  const sources = { 'json-ld': jsonLdIn(scopes, ''), microdata: microdataIn(scopes, '', page.url) };
  return (['json-ld', 'microdata'] as const).flatMap((source) => {
    const things = sources[source].filter((thing) => !isOfType(thing, 'ItemList'));
    const products = [...new Set(PRODUCT_TYPES.flatMap((type) => thingsOfType(things, type)))];
    const fit = (thing: Record<string, unknown>): number => {
      const { name, url, offers, variants } = readProduct(thing, page.context());
      const isNamed =
        name && names.length > 0 ? Math.max(...names.map((other) => likeness(decodeHTML(name), other))) : 0.4;
      return (
        isNamed +
        (url && webUrl(url, page.url)?.pathname === page.url.pathname ? 0.5 : 0) +
        (offers.length + variants.length > 0 ? 0.25 : 0)
      );
    };
    const [main] = products.map((thing) => ({ thing, fit: fit(thing) })).sort((a, b) => b.fit - a.fit);
    // Among several, one that is not named like the page is a recommendation.
    const own = main && (main.fit >= 0.7 || (products.length === 1 && main.fit > 0.25)) ? main.thing : null;
    const loose =
      products.length === 0
        ? things.filter((thing) => isOfType(thing, 'Offer') || isOfType(thing, 'AggregateOffer'))
        : [];
    return own || loose.length === 1 ? [describe(own ?? { offers: loose }, source, page)] : [];
  });
}

function describe(thing: unknown, source: keyof typeof WEIGHTS, page: Page): Described {
  const product = readProduct(thing, page.context());
  const offers = [product, ...product.variants.map((variant) => readProduct(variant, page.context()))].flatMap(
    ({ offers: outer, innerOffers, url, sku }) =>
      [...innerOffers.flat(), ...outer].map((json) => {
        const offer = readOffer(json, page.context());
        const sale = offer.specifications.find(
          ({ type, isPerUnit }) => !isPerUnit && !/List|Strike|MSRP|SRP/i.test(type ?? ''),
        );
        const price = readStated(offer.price ?? sale?.price ?? null, offer.currency ?? sale?.currency ?? null);
        return {
          price,
          inStock: isAvailable(offer.availability),
          isChosen: isChosenBy(page.url, offer.url ?? url, offer.sku ?? sku),
        };
      }),
  );
  // The address can name one variant. Otherwise those that can be bought are the ones that count.
  const chosen = offers.filter((offer) => offer.isChosen);
  const relevant = chosen.length > 0 ? chosen : offers;
  const stocked = relevant.filter((offer) => offer.inStock !== false);
  const prices = [
    ...new Map(
      (stocked.some(({ price }) => price) ? stocked : relevant).flatMap(({ price }) =>
        price ? [[price.amount, price] as const] : [],
      ),
    ).values(),
  ];
  const lowest = Math.min(...prices.map(({ amount }) => amount));
  const weightOf = ({ amount }: Price): number =>
    prices.length === 1
      ? WEIGHTS[source] + (chosen.length > 0 && chosen.length < offers.length ? 4 : 0)
      : amount === lowest
        ? 2.4
        : 1.5;
  const stock = relevant.flatMap(({ inStock }) => inStock ?? []);
  return {
    name: product.name && decodeHTML(product.name),
    description: product.description && decodeHTML(product.description).replace(/<[^<>]*>/g, ' '),
    imageUrl: product.imageUrl,
    rating:
      product.rating &&
      Math.round(
        (product.rating / (product.bestRating || (product.rating > 10 ? 100 : product.rating > 5 ? 10 : 5))) * 500,
      ) / 100,
    inStock: stock.length > 0 ? stock.includes(true) : null,
    evidence: prices.map((price, index) => ({
      ...price,
      source,
      key: `${source}#${index + 1}`,
      weight: weightOf(price),
      label: "The page's product data",
    })),
  };
}

function isChosenBy(pageUrl: URL, offerUrl: string | null, sku: string | null): boolean {
  const own = [...(webUrl(offerUrl, pageUrl)?.searchParams ?? [])];
  return (
    (own.length > 0 && own.every(([name, value]) => pageUrl.searchParams.get(name) === value)) ||
    (sku !== null && [...pageUrl.searchParams.values()].includes(sku))
  );
}
