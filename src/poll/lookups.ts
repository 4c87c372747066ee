import { type Sites, siteLabel } from '../../extractors/registry.js';
import type { Wish } from '../model/item.js';
import type { Feed, FeedState } from '../model/lookup.js';
import { PRICE_COMPARISON } from '../sources/source.js';

const URL_FEED = 'url';
/** Amazon's own limit for a list. */
const MAX_WISHLIST = 2500;

export function feedsOf(wish: Wish, sites: Sites, maxResults = 1): Feed[] {
  const { queries, marketplaces, listingType, actors, fallback } = wish.options;
  const route = { source: wish.source, fallback };
  const searches = wish.sites.flatMap((site): Feed[] => {
    const query = queries[site] ?? wish.query;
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
  if (wish.options.priceComparison && wish.query) {
    const lookup = { site: PRICE_COMPARISON, query: wish.query, maxResults, actors };
    searches.push({
      key: PRICE_COMPARISON,
      label: 'Price comparison',
      lookup,
      route: { source: 'apify' },
      isOneListing: false,
    });
  }
  if (!wish.url) return searches;
  const extractor = sites.owning(wish.url);
  const isWishlist = extractor.wishlists?.isAt(new URL(wish.url));
  const lookup = {
    site: extractor.site,
    recipe: extractor.recipe,
    url: wish.url,
    pick: wish.options.pricePick ?? undefined,
    maxResults: isWishlist ? MAX_WISHLIST : maxResults,
    actors,
  };
  const isOneListing = extractor.listingId(new URL(wish.url)) !== null;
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
export function soldFeedsOf(wish: Wish, sites: Sites, maxResults: number, hasApify: boolean): Feed[] {
  return feedsOf(wish, sites, maxResults)
    .filter(({ lookup }) => lookup.query && sites.find(lookup.site)?.searches.includes('sold'))
    .map(({ lookup, route, ...feed }) => ({
      ...feed,
      lookup: { ...lookup, sold: true, listingType: 'all' },
      route: lookup.site === 'ebay' && hasApify && route.source !== 'apify' ? { ...route, fallback: 'apify' } : route,
    }));
}
