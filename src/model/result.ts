import type { SourceName } from './item.js';
import type { Listing } from './listing.js';
import type { Money } from './money.js';

/** What Veola has told the user about a listing, and so need not tell again. */
export interface AlertMemory {
  /** The asking price in the last alert. */
  alertedPrice: Money | null;
  /** The price that "any change" is measured from. */
  referencePrice: Money | null;
  /** The end time that an "ending soon" alert was sent for. */
  endingAlertedFor: string | null;
}

/** A listing as last seen for one item. */
export interface ResultInput extends AlertMemory {
  listing: Listing;
  lookupKey: string;
  source: SourceName;
  /** `missing`: no longer among the results. `gone`: the site says that it was removed. */
  status: 'live' | 'missing' | 'gone';
  isDegraded: boolean;
  filterReason: string | null;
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

export const listingKey = ({ site, id }: Pick<Listing, 'site' | 'id'>): string => `${site}:${id}`;

/** It can alert, and counts toward the best price and the history. */
export const isWanted = (result: Pick<Result, 'filterReason' | 'isHidden'>): boolean =>
  result.filterReason === null && !result.isHidden;
