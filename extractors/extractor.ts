import type { Page } from '../src/extract/page.js';
import type { Reading } from '../src/model/reading.js';
import type { Caution, PageRequest } from '../src/model/request.js';

export interface Search {
  query: string;
  sold: boolean;
  listingType: 'all' | 'auction' | 'fixed';
  /** One of the site's `marketplaces`. */
  marketplace?: string;
  maxResults: number;
}

export interface ReadOptions {
  /** The key of the price that the user chose among a reading's `choices`. */
  pick?: string;
  /** Whether a shop's address showed a list before, if that is known. */
  isList?: boolean;
}

/** How a search's address is kept to a highest price. */
interface PriceBound {
  param: string;
  currencyAt(url: URL): string | undefined;
  isAt(url: URL): boolean;
  /** For a parameter that holds more than the amount. `given` is its value in the address. */
  format?: { read(given: string): number; write(highest: number, given: string): string };
  /** By robots.txt, so it is sent only where that is ignored. */
  isDisallowed?: boolean;
}

/** All that Veola knows about one site. Pure: it fetches nothing and has no clock. */
export interface Extractor {
  site: string;
  label: string;
  /** The national sites, the default first. */
  marketplaces: string[];
  searches: ('running' | 'sold')[];
  /** For a site that a recipe describes, the recipe's text. */
  recipe?: string;
  caution?: Caution;
  /** Set when queries in other languages find little. */
  queryLanguage?: 'ja';
  /** Its permitted search shows what has sold among what is on sale, and the source must part them. */
  mixesSold?: boolean;
  /** It does not say when a thing sold, so its sales make no baseline. */
  hasUndatedSales?: boolean;
  owns(url: URL): boolean;
  /** The id, if the address is one listing's. */
  listingId(url: URL): string | null;
  /** A listing's canonical address. `seenAt` tells which national site it is on. */
  listingUrl?(id: string, seenAt?: URL): string;
  /** The search as a person would see it in the address bar. */
  searchUrl(search: Search, options: { ignoresRobots: boolean }): URL;
  /** The parameters of a search's address that hold its words. */
  queryParams?: string[];
  /** For a site that has them in the path. */
  queryAt?(url: URL): string | undefined;
  /** A pasted search as it is asked for: the same listings, in parameters that can be read and are permitted. */
  plainUrl?(url: URL, options: { ignoresRobots: boolean }): URL;
  priceBound?: PriceBound;
  /** The parameters that put the newest first, at the addresses where `priceBound` applies. */
  newestFirst?: { params: Record<string, string>; isDisallowed?: boolean };
  /** Its listings are not complete until their own pages are read. */
  followsLinks?: boolean;
  /** The rules that its robots.txt is known to have, for when that cannot be read. */
  robots?: string;
  /** The ways to fetch an address, best first. The next is tried when one is refused or unreadable. `start` is the first page's. */
  requests(url: URL, start?: URL): PageRequest[];
  /** The block that a redirect to this address means, if any. */
  blockAt?(url: URL): Reading | null;
  wishlists?: { isAt(url: URL): boolean; isId(text: string): boolean; urlOf(id: string, marketplace?: string): string };
  read(page: Page, options?: ReadOptions): Reading;
}
