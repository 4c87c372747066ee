import type { Extractor } from '../../extractors/extractor.js';
import { BUILT_IN, marketplaceOf, Sites } from '../../extractors/registry.js';
import type { Lookup } from '../model/lookup.js';
import { siteFromText } from '../recipes/site.js';
import { parsePrice } from '../text/price.js';
import { withParams } from '../text/url.js';

export const extractorOf = ({ recipe, site }: Lookup): Extractor =>
  recipe ? siteFromText(recipe) : new Sites(BUILT_IN).named(site);

/** The address of a lookup's first page. */
export function startOf(lookup: Lookup, options = { ignoresRobots: false }): URL {
  const extractor = extractorOf(lookup);
  const { query = '', sold = false, listingType = 'all', maxResults, maxPrice } = lookup;
  const pasted = lookup.url ? new URL(lookup.url) : null;
  const asGiven = pasted
    ? (extractor.plainUrl?.(pasted, options) ?? pasted)
    : extractor.searchUrl(
        { query, sold, listingType, marketplace: marketplaceOf(extractor, lookup.marketplace), maxResults },
        options,
      );
  const order = lookup.look?.reorders ? newestFirstAt(extractor, asGiven, options) : null;
  const url = order ? withParams(asGiven, order) : asGiven;
  const bound = extractor.priceBound;
  if (!bound || !maxPrice || (bound.isDisallowed && !options.ignoresRobots)) return url;
  const value = bound.format?.write(maxPrice, url.searchParams.get(bound.param) ?? '') ?? maxPrice;
  return withParams(url, { [bound.param]: value });
}

/** The parameters that put a search's newest first. Null if the site has none that may be sent. */
export function newestFirstAt(
  { newestFirst, priceBound, recipe }: Extractor,
  url: URL,
  { ignoresRobots }: { ignoresRobots: boolean },
): Record<string, string> | null {
  const isAllowed = newestFirst && !recipe && (ignoresRobots || !newestFirst.isDisallowed);
  return isAllowed && priceBound?.isAt(url) ? newestFirst.params : null;
}

/** Whether a poll of this search gets the newest first. */
export function comesNewestFirst(lookup: Lookup, options: { ignoresRobots: boolean }): boolean {
  const asked = startOf(lookup, options);
  const order = newestFirstAt(extractorOf(lookup), asked, options);
  return order !== null && Object.entries(order).every(([name, value]) => asked.searchParams.get(name) === value);
}

/** The currency in which this search takes a highest price, and the one that it has. Null if it takes none. */
export function priceBoundOf(lookup: Lookup): { currency: string; own: number } | null {
  const bound = lookup.recipe ? undefined : new Sites(BUILT_IN).find(lookup.site)?.priceBound;
  const url = bound && startOf(lookup);
  const currency = url && bound.isAt(url) && bound.currencyAt(url);
  if (!currency) return null;
  const written = url.searchParams.get(bound.param) ?? '';
  const own = bound.format ? bound.format.read(written) : parsePrice(written)?.amount;
  return { currency, own: own || Number.POSITIVE_INFINITY };
}
