import type { Extractor } from '../../extractors/extractor.js';
import { BUILT_IN, Sites } from '../../extractors/registry.js';
import { isWhole } from '../../extractors/whole.js';
import { namesIn } from '../extract/field-check.js';
import type { Fields } from '../extract/field-types.js';
import { isJsonObject } from '../extract/json.js';
import { LISTING_FIELDS, listingSchema, toListings } from '../extract/listings.js';
import type { Page } from '../extract/page.js';
import type { Listing } from '../model/listing.js';
import { found, gone, type Reading, unreadable } from '../model/reading.js';
import { parsePrice } from '../text/price.js';
import { didYouMean } from '../text/suggest.js';
import { isWithinDomain, webUrl, withoutTracking } from '../text/url.js';
import { parseRecipe } from './load.js';
import { type RecipeReading, readWithRecipe } from './read.js';
import { type Recipe, RecipeError } from './recipe.js';
import { bodyParams } from './request.js';

/** A recipe with a name and one of these fields is a site. */
const LISTING_KEYS = ['listings', 'listing'];

export function isSiteRecipe({ settings }: Recipe<unknown>): boolean {
  return settings.name !== undefined && LISTING_KEYS.some((key) => key in settings.fields);
}

/** Released recipes could have these names. One with an address of its own takes nothing from the built-in site, so its ids hold. */
const ONCE_FREE = ['rakuma', 'yahoo-fleamarket', 'surugaya'];

/** Under a built-in site's name it takes that site's place, and keeps whatever of it the recipe does not describe. */
export function siteFromText(text: string, origin?: string): Extractor {
  const recipe = parseRecipe(text, origin);
  return { ...siteFromRecipe(recipe, origin), recipe: text };
}

export function siteFromRecipe(recipe: Recipe<unknown>, origin = 'The recipe'): Extractor {
  const { name = '', url: search, sold_url, fields, domains } = recipe.settings;
  if (name === 'shop')
    throw new RecipeError(`${origin}: "shop" is the reader for every other address. Choose another name.`);
  const builtIn = search && ONCE_FREE.includes(name) ? undefined : new Sites(BUILT_IN).find(name);
  checkSite(recipe, builtIn !== undefined, origin);
  const host = webUrl(search?.replace(/\{\w+\}/g, '1'))?.hostname.replace(/^www\./, '');
  const listingId = (url: URL): string | null => recipe.listingId(url) ?? builtIn?.listingId(url) ?? null;
  const leavesToBuiltIn = (url: URL): boolean =>
    builtIn !== undefined && !((listingId(url) ? 'listing' : 'listings') in fields);
  const site: Extractor = {
    marketplaces: [],
    ...builtIn,
    site: name,
    label: builtIn?.label ?? name,
    searches: [
      ...new Set([
        ...(builtIn?.searches ?? []),
        ...(search?.includes('{query}') || bodyParams(recipe.settings).includes('query') ? (['running'] as const) : []),
        ...(sold_url ? (['sold'] as const) : []),
      ]),
    ],
    owns: (url) =>
      (builtIn?.owns(url) ?? false) || (domains ?? [host ?? '']).some((domain) => isWithinDomain(url.hostname, domain)),
    listingId,
    followsLinks: JSON.stringify(fields).includes('"follow":'),
    searchUrl(wanted, options) {
      const template = wanted.sold ? sold_url : search;
      return builtIn && !template
        ? builtIn.searchUrl(wanted, options)
        : new URL(recipe.urlFor({ query: wanted.query }, template));
    },
    requests: (url, start) =>
      builtIn && leavesToBuiltIn(url) ? builtIn.requests(url) : [recipe.requestFor(url.href, start?.href)],
    read(page) {
      // Such a page comes from the built-in site's own requests, which may be to its API.
      if (builtIn && leavesToBuiltIn(page.url)) return builtIn.read(page);
      if (listingId(page.url) && (page.status === 404 || page.status === 410)) return gone();
      const readAs = (parser = recipe.settings.parser): Reading =>
        asListings(readWithRecipe(recipe, page, { parser }), site, page, recipe);
      const reading = orAsWritten(readAs(), () => (recipe.settings.parser ? null : readAs('source')));
      if (reading.outcome !== 'unreadable' || !builtIn) return reading;
      // The built-in site still knows its block pages and its empty ones.
      const known = builtIn.read(page);
      return known.outcome === 'blocked' || known.outcome === 'empty' ? known : reading;
    },
  };
  return site;
}

/** A site that was written against the source must not stop because a browser rearranges the page. */
function orAsWritten(reading: Reading, readSource: () => Reading | null): Reading {
  const { more } = reading;
  if (more) return { ...reading, more: { ...more, resume: (linked) => orAsWritten(more.resume(linked), readSource) } };
  const asWritten = reading.outcome === 'unreadable' ? readSource() : null;
  return asWritten?.outcome === 'ok' ? asWritten : reading;
}

