import type { Problem } from '../extract/context.js';
import { VeolaError } from '../model/errors.js';
import type { Listing } from '../model/listing.js';

export interface Scraped<Data> {
  url: string;
  outcome: 'ok' | 'empty' | 'gone';
  /** Null if a recipe's `empty` says that the page has nothing. */
  data: Data | null;
  /** Whatever may have cost data: rows that were left out, links and later pages that could not be read. */
  problems: Problem[];
}

/** A page was fetched, and was a block or could not be read. */
export class ScrapeError extends VeolaError {
  override name = 'ScrapeError';
  readonly outcome: 'blocked' | 'unreadable';

  constructor(
    outcome: string,
    readonly url: string,
    message: string,
  ) {
    super(message);
    this.outcome = outcome === 'blocked' ? 'blocked' : 'unreadable';
  }
}

export interface Listings {
  listings: Listing[];
  /** Only a fallback could read them. */
  degraded: boolean;
}
