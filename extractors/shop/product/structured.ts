import { decodeHTML } from 'entities';
import { compileFields } from '../../../src/extract/fields.js';
import { isJsonObject } from '../../../src/extract/json.js';
import { isAvailable } from '../../../src/extract/json-ld.js';
import type { Page } from '../../../src/extract/page.js';
import { isOfType, jsonLdIn, microdataIn, thingsOfType } from '../../../src/extract/structured.js';
import { webUrl } from '../../../src/text/url.js';
import { readStated } from '../stated.js';
import type { Evidence } from './evidence.js';
import { likeness } from './landmarks.js';
import { isChosenBy, namesVariant, skuInFragment } from './variant.js';
import { WEIGHTS } from './weights.js';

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
const { stated: STATED, ownProduct: OWN } = WEIGHTS;

const SALE_PRICE = {
  each: '$.priceSpecification',
  fields: {
    price: '$.price | text',
    currency: '$.priceCurrency | upper',
    type: '$.priceType | text',
    isPerUnit: '$.referenceQuantity.unitCode | test:^(KGM|LTR|GRM|MLT|MTR|MTK|MON|WEE|ANN|LBR|ONZ|OZA)',
    isForMembers: '$.validForMemberTier | exists',
    isRecurring: '$.billingDuration | exists',
    component: '$.priceComponentType | text',
    hasTax: '$.valueAddedTaxIncluded | boolean',
  },
} as const;

const OFFER = {
  price: ['$.price | text', '$.lowPrice | text', '$.Price | text'],
  currency: '$.priceCurrency | upper',
  availability: '$.availability | text',
  url: '$.url | text',
  sku: '$.sku | text',
  name: '$.name | text',
  isUsed: '$.itemCondition | text | test:"Used|Refurbished|Damaged"',
  specifications: SALE_PRICE,
  isForMembers: '$.validForMemberTier | exists',
  shipping: {
    each: '$.shippingDetails',
    fields: {
      amount: '$.shippingRate.value | number',
      currency: '$.shippingRate.currency | upper',
      isForMembers: '$.validForMemberTier | exists',
    },
  },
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
  /** A category's page can describe itself as a product, with a range of prices and no stock number. */
  isOneProduct: boolean;
  /** Every offer that counts is second-hand. */
  isUsed: boolean;
  /** The address asks for a stock number that none of the offers has. */
  lacksVariant: boolean;
  evidence: Evidence[];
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
        name && names.length > 0 ? Math.max(...names.map((other) => likeness(decodeHTML(name), other))) : OWN.unnamed;
      return (
        isNamed +
        (url && webUrl(url, page.url)?.pathname === page.url.pathname ? OWN.sameAddress : 0) +
        (offers.length + variants.length > 0 ? OWN.hasOffer : 0)
      );
    };
    const [main] = products.map((thing) => ({ thing, fit: fit(thing) })).sort((a, b) => b.fit - a.fit);
    const own =
      main && (main.fit >= OWN.amongSeveral || (products.length === 1 && main.fit > OWN.hasOffer)) ? main.thing : null;
    const loose =
      products.length === 0
        ? things.filter((thing) => isOfType(thing, 'Offer') || isOfType(thing, 'AggregateOffer'))
        : [];
    return own || loose.length === 1 ? [describe(own ?? { offers: loose }, source, page)] : [];
  });
}

