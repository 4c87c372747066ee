import { BUILT_IN, Sites, siteLabel } from '../../extractors/registry.js';
import { shop } from '../../extractors/shop/index.js';
import type { Findings } from '../model/finding.js';
import type { ItemInput } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import { PRICE_COMPARISON } from '../sources/source.js';

export const LINK = 'url';
/** Amazon's own limit for a list. */
const MAX_WISHLIST = 2500;

export function lookupsOf(item: ItemInput, sites: Sites, maxResults = 1): ItemLookup[] {
  const { queries, marketplaces, listingType, actors, fallback } = item.options;
  const shared = { maxResults, actors, route: { source: item.source, fallback }, isOneListing: false };
  const searches = item.sites.flatMap((site): ItemLookup[] => {
    const query = queries[site] ?? item.query;
    if (!query) return [];
    const [recipe, marketplace] = [sites.find(site)?.recipe, marketplaces[site]];
    return [
      { ...shared, key: site, label: siteLabel(site), site, recipe, query, words: query, listingType, marketplace },
    ];
  });
  if (item.options.priceComparison && item.query) {
    const [site, label] = [PRICE_COMPARISON, 'Price comparison'];
    searches.push({
      ...shared,
      key: site,
      label,
      site,
      query: item.query,
      words: item.query,
      route: { source: 'apify' },
    });
  }
  if (!item.url) return searches;
  const link = linkLookup(
    { ...shared, pick: item.options.pricePick ?? undefined, isList: item.isList, listWords: item.query ?? undefined },
    item.url,
    sites,
  );
  return [{ ...link, label: searches.length > 0 ? `${link.label} link` : link.label }, ...searches];
}

/** `shared` is what does not depend on the address. */
function linkLookup(
  shared: Pick<ItemLookup, 'maxResults' | 'route' | 'actors' | 'pick' | 'isList' | 'listWords'>,
  address: string,
  sites: Sites,
): ItemLookup {
  const [extractor, url] = [sites.owning(address), new URL(address)];
  const isWishlist = extractor.wishlists?.isAt(url);
  const isList = extractor === shop && shared.isList === true;
  const isOneListing = extractor.listingId(url) !== null && !isList;
  const { searchParams } = extractor.plainUrl?.(url, { ignoresRobots: true }) ?? url;
  const pasted = extractor.queryAt?.(url) ?? extractor.queryParams?.map((name) => searchParams.get(name)).find(Boolean);
  return {
    ...shared,
    key: LINK,
    label: extractor.label,
    site: extractor.site,
    recipe: extractor.recipe,
    url: address,
    maxResults: isWishlist ? MAX_WISHLIST : shared.maxResults,
    isOneListing,
    isWishlist,
    words:
      (!isOneListing && !isWishlist && (isList || extractor.recipe ? (pasted ?? shared.listWords) : pasted)) ||
      undefined,
  };
}

/** The lookup as its finding shows it to be: a share link becomes the link that it stands for, and a shop's page a list. */
export function asLanded({ lookup, finding }: Findings[number]): Findings[number] {
  if (lookup.key !== LINK) return { lookup, finding };
  if (finding.list && lookup.isList === undefined)
    return { lookup: { ...lookup, isList: true, isOneListing: false, words: lookup.listWords }, finding };
  return { lookup: finding.landedAt ? linkLookup(lookup, finding.landedAt, new Sites(BUILT_IN)) : lookup, finding };
}

/** The item's searches for what has sold. eBay wants a sign-in for these, so Apify stands by whenever it has a key. */
export function soldLookupsOf(item: ItemInput, sites: Sites, maxResults: number, hasApify: boolean): ItemLookup[] {
  return lookupsOf(item, sites, maxResults)
    .filter(
      ({ query, site }) => query && sites.find(site)?.searches.includes('sold') && !sites.find(site)?.hasUndatedSales,
    )
    .map(({ route, ...lookup }) => ({
      ...lookup,
      sold: true,
      listingType: 'all',
      route: lookup.site === 'ebay' && hasApify && route.source !== 'apify' ? { ...route, fallback: 'apify' } : route,
    }));
}

/** Two lookups with the same signature look for the same listings, whichever source they ask. */
export function signatureOf({ key, query, url, marketplace, listingType, pick }: ItemLookup): string {
  return JSON.stringify([key, query, url, marketplace, listingType, pick]);
}
