import { readResponse } from '../../extractors/read.js';
import { extractorForUrl } from '../../extractors/registry.js';
import { UsageError } from '../model/errors.js';
import type { Listing } from '../model/listing.js';
import type { Outcome } from '../model/reading.js';

export interface ExtractInput {
  /** The address that the page came from. It picks the site. */
  url: string;
  body: string | Uint8Array;
  /** The HTTP status; 200 by default. */
  status?: number;
  /** The Content-Type header, for its charset. */
  contentType?: string;
  /** When the page was fetched, for countdowns such as "6d 13h left"; now by default. */
  now?: Date;
}

export interface Extraction {
  outcome: Outcome;
  listings: Listing[];
  /** Only a fallback could read the listings, so the site has probably changed. */
  degraded?: boolean;
  /** Why the page gave no listings, as a sentence. */
  reason?: string;
}

/** Reads a page that you already have. It makes no request. */
export function extract({ url, body, status = 200, contentType, now = new Date() }: ExtractInput): Extraction {
  if (typeof body !== 'string' && !(body instanceof Uint8Array))
    throw new UsageError('body must be a string or bytes.');
  const extractor = extractorForUrl(url);
  const { outcome, listings, degraded, reason } = readResponse(extractor, { url, body, status, contentType }, now);
  return {
    outcome,
    listings,
    ...(degraded && { degraded }),
    ...(reason && { reason: `${extractor.label} ${reason}.` }),
  };
}