function describe(thing: unknown, source: 'json-ld' | 'microdata', page: Page): Described {
  const product = readProduct(thing, page.context());
  const offers = [product, ...product.variants.map((variant) => readProduct(variant, page.context()))].flatMap(
    ({ offers: outer, innerOffers, url, sku, name }) =>
      [...innerOffers.flat(), ...outer].map((json) => {
        const offer = readOffer(json, page.context());
        const price = payablePrice(offer);
        const rates = offer.shipping.flatMap(({ amount, currency, isForMembers }) =>
          amount === null || isForMembers || (amount > 0 && currency && currency !== price?.currency) ? [] : amount,
        );
        return {
          price,
          // Rates that differ are for different places or speeds, and which is the buyer's is not known.
          shipping: new Set(rates).size === 1 ? (rates[0] ?? null) : null,
          identity: [offer.sku ?? sku, offer.name ?? name, webUrl(offer.url ?? url, page.url)?.search].join(),
          isUsed: offer.isUsed,
          inStock: isAvailable(offer.availability),
          isChosen: isChosenBy(page.url, webUrl(offer.url ?? url, page.url), offer.sku ?? sku),
          isHere: (webUrl(offer.url, page.url)?.pathname ?? page.url.pathname) === page.url.pathname,
          isOfVariant: product.variants.length > 0 || namesVariant(webUrl(offer.url, page.url)),
          sku: offer.sku ?? sku,
        };
      }),
  );
  // The address can name one variant. Otherwise the new ones that can be bought are the ones that count.
  const relevant = preferring(offers, ({ isChosen }) => isChosen);
  const priced = relevant.filter(({ price }) => price);
  const counted = preferring(
    preferring(priced, ({ isUsed }) => !isUsed),
    ({ inStock }) => inStock !== false,
  );
  /** For each amount, the first offer that counts. */
  const firsts = new Map(counted.toReversed().map((offer) => [offer.price?.amount ?? 0, offer]));
  const lowest = [...firsts.keys()].reduce((least, amount) => Math.min(least, amount), Number.POSITIVE_INFINITY);
  const isNamed = relevant.length < offers.length && firsts.size === 1;
  const weightOf = (offer: (typeof offers)[number], amount: number): number => {
    if (offer !== firsts.get(amount)) return 0;
    if (firsts.size === 1) return STATED[source] + (isNamed ? STATED.namedOffer : 0);
    return amount === lowest ? STATED.lowestOffer : STATED.otherOffer;
  };
  const canBuyAny = counted.some((offer) => offer.inStock);
  const rivals = offers.flatMap(({ price, inStock }) =>
    price && (isNamed || (inStock === false && canBuyAny)) && !firsts.has(price.amount) ? price.amount : [],
  );
  const skus = new Set(offers.flatMap(({ sku }) => sku ?? []));
  const hasChosen = offers.some(({ isChosen }) => isChosen);
  const hasVariants = skus.size > 1 || offers.some(({ isOfVariant }) => isOfVariant);
  const twins = new Map<string, number>();
  const stock = preferring(relevant, ({ isUsed }) => !isUsed).flatMap(({ inStock }) => inStock ?? []);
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
    isOneProduct:
      product.sku !== null ||
      product.variants.length > 0 ||
      (product.offers.length <= 1 &&
        !product.offers.some((offer) => isJsonObject(offer) && isOfType(offer, 'AggregateOffer'))) ||
      (offers.every(({ isHere }) => isHere) && firsts.size === 1 && offers.length > 1),
    isUsed: counted.length > 0 && counted.every(({ isUsed }) => isUsed),
    lacksVariant: skuInFragment(page.url) !== undefined && skus.size > 0 && !hasChosen,
    evidence: offers.flatMap((offer): Evidence[] => {
      const { price, identity, inStock, shipping } = offer;
      twins.set(identity, (twins.get(identity) ?? 0) + 1);
      if (!price) return [];
      const key = `${source}#${identity.slice(0, 160)}#${twins.get(identity)}`;
      return [
        {
          ...price,
          source,
          key,
          inStock,
          shipping,
          rivals,
          variant: hasChosen ? 'named' : hasVariants ? 'lacking' : undefined,
          weight: weightOf(offer, price.amount),
          label: "The page's product data",
        },
      ];
    }),
  };
}

/** What anyone pays today, with tax where the offer gives both. */
function payablePrice({
  price,
  currency,
  specifications,
  isForMembers,
}: ReturnType<typeof readOffer>): ReturnType<typeof readStated> {
  if (isForMembers) return null;
  const whole = specifications.filter(
    (one) =>
      !one.isPerUnit &&
      !one.isForMembers &&
      !one.isRecurring &&
      !/List|Strike|MSRP|SRP|Installment|Downpayment|Subscription|Fee/i.test(`${one.type} ${one.component}`),
  );
  const [sale] = preferring(whole, ({ hasTax }) => hasTax !== false);
  const isQualified = specifications.some(
    (one) => Number(one.price) === Number(price) && (one.isForMembers || one.hasTax === false),
  );
  return readStated(
    (isQualified ? sale?.price : null) ?? price ?? sale?.price ?? null,
    currency ?? sale?.currency ?? null,
  );
}

/** Those that pass the test, or all if none does. */
function preferring<Offer>(offers: Offer[], test: (offer: Offer) => boolean): Offer[] {
  return offers.some(test) ? offers.filter(test) : offers;
}
