import { PageError } from '../src/extract/dom.js';
import { Page, whyNotAPage } from '../src/extract/page.js';
import { blocked, type Reading, unreadable } from '../src/model/reading.js';
import type { PageResponse } from '../src/model/request.js';
import { findChallenge } from './challenges.js';
import type { Extractor } from './extractor.js';

const REFUSALS: Record<number, string> = {
  401: 'refused the request (HTTP 401)',
  403: 'refused the request (HTTP 403)',
  429: 'says that it is getting too many requests (HTTP 429)',
  451: 'is not available from this country (HTTP 451)',
};

/** Reads a response with a site's extractor, and gives what the extractor cannot read its most exact outcome. */
export function readResponse(extractor: Extractor, response: PageResponse, now: Date): Reading {
  const page = new Page(response, now);
  try {
    const reading = extractor.blockAt?.(page.url) ?? extractor.read(page);
    return reading.outcome === 'unreadable' ? (findChallenge(page) ?? explain(page) ?? reading) : reading;
  } catch (error) {
    if (error instanceof PageError) return explain(page) ?? unreadable(error.message);
    throw error;
  }
}

function explain({ status, text }: Page): Reading | null {
  const refusal = REFUSALS[status];
  if (refusal) return blocked(refusal);
  if (status >= 300) return unreadable(`answered HTTP ${status}`);
  const fault = whyNotAPage(text);
  return fault ? unreadable(`sent an answer that is ${fault}`) : null;
}
