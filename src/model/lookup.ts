import type { Validator } from './request.js';
import type { SourceName } from './source-name.js';

/** What to look for: a query on a site, or an address. Plain data, so that it can travel to a worker. */
export interface Lookup {
  site: string;
  /** The text of the site's recipe, if it has one. */
  recipe?: string;
  query?: string;
  url?: string;
  /** The key of the price that the user chose among a finding's `choices`. */
  pick?: string;
  /** Whether a shop's address showed a list before, if that is known. */
  isList?: boolean;
  sold?: boolean;
  listingType?: 'all' | 'auction' | 'fixed';
  marketplace?: string;
  maxResults: number;
  /** Only listings at or under this, in the site's own currency. */
  maxPrice?: number;
  /** The ids that the last poll saw. While none of them is reached, reading goes on past `maxResults`, up to `upTo`. */
  readOn?: { knownIds: string[]; upTo: number };
  /** Makes it a look: one request, for the first page. With `reorders`, a pasted search is asked for newest first. */
  look?: { reorders: boolean; validator?: Validator };
  /** Asks for the page itself, should it fail or be read by a fallback. */
  withPage?: boolean;
  /** Apify actor ids that replace the config's. */
  actors?: Record<string, string>;
}

/** Which source to ask, and which to ask if that one is turned away. */
export interface Route {
  source: SourceName;
  fallback?: SourceName | null;
}

/** One place where an item is looked for: its query on one site, or its link. */
export interface ItemLookup extends Lookup {
  /** Tells it from the item's other lookups. */
  key: string;
  label: string;
  route: Route;
  /** The link is one listing's, not a search. */
  isOneListing: boolean;
  isWishlist?: boolean;
  /** What its titles are judged against: the query, or the words in a pasted search. */
  words?: string;
  /** The same, should a shop's address turn out to be a list. */
  listWords?: string;
}

/** How one of an item's lookups last fared. */
export interface LookupState {
  key: string;
  site: string;
  /** The first good poll of the lookup as it is now. Null until then. */
  watchedSince: Date | null;
  polledAt: Date | null;
  /** The last poll that read it, and was not cut short by a failure. */
  readAt: Date | null;
  outcome: string | null;
  source: SourceName | null;
  problem: string | null;
  /** The domain whose robots.txt or breaker is in the way. */
  domain: string | null;
  /** Bad polls in a row. */
  failures: number;
  /** Polls in a row that found the link removed, or leading elsewhere. */
  gonePolls: number;
  soldProblem: string | null;
}
