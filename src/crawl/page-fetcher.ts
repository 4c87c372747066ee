import { explainFailure } from '../../extractors/read.js';
import { Page } from '../extract/page.js';
import { VeolaError } from '../model/errors.js';
import { isSuccess, type Reading } from '../model/reading.js';
import { onwardRequest, type PageRequest, type PageResponse } from '../model/request.js';
import { withParams } from '../text/url.js';
import type { Crawler, Fetched, FetchOptions } from './crawler.js';
import { domainOf } from './domain.js';
import type { PageReader } from './visit.js';

/** Keeps responses, so that working on a recipe does not ask the site again and again. */
export interface ResponseCache {
  get(request: PageRequest): Promise<PageResponse | undefined>;
  set(request: PageRequest, response: PageResponse): Promise<void>;
}

export interface RawReading extends Reading {
  response: PageResponse;
}

/** Takes any response that is not an error or a bot check. `isFile` also lets through what is not a page. */
export function rawReader(isFile = false): PageReader<RawReading> {
  return {
    name: isFile ? 'file' : 'raw',
    read(response) {
      const failure = isFile && response.status === 200 ? null : explainFailure(new Page(response, new Date(0)));
      return { ...(failure ?? { outcome: 'ok', listings: [] }), response };
    },
  };
}

/** The address of the page after `current`, or null after the last. */
export function nextUrl({ next }: Pick<Reading, 'next'>, current: URL): URL | null {
  if (typeof next === 'string') return new URL(next);
  return typeof next === 'function' ? next(current) : next ? withParams(current, next) : null;
}

/** A detail page has none of what the list page waits for and clicks. */
export function linkRequest(from: PageRequest, url: string): PageRequest {
  const { viewport, locale } = from.browser ?? {};
  return { ...onwardRequest(from, url), via: from.via, ...((viewport ?? locale) && { browser: { viewport, locale } }) };
}

/** Fetches a page together with the pages that its reader asks to have followed. */
export class PageFetcher {
  constructor(
    readonly crawler: Crawler,
    private readonly cache?: ResponseCache,
  ) {}

  async fetch<Result extends Reading>(
    request: PageRequest,
    reader: PageReader<Result>,
    options: FetchOptions,
  ): Promise<Fetched<Result>> {
    const fetched = await this.fetchOne(request, reader, options);
    let { reading } = fetched;
    if (!reading.more) return fetched;
    while (reading.more) {
      const linked = reading.more.urls.map(
        async (url) => [url, await this.follow(linkRequest(request, url), options)] as const,
      );
      reading = reading.more.resume(new Map(await Promise.all(linked)));
    }
    return { ...fetched, reading, problem: problemOf(reading, request) };
  }

  /** The response, or why there is none. */
  private async follow(request: PageRequest, { signal, isUrgent }: FetchOptions): Promise<PageResponse | string> {
    try {
      const { reading, problem } = await this.fetchOne(request, rawReader(), { signal, isUrgent });
      return problem ?? (reading as RawReading).response;
    } catch (error) {
      if (error instanceof VeolaError) return error.message;
      throw error;
    }
  }

  private async fetchOne<Result extends Reading>(
    request: PageRequest,
    reader: PageReader<Result>,
    options: FetchOptions,
  ): Promise<Fetched<Result>> {
    const kept = await this.cache?.get(request);
    if (kept) {
      const reading = await reader.read(kept);
      return { reading, response: kept, problem: problemOf(reading, request), via: request.via ?? 'http' };
    }
    const fetched = await this.crawler.fetch(request, reader, options);
    // A page that the recipe cannot read yet is worth keeping. A block is not.
    if (fetched.response.status === 200 && fetched.reading.outcome !== 'blocked')
      await this.cache?.set(request, fetched.response);
    return fetched;
  }
}

function problemOf({ outcome, reason }: Reading, { url }: PageRequest): string | null {
  return isSuccess(outcome) ? null : `${domainOf(new URL(url))} ${reason}.`;
}
