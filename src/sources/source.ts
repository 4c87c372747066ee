import { createHash } from 'node:crypto';
import type { Finding, FindingOutcome } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { Lookup } from '../model/lookup.js';
import type { SourceName } from '../model/source-name.js';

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

/** Opaque, and the same on every Veola. */
export const actorIdOf = (name: string): string => createHash('sha256').update(name).digest('hex').slice(0, 17);

/** The owner of every run that a Veola makes, which costs nothing. */
export const VEOLA_USER_ID = actorIdOf('veola');
