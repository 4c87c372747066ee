import { type Sites, siteLabel } from '../../extractors/registry.js';
import type { ItemInput } from '../model/item.js';
import type { Feed, FeedState } from '../model/lookup.js';
import { PRICE_COMPARISON } from '../sources/source.js';

const URL_FEED = 'url';
/** Amazon's own limit for a list. */
const MAX_WISHLIST = 2500;

export function feedsOf(item: ItemInput, sites: Sites, maxResults = 1): Feed[] {
  const { queries, marketplaces, listingType, actors, fallback } = item.options;
  const route = { source: item.source, fallback };
  const searches = item.sites.flatMap((site): Feed[] => {
    const query = queries[site] ?? item.query;
    const lookup = {
      site,
      recipe: sites.find(site)?.recipe,
      query: query ?? '',
      listingType,
      marketplace: marketplaces[site],
      maxResults,
      actors,
    };
    return query ? [{ key: site, label: siteLabel(site), lookup, route, isOneListing: false }] : [];
  });
  if (item.options.priceComparison && item.query) {
    const lookup = { site: PRICE_COMPARISON, query: item.query, maxResults, actors };
    searches.push({
      key: PRICE_COMPARISON,
      label: 'Price comparison',
      lookup,
      route: { source: 'apify' },
      isOneListing: false,
    });
  }
  if (!item.url) return searches;
  const extractor = sites.owning(item.url);
  const isWishlist = extractor.wishlists?.isAt(new URL(item.url));
  const lookup = {
    site: extractor.site,
    recipe: extractor.recipe,
    url: item.url,
    pick: item.options.pricePick ?? undefined,
    maxResults: isWishlist ? MAX_WISHLIST : maxResults,
    actors,
  };
  const isOneListing = extractor.listingId(new URL(item.url)) !== null;
  const label = searches.length > 0 ? `${extractor.label} link` : extractor.label;
  return [{ key: URL_FEED, label, lookup, route, isOneListing, isWishlist }, ...searches];
}

/** Two feeds with the same signature look for the same listings, whichever source they ask. */
export function signatureOf({ key, lookup }: Feed): string {
  return JSON.stringify([key, lookup.query, lookup.url, lookup.marketplace, lookup.listingType, lookup.pick]);
}

export function unpolled({ key, lookup }: Feed): FeedState {
  return {
    key,
    site: lookup.site,
    watchedSince: null,
    polledAt: null,
    outcome: null,
    source: null,
    problem: null,
    domain: null,
    failures: 0,
    soldProblem: null,
  };
}

/** The item's searches for what has sold. eBay wants a sign-in for these, so Apify stands by whenever it has a key. */
export function soldFeedsOf(item: ItemInput, sites: Sites, maxResults: number, hasApify: boolean): Feed[] {
  return feedsOf(item, sites, maxResults)
    .filter(({ lookup }) => lookup.query && sites.find(lookup.site)?.searches.includes('sold'))
    .map(({ lookup, route, ...feed }) => ({
      ...feed,
      lookup: { ...lookup, sold: true, listingType: 'all' },
      route: lookup.site === 'ebay' && hasApify && route.source !== 'apify' ? { ...route, fallback: 'apify' } : route,
    }));
}
