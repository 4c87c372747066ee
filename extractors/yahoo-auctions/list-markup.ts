import { textOf } from '../../src/extract/dom.js';
import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { type SalvagedCard, salvageCards } from '../../src/extract/salvage.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, needsBrowser, type Reading } from '../../src/model/reading.js';
import { japanTime } from '../../src/text/dates.js';
import { parseMarkedPrice } from '../../src/text/price.js';
import { isWhole } from '../whole.js';
import { isSoldSearch, listingId, listingUrl } from './urls.js';

const NO_MATCH = /に一致する商品は(見つかりませんでした|ありません)/;

/** Data attributes, which outlive class names. `-buynowprice` is left out because it is before tax. */
const ATTRIBUTES = {
  id: 'a@data-auction-id',
  title: 'a@data-auction-title | text',
  imageUrl: 'a@data-auction-img | url',
  price: 'a@data-auction-price | number',
  isFlea: 'a@data-auction-isflea | boolean',
  isFreeShipping: 'a@data-auction-isfreeshipping | boolean',
  endTime: 'div@data-auction-endtime | number',
  seller: 'div@data-auction-auc-seller-id',
  tracking: 'a@data-cl-params',
} as const;

const readAttributes = compileFields(ATTRIBUTES);

const readProducts = compileFields({
  cards: {
    each: 'li.Product',
    fields: {
      ...ATTRIBUTES,
      prices: { each: '.Product__price', fields: { text: '', value: '.Product__priceValue | price' } },
      postage: '.Product__postage',
      bidsCount: '.Product__bid | number',
    },
  },
});

const readPager = compileFields({
  link: ['.Pager__list--next a@href | url', 'a[data-cl-params*="_cl_link:next"]@href | url'],
});

const readRendered = compileFields({
  cards: {
    each: '#searchItems li:has(a[data-cl-params*="_cl_vmodule:aal"]):has([data-grid-item-title])',
    fields: {
      link: 'a[href*="/auction/"], a[href*="/item/"]@href | url',
      title: '[data-grid-item-title]',
      imageUrl: 'img@src | url',
      bidsCount: ['[aria-label="入札件数"] | number', ':has(> [aria-label="入札件数"]) | number'],
      text: '| drop:[data-grid-item-title]',
    },
  },
  isShell: 'script#__NEXT_DATA__ | exists',
});

type Product = ReturnType<typeof readProducts>['cards'][number];

/** Reads the results from the markup: the `li.Product` cards, the rendered grid, or whatever links to listings. */
export function readListMarkup(page: Page): Reading {
  if (page.part('class', 'Notice__wandQuery') || page.part('class', 'Empty__title')) return empty();

  const list = page.part('class', 'Products__items');
  const { cards } = readProducts(list ?? page.document, page.context());
  const listings = toListings(cards.map((card) => fromProduct(card, page)));
  const hasShownPrices = cards.some((card) => card.prices.some(({ value }) => value));
  if (hasShownPrices && isWhole(listings, new Set(cards.map((card) => card.id ?? card)).size)) {
    return found(listings, { next: nextPage(page, page.part('class', 'Pager__list--next')) });
  }

  if (NO_MATCH.test(textOf(page.document, (element) => element.name === 'a'))) return empty();
  const next = nextPage(page, page.document);
  const rendered = readRendered(page.document, page.context());
  const drawn = toListings(rendered.cards.map((card) => fromRendered(card, page)));
  if (isWhole(drawn, rendered.cards.length)) return found(drawn, { next });

  const salvaged = page.status === 200 ? salvageCards(page.document, listingId, page.context()) : [];
  if (salvaged.length === 0 && rendered.isShell && page.status === 200) return needsBrowser();
  return found(toListings(salvaged.map((card) => fromSalvagedCard(card, page))), { degraded: true, next });
}

function nextPage(page: Page, scope: unknown): Reading['next'] {
  const { link } = readPager(scope, page.context());
  const offset = link && new URL(link).searchParams.get('b');
  return offset ? { b: offset } : undefined;
}

interface Terms {
  id: string | null;
  price: number | null;
  buyNowPrice: number | null;
  isFlea?: boolean | null;
  endTime?: number | null;
}

/** A fixed-price listing shows the same figure as its current and its buy-now price. */
function offer({ id, price, buyNowPrice, isFlea, endTime = null }: Terms, page: Page): ListingDraft {
  const isFixed = isFlea || id?.startsWith('z') || price === buyNowPrice || page.url.searchParams.get('fixed') === '1';
  return {
    site: 'yahoo-auctions',
    id,
    url: id && listingUrl(id, isFlea ?? undefined),
    price,
    currency: 'JPY',
    buyNowPrice,
    listingType: isFixed ? 'fixed' : 'auction',
    endsAt: isFixed ? null : japanTime(endTime),
    inStock: !isSoldSearch(page.url),
  };
}

function fromProduct(card: Product, page: Page): ListingDraft {
  const shown = (label: string): number | null =>
    card.prices.find(({ text }) => text?.startsWith(label))?.value?.amount ?? null;
  // The fixed-price tab shows one price, with no label and no bid count.
  const isFixedPriceTab = card.prices.length === 1 && card.bidsCount === null && /^\d/.test(card.prices[0]?.text ?? '');
  const buyNowPrice = isFixedPriceTab ? shown('') : shown('即決');
  return {
    ...offer({ ...card, price: shown('現在') ?? card.price ?? buyNowPrice, buyNowPrice }, page),
    title: card.title,
    imageUrl: card.imageUrl,
    shippingPrice: card.isFreeShipping ? 0 : shippingIn(card.postage ?? ''),
    bidsCount: card.bidsCount,
    seller: card.seller,
    sponsored: card.tracking?.includes('_cl_vmodule:sfdu'),
  };
}

function labelled(label: string, text: string): number | null {
  return parseMarkedPrice(new RegExp(`${label}\\s*([\\d,]+\\s*円)`).exec(text)?.[1] ?? '')?.amount ?? null;
}

function shippingIn(text: string): number | null {
  return labelled('送料', text) ?? (text.includes('送料無料') ? 0 : null);
}

function fromRendered(card: ReturnType<typeof readRendered>['cards'][number], page: Page): ListingDraft {
  const text = card.text ?? '';
  const buyNowPrice = labelled('即決', text);
  const id = card.link && listingId(new URL(card.link));
  return {
    ...offer({ id, price: labelled('(?:現在|落札)', text) ?? buyNowPrice, buyNowPrice }, page),
    title: card.title,
    imageUrl: card.imageUrl,
    shippingPrice: shippingIn(text),
    bidsCount: card.bidsCount,
  };
}

function fromSalvagedCard(card: SalvagedCard, page: Page): ListingDraft {
  const attributes = readAttributes(card.element, page.context());
  const text = card.lines.join(' ');
  const price = attributes.price ?? labelled('(?:現在|落札)', text) ?? card.prices[0]?.amount ?? null;
  return {
    ...offer({ ...attributes, id: card.id, price, buyNowPrice: labelled('即決', text) }, page),
    title: attributes.title ?? card.title,
    imageUrl: card.imageUrl,
    shippingPrice: attributes.isFreeShipping ? 0 : shippingIn(text),
    seller: attributes.seller,
  };
}