function checkSite(recipe: Recipe<unknown>, isBuiltIn: boolean, origin: string): void {
  const { fields, url, domains } = recipe.settings;
  const fail = (sentence: string): RecipeError => new RecipeError(`${origin}: ${sentence}`);
  if (!isSiteRecipe(recipe)) throw fail('to be a site, a recipe needs a name, and a field called listings or listing.');
  if (!isBuiltIn && !url && !domains) throw fail('a site needs a url to search or the domains that it reads.');
  for (const key of LISTING_KEYS.filter((name) => name in fields)) {
    const names = namesIn((fields[key] as { fields?: Fields }).fields ?? {});
    const wrong = names.find((name) => !(LISTING_FIELDS as string[]).includes(name) && !name.startsWith('_'));
    if (wrong)
      throw fail(
        `fields.${key}.${wrong}: a listing has no such field.${didYouMean(wrong, LISTING_FIELDS)} Start a helper's name with _.`,
      );
    const missing = ['title', 'price', ...(key === 'listings' ? ['url'] : [])].find((name) => !names.includes(name));
    if (missing) throw fail(`fields.${key} needs a ${missing}.`);
  }
}

function asListings(reading: RecipeReading, site: Extractor, page: Page, recipe: Recipe<unknown>): Reading {
  const { data, more, next, problems, warnings } = reading;
  if (more)
    return {
      outcome: 'ok',
      listings: [],
      more: { urls: more.urls, resume: (linked) => asListings(more.resume(linked), site, page, recipe) },
    };
  if (!data) return reading;
  const many = site.listingId(page.url) && data.listing ? [] : [data.listings ?? []].flat();
  const rows = (many.length > 0 ? many : [data.listing]).filter(isJsonObject);
  const drafts = rows.map((row) => draftFrom(row, site, page, recipe.settings.currency, many.length === 0));
  const listings = toListings(drafts);
  const faults = [
    ...[...warnings, ...problems].map(({ path, message }) => `${path}: ${message}`),
    ...drafts.flatMap(
      (draft, index) =>
        listingSchema
          .safeParse(draft)
          .error?.issues.slice(-1)
          .map(({ path }) => `listings[${index}].${path.join('.')} is missing or of the wrong kind.`) ?? [],
    ),
  ];
  const forSale = new Set(drafts.filter((draft) => draft.inStock !== false).map((draft) => draft.id ?? draft));
  if (listings.length === 0 || (forSale.size > 0 && !isWhole(listings, 1))) {
    const why =
      faults[0] ??
      (listings.length > 0
        ? 'no listing has a price and a currency'
        : 'nothing matches, and its "empty" does not either');
    return {
      ...unreadable(`sent a page in which the recipe ${site.site} finds no listings (${why.replace(/\.$/, '')})`),
      notes: faults,
    };
  }
  return {
    ...found(listings, {
      next,
      degraded: !isWhole(listings, forSale.size + problems.length) || undefined,
      isCutShort: page.shortfalls.some(({ option }) => option === 'more') || undefined,
    }),
    notes: faults,
  };
}

/** An amount can be a price, a number or text. */
function draftFrom(
  row: Record<string, unknown>,
  site: Extractor,
  page: Page,
  usual: string | undefined,
  isWholePage: boolean,
): Partial<Listing> {
  const stated = typeof row.currency === 'string' ? row.currency.toUpperCase() : usual;
  const moneyIn = (value: unknown): { amount?: unknown; currency?: unknown } | null =>
    isJsonObject(value)
      ? value
      : typeof value === 'number'
        ? { amount: value }
        : parsePrice(value as string, { currency: stated });
  const currency = moneyIn(row.price)?.currency ?? stated;
  const amountIn = (value: unknown): unknown =>
    (moneyIn(value)?.currency ?? currency) === currency ? moneyIn(value)?.amount : null;
  const link = typeof row.url === 'string' ? webUrl(row.url, page.baseUrl) : isWholePage ? page.url : null;
  const url = link && withoutTracking(link);
  const id =
    (url && site.listingId(url)) ??
    (row.id === null || row.id === undefined ? url && url.pathname + url.search : String(row.id));
  return {
    ...row,
    site: site.site,
    id,
    url: id && site.listingUrl ? site.listingUrl(id, url ?? undefined) : url?.href,
    imageUrl: typeof row.imageUrl === 'string' ? webUrl(row.imageUrl, page.baseUrl)?.href : null,
    currency,
    price: amountIn(row.price),
    buyNowPrice: amountIn(row.buyNowPrice),
    shippingPrice: amountIn(row.shippingPrice),
    listingType: row.listingType ?? (typeof row.bidsCount === 'number' ? 'auction' : null),
  } as Partial<Listing>;
}
