import { selectAll } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { decodeHTML } from 'entities';
import { textOf, tidy } from '../../../src/extract/dom.js';
import { embeddedJson } from '../../../src/extract/embedded-json.js';
import { isJsonObject } from '../../../src/extract/json.js';
import { isAvailable } from '../../../src/extract/json-ld.js';
import type { Page } from '../../../src/extract/page.js';
import { jsonLdIn, microdataIn } from '../../../src/extract/structured.js';
import { decimalPlaces, isCurrencyCode } from '../../../src/model/currency.js';
import { parseMarkedPrice } from '../../../src/text/price.js';
import { webUrl } from '../../../src/text/url.js';
import { readStated } from '../stated.js';
import { offerId, offerUrl } from './address.js';
import type { ListOffer } from './offer.js';

const MAX_DEPTH = 24;

/** What programmers call an offer's parts, the likeliest first. */
const KEYS = {
  title: [/^(name|title|subject)$/i, /^(product|display|item|listing)_?(name|title)$/i],
  url: [
    /^(url|href|link|permalink)$/i,
    /^(canonical|product|pdp|item|detail|seo|web)_?(page)?_?(url|link|path)$/i,
    /^(path|@id)$/,
  ],
  price: [
    /^(sale|current|final|selling|discounted)_?price$/i,
    /^(price|offers|amount|value|lowPrice)$/i,
    /^(prices|pricing|price_?(info|data|specification|amount|value|range)|minVariantPrice|regularPrice)$/i,
  ],
  image: [/^(image|thumbnail|photo|picture|img)(_?url)?$/i, /^(images|photos|pictures|featured_?image)$/i],
  currency: [/^(price_?)?currency(_?(code|name))?$/i],
  stock: [/^(availability|available|in_?stock|is_?available|availableForSale)$/i],
};
const OF_OTHERS =
  /recommend|related|similar|upsell|cross.?sell|suggest|recent|trending|popular|best.?sell|carousel|menu|cart|variant/i;

type Row = Record<string, unknown>;

export interface DataList {
  offers: ListOffer[];
  /** Its amounts are bare whole numbers that could be cents. */
  mayBeCents: boolean;
}

/** The lists of offers in a page's JSON-LD, microdata and scripts. Scripts can be megabytes, so it stops at one that is enough. */
export function dataLists(
  page: Page,
  usualCurrency: string | undefined,
  isEnough: (list: DataList) => boolean,
): DataList[] {
  const base = page.baseUrl;
  const lists: DataList[] = [];
  const visit = (value: unknown, depth: number, isSchema: boolean): void => {
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return;
    const members = Object.values(value);
    const rows = Array.isArray(value) || members.length > 3 ? members.filter(isJsonObject).map(unwrapped) : [];
    const offers = rows.slice(0, 3).some((row) => offerOf(row, base, page.url, usualCurrency))
      ? rows.flatMap((row) => offerOf(row, base, page.url, usualCurrency) ?? [])
      : [];
    if (
      offers.length * 2 > rows.length &&
      offers.filter(({ currency, price }) => (price ?? currency) !== null).length * 2 > offers.length
    ) {
      lists.push({ offers, mayBeCents: !isSchema && mayBeCents(offers) });
      return;
    }
    for (const [key, member] of Object.entries(value))
      if (typeof member === 'object' && !OF_OTHERS.test(key)) visit(member, depth + 1, isSchema);
  };
  visit(jsonLdIn([page.document], ''), 0, true);
  if (page.text.includes('itemscope')) visit(microdataIn([page.document], '', page.url), 0, true);
  if (lists.some(isEnough)) return lists;
  const scripts = selectAll<AnyNode, Element>('script:not([src]):not([type*="ld+json" i])', page.document).map(
    (script) => textOf(script),
  );
  for (const json of page.json ? [page.json] : embeddedJson(scripts.filter((script) => /price/i.test(script)))) {
    visit(json, 0, false);
    if (lists.some(isEnough)) break;
  }
  return lists;
}

