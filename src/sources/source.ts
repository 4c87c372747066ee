import type { SourceName } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { PriceChoice } from '../model/reading.js';

/** What to look for: a query on a site, or an address. Plain data, so that it can travel to a worker. */
export interface Lookup {
  site: string;
  /** The text of the site's recipe, if it has one. */
  recipe?: string;
  query?: string;
  url?: string;
  /** The key of the price that the user chose among a finding's `choices`. */
  pick?: string;
  sold?: boolean;
  listingType?: 'all' | 'auction' | 'fixed';
  marketplace?: string;
  maxResults: number;
  /** Apify actor ids that replace the config's. */
  actors?: Record<string, string>;
}

/** `disallowed` is by robots.txt. `error` is anything that kept a page from being fetched. */
export type FindingOutcome = 'ok' | 'empty' | 'gone' | 'blocked' | 'unreadable' | 'disallowed' | 'error';

export interface Finding {
  source: SourceName;
  outcome: FindingOutcome;
  listings: Listing[];
  isDegraded: boolean;
  /** `capped`: the site has more than was asked for. `partial`: a later page failed, and `problem` says why. */
  extent: 'whole' | 'capped' | 'partial';
  /** What went wrong, as a sentence for the user. */
  problem: string | null;
  /** The domain that was in the way. */
  domain: string | null;
  /** Rows that a recipe left out, and why. */
  notes?: string[];
  choices?: PriceChoice[];
}

export interface FindOptions {
  signal?: AbortSignal;
  /** A person is waiting. */
  isUrgent?: boolean;
  /** Called after each page with the number of listings so far. */
  onProgress?: (count: number) => void;
}

/** Somewhere to get listings. A failure is a finding too: `find` throws only when cancelled or misused. */
export interface Source {
  name: SourceName;
  /** Unset means that it takes any lookup. */
  supports?(lookup: Lookup): boolean;
  find(lookup: Lookup, options?: FindOptions): Promise<Finding>;
}

export function failure(
  source: SourceName,
  outcome: FindingOutcome,
  problem: string,
  domain: string | null = null,
): Finding {
  return { source, outcome, listings: [], isDegraded: false, extent: 'whole', problem, domain };
}

export function success(source: SourceName, listings: Listing[], extent: Finding['extent'] = 'whole'): Finding {
  return {
    source,
    outcome: listings.length > 0 ? 'ok' : 'empty',
    listings,
    isDegraded: false,
    extent,
    problem: null,
    domain: null,
  };
}

/** The `site` of a lookup that asks an Apify actor to compare retailers. */
export const PRICE_COMPARISON = 'price-comparison';

/** A run's status message carries these, so that a Veola that uses another as its Apify loses nothing of a finding. */
export const RUN_NOTES = {
  gone: 'The listing has been removed.',
  degraded: 'The site has changed and was read by a fallback.',
  partial: 'Not every page could be read.',
};
