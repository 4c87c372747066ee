import type { Validator } from './request.js';

/** The latest look at one of an item's lookups. */
export interface LastLook {
  at: Date;
  validator: Validator | null;
  problem: string | null;
}

/** What decides when a lookup of a quick item is next looked at. */
export interface LookFacts {
  itemId: number;
  key: string;
  watchedSince: Date;
  polledAt: Date;
  /** Its last poll could not read it, or found the link removed. */
  hasFailed: boolean;
  /** Its last poll did not read to the end. */
  wasCut: boolean;
  isBeingPolled: boolean;
  /** How many matches were found lately, leaving out those of its first poll. */
  arrivals: number;
  last: LastLook | null;
}

/** One domain's allowance of looks. */
export interface LookBudget {
  spentAt: Date;
  /** How many times longer than usual the wait for the next look is. */
  slowdown: number;
}
