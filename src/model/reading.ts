import type { Listing } from './listing.js';
import type { PageResponse } from './request.js';

export type Outcome = 'ok' | 'empty' | 'gone' | 'needs-browser' | 'blocked' | 'unreadable';

/**
 * - `check`: a browser check that clears by itself.
 * - `sign-in`: this page needs an account; the rest of the site still works.
 * - `refusal`: the site turns the crawler away.
 */
export type BlockKind = 'check' | 'sign-in' | 'refusal';

/** The response for each address, or why there is none. */
export type Linked = ReadonlyMap<string, PageResponse | string>;

export interface PriceChoice {
  /** Names the place on the page, so that the choice can be remembered. */
  key: string;
  amount: number;
  currency: string | null;
  label: string;
}

/** Selectors for a list's cards, as a start for a person who finds them misread. */
export interface CardSelectors {
  each: string;
  title: string;
  url: string;
  price: string;
}

/** A shop's address shows a list of offers, and not one product. */
export interface ShopList {
  /** After any redirect. */
  url: string;
  selectors?: CardSelectors;
}

/** What came of reading one page. */
export interface Reading {
  outcome: Outcome;
  listings: Listing[];
  /** Only a fallback could read the listings, so the site has probably changed. */
  degraded?: boolean;
  /** Completes a sentence that starts with the site's name: "asked for a CAPTCHA". */
  reason?: string;
  block?: BlockKind;
  /** The block is a bare HTTP 403, with no sign of who refused or why. */
  isBare?: boolean;
  /** `empty` is only inferred from a later page's having no rows. */
  isGuess?: boolean;
  /** The way to the next page: its address, the query parameters to set, or a function of this page's address. */
  next?: string | Record<string, string> | ((current: URL) => URL | null);
  /** How many results the site says that the whole search has. */
  total?: number;
  /** The list goes on, and there is no way to the rest. */
  isCutShort?: boolean;
  list?: ShopList;
  /** Other amounts on a product's page that could be its price. */
  choices?: PriceChoice[];
  /** Rows that were left out, and why. */
  notes?: string[];
  /** The address leads to another site, whose own extractor must read it. */
  movedTo?: string;
  /** Pages that must be fetched before this reading is complete. */
  more?: { urls: string[]; resume(linked: Linked): Reading };
}

export const empty = (): Reading => ({ outcome: 'empty', listings: [] });

export const gone = (): Reading => ({ outcome: 'gone', listings: [] });

export const needsBrowser = (): Reading => ({
  outcome: 'needs-browser',
  listings: [],
  reason: 'sent a page that only a browser can fill in',
});

export const blocked = (reason: string, block: BlockKind = 'refusal'): Reading => ({
  outcome: 'blocked',
  listings: [],
  reason,
  block,
});

export const unreadable = (reason = 'sent a page with no listings and no sign of an empty search'): Reading => ({
  outcome: 'unreadable',
  listings: [],
  reason,
});

/** Finding nothing is never `ok`: a page is only empty when it says so. */
export function found(
  listings: Listing[],
  details: Pick<Reading, 'degraded' | 'next' | 'total' | 'isCutShort'> = {},
): Reading {
  return listings.length > 0 ? { outcome: 'ok', listings, ...details } : unreadable();
}

export function isSuccess(outcome: string): boolean {
  return outcome === 'ok' || outcome === 'empty' || outcome === 'gone';
}
