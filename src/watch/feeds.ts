import { extractorForUrl, siteLabel } from '../../extractors/registry.js';
import type { FeedState, Wish } from '../model/item.js';
import type { Finding, Lookup } from '../sources/source.js';
import type { Route } from '../sources/sources.js';

export const URL_FEED = 'url';

/** One place that an item is watched: its query on one site, or its URL. */
export interface Feed {
  key: string;
  label: string;
  lookup: Lookup;
  route: Route;
  /** The URL is one listing's, not a search. */
  isOneListing: boolean;
}

export interface FeedFinding {
  feed: Feed;
  finding: Finding;
}

export function feedsOf(wish: Wish, maxResults: number): Feed[] {
  const { queries, marketplaces, listingType, actors, fallback } = wish.options;
  const route = { source: wish.source, fallback };
  const searches = wish.sites.flatMap((site) => {
    const query = queries[site] ?? wish.query;
    const lookup = { site, query: query ?? '', listingType, marketplace: marketplaces[site], maxResults, actors };
    return query ? [{ key: site, label: siteLabel(site), lookup, route, isOneListing: false }] : [];
  });
  if (!wish.url) return searches;
  const extractor = extractorForUrl(wish.url);
  const lookup = { site: extractor.site, url: wish.url, maxResults, actors };
  const isOneListing = extractor.listingId(new URL(wish.url)) !== null;
  const label = searches.length > 0 ? `${extractor.label} link` : extractor.label;
  return [{ key: URL_FEED, label, lookup, route, isOneListing }, ...searches];
}

/** Two feeds with the same signature look for the same listings, whichever source they ask. */
export function signatureOf({ key, lookup }: Feed): string {
  return JSON.stringify([key, lookup.query, lookup.url, lookup.marketplace, lookup.listingType]);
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
