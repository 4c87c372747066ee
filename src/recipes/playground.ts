import type { Crawler } from '../crawl/crawler.js';
import { linkRequest, PageFetcher, type ResponseCache, rawReader } from '../crawl/page-fetcher.js';
import { cleanHtml } from '../extract/clean.js';
import { Page } from '../extract/page.js';
import { messageOf } from '../model/errors.js';
import type { Reading } from '../model/reading.js';
import type { PageRequest, PageResponse } from '../model/request.js';
import { type Clock, MINUTE } from '../model/time.js';
import { countOf } from '../text/count.js';
import { webAddress } from '../text/form.js';
import { parseRecipe } from './load.js';
import { readWithRecipe } from './read.js';
import { flatRows } from './rows.js';
import { isSiteRecipe, siteFromRecipe } from './site.js';

const KEPT_MS = 30 * MINUTE;
const KEPT_PAGES = 30;
/** Detail pages are fetched at the site's pace, so only the first few are tried here. */
const MAX_FOLLOWED = 3;

export interface Trial {
  url: string;
  rows: Record<string, unknown>[];
  counts: [path: string, count: number][];
  problems: string[];
  /** For a site's recipe, what a poll would make of the page. */
  asSite: string | null;
}

/** Tries recipes on cached copies of pages. */
export class Playground {
  private readonly copies = new Map<string, { url: string; response: PageResponse; at: number }>();
  private readonly fetcher: PageFetcher;

  constructor(
    crawler: Crawler,
    private readonly clock: Clock,
  ) {
    // What is waited for does not count, so that typing a selector does not fetch the page again.
    const keyOf = ({ browser, ...request }: PageRequest): string =>
      JSON.stringify([
        request.url,
        request.via,
        request.headers,
        request.body,
        browser?.click,
        browser?.more,
        browser?.locale,
        browser?.viewport,
      ]);
    const cache: ResponseCache = {
      get: async (request) => {
        for (const [key, { at }] of this.copies)
          if (clock().getTime() - at > KEPT_MS || this.copies.size > KEPT_PAGES) this.copies.delete(key);
        return this.copies.get(keyOf(request))?.response;
      },
      set: async (request, response) =>
        void this.copies.set(keyOf(request), { url: request.url, response, at: clock().getTime() }),
    };
    this.fetcher = new PageFetcher(crawler, cache);
  }

  forget(): void {
    this.copies.clear();
  }

  async load(
    address: string,
    request: Partial<PageRequest>,
  ): Promise<{ response: PageResponse; problem: string | null }> {
    return this.fetcher.fetch({ ...request, url: webAddress(address) }, rawReader(), { isUrgent: true });
  }

  async try(text: string, address: string): Promise<Trial> {
    const recipe = parseRecipe(text);
    const site = isSiteRecipe(recipe) ? siteFromRecipe(recipe) : null;
    const request = recipe.requestFor(webAddress(address || recipe.urlFor()));
    const page = new Page((await this.load(request.url, request)).response, this.clock());
    const [reading, asSite] = [
      await this.follow(readWithRecipe(recipe, page), request),
      site && (await this.follow(site.read(page), request)),
    ];
    const reason = reading.reason ?? asSite?.reason;
    return {
      url: request.url,
      rows: reading.data ? flatRows(reading.data, recipe) : [],
      counts: [...reading.counts],
      problems: [
        ...(reason ? [`${page.url.host} ${reason}.`] : []),
        ...(asSite?.notes ??
          [...reading.warnings, ...reading.problems].map(({ path, message }) => `${path}: ${message}`)),
      ],
      asSite:
        asSite &&
        `As the site ${site?.site}, this page is ${asSite.outcome}, with ${countOf(asSite.listings.length, 'listing')}.`,
    };
  }

  /** The copy of a page, with nothing in it that can run. Null if there is none: this never fetches. */
  async view(address: string): Promise<string | null> {
    const copy = [...this.copies.values()].findLast(({ url }) => url === address)?.response;
    if (!copy) return null;
    const { text, baseUrl } = new Page(copy, this.clock());
    return `<!doctype html><base href="${baseUrl.href.replaceAll('"', '%22')}">${await cleanHtml(text, { scripts: 'none' })}`;
  }

  private async follow<Result extends Reading>(reading: Result, request: PageRequest): Promise<Result> {
    if (!reading.more) return reading;
    const linked = reading.more.urls.map(async (url, index) => {
      const loaded =
        index < MAX_FOLLOWED
          ? await this.load(url, linkRequest(request, url)).catch((error) => ({
              problem: messageOf(error),
              response: '',
            }))
          : null;
      return [
        url,
        loaded ? (loaded.problem ?? loaded.response) : `The playground follows the first ${MAX_FOLLOWED} links only.`,
      ] as const;
    });
    return this.follow(reading.more.resume(new Map(await Promise.all(linked))) as Result, request);
  }
}
