import type { Listing } from './listing.js';
import type { Money } from './money.js';
import type { SourceName } from './source-name.js';
import type { Verdict } from './verdict.js';

/** What Veola has told the user about a listing, and so need not tell again. */
export interface AlertMemory {
  /** The asking price in the last alert. */
  alertedPrice: Money | null;
  /** The shipping that went with it. */
  alertedShipping: number | null;
  /** The price that "any change" is measured from. */
  referencePrice: Money | null;
  /** The end time that an "ending soon" alert was sent for. */
  endingAlertedFor: string | null;
}

/** Whether a listing is wanted, and if not, why. */
export interface Sifting {
  verdict: Verdict;
  verdictReason: string | null;
  /** Stands for the title and the rules that the verdict was given for. Null if none was given yet. */
  judgedFor: string | null;
  /** A filter's reason, or that of the verdict `other`. */
  filterReason: string | null;
}

export const UNSIFTED: Sifting = { verdict: 'match', verdictReason: null, judgedFor: null, filterReason: null };

/** A listing as last seen for one item. */
export interface ResultInput extends AlertMemory, Sifting {
  listing: Listing;
  lookupKey: string;
  source: SourceName;
  /** `missing`: no longer among the results. `gone`: the site says that it was removed. */
  status: 'live' | 'missing' | 'gone';
  isDegraded: boolean;
  /** An absurd price that the last poll read. The listing keeps its earlier one until that is confirmed. */
  heldPrice: number | null;
  /** Only asking with a price bound found it, so it is no sample of what the thing usually costs. */
  isBounded?: boolean;
}

export interface Result extends ResultInput {
  id: number;
  itemId: number;
  isHidden: boolean;
  /** A push about it was delivered. */
  isAlerted: boolean;
  foundAt: Date;
  lastSeenAt: Date;
}

/** Yahoo's two sites show some of each other's listings, under one id. */
const YAHOO = ['yahoo-auctions', 'yahoo-fleamarket'];

/** The sites on which an id names the same listing as on this one. */
export const kindredSites = (site: string): string[] => (YAHOO.includes(site) ? YAHOO : [site]);

export const listingKey = ({ site, id }: Pick<Listing, 'site' | 'id'>): string => `${kindredSites(site)[0]}:${id}`;

type Seen = Pick<Result, 'verdict' | 'filterReason' | 'isHidden'>;

/** A match, or a doubtful listing that is shown apart. Either can be news. */
export const isShown = (result: Seen): boolean => result.filterReason === null && !result.isHidden;

/** It counts toward the best price and the history. */
export const isWanted = (result: Seen): boolean => isShown(result) && result.verdict === 'match';