/** A list's member is often a wrapper, as a ListItem or a GraphQL edge is. */
function unwrapped(row: Row): Row {
  const inner = row.item ?? row.node ?? row.product ?? row.itemOffered;
  return isJsonObject(inner) ? { ...row, ...inner } : row;
}

function valuesAt(row: Row, names: readonly RegExp[]): unknown[] {
  const keys = Object.keys(row);
  return names.flatMap((name) => keys.filter((key) => name.test(key)).map((key) => [row[key]].flat()[0]));
}

const textAt = (row: Row, names: readonly RegExp[]): string | undefined =>
  valuesAt(row, names).find((value): value is string => typeof value === 'string' && value !== '');

function offerOf(row: Row, base: URL, page: URL, usualCurrency: string | undefined): ListOffer | null {
  const title = textAt(row, KEYS.title);
  const inner = [row.offers].flat()[0];
  const link = title && (textAt(row, KEYS.url) ?? (isJsonObject(inner) ? textAt(inner, KEYS.url) : undefined));
  const url = link?.includes('/') ? offerUrl(link, base, page) : null;
  if (!title || !url) return null;
  const price = priceIn(row, usualCurrency, 0);
  const [stock] = valuesAt(isJsonObject(inner) ? inner : row, KEYS.stock);
  const [maker] = valuesAt(row, [/^brand(_?name)?$/i]);
  const brand = isJsonObject(maker) ? textAt(maker, KEYS.title) : typeof maker === 'string' ? maker : undefined;
  const [image] = valuesAt(row, KEYS.image);
  return {
    id: offerId(url),
    url: url.href,
    title: tidy(decodeHTML(brand && !title.toLowerCase().includes(brand.toLowerCase()) ? `${brand} ${title}` : title)),
    price: price && !isInstalment(price.amount, row) ? price.amount : null,
    currency: price?.currency ?? null,
    imageUrl: webUrl(isJsonObject(image) ? textAt(image, [/^(url|src|contentUrl)$/]) : String(image ?? ''), base)?.href,
    inStock:
      typeof stock === 'boolean' ? stock : typeof stock === 'string' ? isAvailable(stock.replace(/[_ ]/g, '')) : null,
    listingType: 'fixed',
  };
}

function priceIn(
  row: Row,
  outer: string | undefined,
  depth: number,
): { amount: number; currency: string | null } | null {
  const code = textAt(row, KEYS.currency)?.toUpperCase();
  const currency = code && isCurrencyCode(code) ? code : outer;
  for (const value of valuesAt(row, KEYS.price)) {
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : null;
    const price =
      text !== null
        ? (parseMarkedPrice(text, { currency }) ?? readStated(text, currency ?? null))
        : isJsonObject(value) && depth < 3
          ? priceIn(value, currency, depth + 1)
          : null;
    if (price && price.amount > 0) return price;
  }
  return null;
}

/** The row's own wording of that amount gives it away: "$15.25/month". */
function isInstalment(amount: number, row: Row): boolean {
  const wording = JSON.stringify(valuesAt(row, [/pric/i]));
  return [...wording.matchAll(/(\d{1,6}(?:\.\d\d)?) ?(?:\/ ?|per |a )mo/gi)].some(
    ([, said]) => Number(said) === amount,
  );
}

/** Shops that count in cents have prices such as 2999 and 4500. */
function mayBeCents(offers: readonly ListOffer[]): boolean {
  const priced = offers.filter(({ price }) => price !== null);
  return (
    priced.every(
      ({ price, currency }) =>
        (price ?? 0) >= 100 && Number.isInteger(price) && (!currency || decimalPlaces(currency) > 0),
    ) && priced.filter(({ price }) => /\d\d(00|[459]9|[59]0|95)$/.test(String(price))).length >= priced.length * 0.7
  );
}
