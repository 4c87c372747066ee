import { PageError } from '../src/extract/dom.js';
import { Page, whyNotAPage } from '../src/extract/page.js';
import { blocked, type Reading, unreadable } from '../src/model/reading.js';
import type { PageResponse } from '../src/model/request.js';
import { findChallenge } from './challenges.js';
import type { Extractor, ReadOptions } from './extractor.js';

const REFUSALS: Record<number, string> = {
  401: 'refused the request (HTTP 401)',
  403: 'refused the request (HTTP 403)',
  429: 'says that it is getting too many requests (HTTP 429)',
  451: 'is not available from this country (HTTP 451)',
};

/** Reads a response with a site's extractor, and gives what the extractor cannot read its most exact outcome. */
export function readResponse(
  extractor: Extractor,
  response: PageResponse,
  now: Date,
  { number = 1, withTotal = false, ...options }: ReadOptions & { number?: number; withTotal?: boolean } = {},
): Reading {
  const page = new Page(response, now, number);
  try {
    const { total, ...rest } = extractor.blockAt?.(page.url) ?? extractor.read(page, options);
    const reading: Reading = withTotal ? { ...rest, total } : rest;
    // An error page can carry a site's empty state. Yahoo's real one comes with a 404.
    if (reading.outcome === 'empty' && page.status >= 400 && page.status !== 404) return explain(page) ?? reading;
    return reading.outcome === 'unreadable' ? (explainFailure(page) ?? reading) : reading;
  } catch (error) {
    if (error instanceof PageError) return explain(page) ?? unreadable(error.message);
    throw error;
  }
}

/** What is wrong with a response whatever its site: a bot check, an error status, or no page at all. */
export function explainFailure(page: Page): Reading | null {
  return findChallenge(page) ?? explain(page);
}

function explain({ status, text }: Page): Reading | null {
  const refusal = REFUSALS[status];
  if (refusal) return { ...blocked(refusal), ...(status === 403 && { isBare: true }) };
  if (status >= 300) return unreadable(`answered HTTP ${status}`);
  const fault = whyNotAPage(text);
  return fault ? unreadable(`sent an answer that is ${fault}`) : null;
}
