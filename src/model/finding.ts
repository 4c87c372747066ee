import type { Listing } from './listing.js';
import type { ItemLookup } from './lookup.js';
import type { PriceChoice, ShopList } from './reading.js';
import type { Validator } from './request.js';
import type { SourceName } from './source-name.js';

/** `disallowed` is by robots.txt, and `over-budget` by Apify's budget. `error` is anything that kept a page from being fetched. */
export type FindingOutcome =
  'ok' | 'empty' | 'gone' | 'blocked' | 'unreadable' | 'disallowed' | 'over-budget' | 'error';

/** What a source gives for one lookup, over all its pages. */
export interface Finding {
  source: SourceName;
  outcome: FindingOutcome;
  listings: Listing[];
  isDegraded: boolean;
  /**
   * - `capped`: the site has more than was asked for.
   * - `newest`: only the first few were read, on purpose, so it says nothing of the rest.
   * - `partial`: a later page failed, and `problem` says why.
   */
  extent: 'whole' | 'capped' | 'newest' | 'partial';
  /** How many results the site says that the whole search has. */
  total?: number;
  /** What only asking again with the target as a price bound found. These are no fair sample of the search. */
  bounded?: {
    listings: Listing[];
    isWhole: boolean;
    /** It was cut, in an order that can put a new listing past the cut. */
    hidesSome?: boolean;
  };
  /** What went wrong, as a sentence for the user. */
  problem: string | null;
  /** The domain that was in the way. */
  domain: string | null;
  /** For a lookup `withPage`. */
  page?: { url: string; status: number; text: string };
  /** For a look: what to ask with next time. A page that has not changed gives no listings. */
  validator?: Validator;
  /** Rows that a recipe left out, and why. */
  notes?: string[];
  choices?: PriceChoice[];
  list?: ShopList;
  /** Where a share link led, if that is a site with an extractor of its own. */
  landedAt?: string;
  /** With `gone`: the link works, and shows another product. */
  isDiverted?: boolean;
}

/** What each of an item's lookups gave. */
export type Findings = readonly { lookup: ItemLookup; finding: Finding }[];

export const allListings = ({ listings, bounded }: Finding): Listing[] => [...listings, ...(bounded?.listings ?? [])];
