import type { Extractor } from '../../extractors/extractor.js';
import { readResponse } from '../../extractors/read.js';
import { BUILT_IN, Sites } from '../../extractors/registry.js';
import { shop } from '../../extractors/shop/index.js';
import type { FetchOptions } from '../crawl/crawler.js';
import { domainOf } from '../crawl/domain.js';
import { CrawlError, tooManyRedirects } from '../crawl/errors.js';
import { nextUrl, type PageFetcher } from '../crawl/page-fetcher.js';
import type { PageReader } from '../crawl/visit.js';
import { Page } from '../extract/page.js';
import type { Finding } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { Lookup } from '../model/lookup.js';
import { empty, isSuccess, type Reading } from '../model/reading.js';
import type { PageRequest } from '../model/request.js';
import type { Clock } from '../model/time.js';
import { webUrl } from '../text/url.js';
import { enoughOf } from './read-on.js';
import type { ShopReader } from './shop-reader.js';
import { type FindOptions, failure, type Source, success } from './source.js';
import { extractorOf, startOf } from './start.js';

/** Amazon sends a wishlist ten entries at a time. */
const MAX_WISHLIST_PAGES = 250;
const MAX_HAND_OVERS = 3;
const NOT_MODIFIED = 304;

type PageOptions = FetchOptions & Pick<Lookup, 'pick' | 'isList' | 'withPage'>;

export interface ReadPage extends Finding, Pick<Reading, 'next' | 'movedTo'> {
  url: string;
  /** Set when there was no page to read. */
  error?: CrawlError;
}

/** An ended listing can redirect to other sellers' offers, and a withdrawn product to the shop's front page. */
function hasMovedOn(extractor: Extractor, start: URL, listings: readonly Listing[]): boolean {
  const wanted = extractor.listingId(start);
  if (wanted === null) return false;
  if (extractor.listingUrl) return !listings.some(({ id }) => id.split(':')[0] === wanted);
  const front = `${start.origin}/`;
  return extractor === shop && start.pathname !== '/' && listings.every(({ url }) => url === front);
}

/** A share link or an old host is read by the site that answers it. A recipe keeps the pages that it was asked for. */
function handOver(extractor: Extractor, url: URL): Reading | null {
  const owner = extractor.recipe ? extractor : new Sites(BUILT_IN).owning(url.href);
  return owner === extractor || owner === shop ? null : { outcome: 'ok', listings: [], movedTo: url.href };
}

/** The filters that a site's robots.txt does not let Veola ask for. */
function sieveOf(
  { mixesSold, priceBound }: Extractor,
  { url, sold = false, maxPrice }: Lookup,
): (listing: Listing) => boolean {
  return ({ inStock, price }) =>
    (!mixesSold || (url !== undefined && !sold) || (inStock === false) === sold) &&
    (!priceBound?.isDisallowed || !maxPrice || (price ?? 0) <= maxPrice);
}

/** Veola's own crawler and extractors. */
export class LocalSource implements Source {
  readonly name = 'local';

  constructor(
    private readonly fetcher: PageFetcher,
    private readonly clock: Clock,
    private readonly shopReader?: ShopReader,
  ) {}

  async find(lookup: Lookup, options: FindOptions = {}): Promise<Finding> {
    const extractor = extractorOf(lookup);
    const start = startOf(lookup, { ignoresRobots: await this.fetcher.crawler.ignoresRobots(startOf(lookup)) });
    if (lookup.look) return this.look(extractor, start, lookup, options);
    const whole = success('local', []);
    const isAskedFor = sieveOf(extractor, lookup);
    const notes: string[] = [];
    let pages = 0;
    for await (const { next, url: _, error: __, movedTo: ___, ...page } of this.pages(extractor, start, {
      ...options,
      pick: lookup.pick,
      isList: lookup.isList,
      withPage: lookup.withPage,
    })) {
      pages += 1;
      if (pages === 1 && (page.outcome !== 'ok' || page.choices)) return page;
      if (page.problem)
        return { ...whole, extent: 'partial', problem: `Page ${pages}: ${page.problem}`, domain: page.domain };
      notes.push(...(page.notes ?? []));
      Object.assign(whole, {
        outcome: 'ok',
        listings: [...whole.listings, ...page.listings.filter(isAskedFor)],
        isDegraded: whole.isDegraded || page.isDegraded,
        extent: next ? 'capped' : 'whole',
        ...(pages === 1 && page.list && { list: page.list }),
        ...(pages === 1 && page.total !== undefined && { total: page.total }),
        ...(page.page && { page: page.page }),
        ...(page.landedAt && { landedAt: page.landedAt }),
      });
      if (page.extent === 'partial')
        return { ...whole, extent: 'partial', problem: `${extractor.label} sent only part of the list.` };
      if (enoughOf(whole.listings, lookup) !== null) break;
      options.onProgress?.(whole.listings.length);
    }
    const kept = enoughOf(whole.listings, lookup) ?? whole.listings.length;
    return {
      ...whole,
      ...(whole.listings.length === 0 && whole.outcome === 'ok' && { outcome: 'empty' }),
      listings: whole.listings.slice(0, kept),
      extent: whole.listings.length > kept ? 'capped' : whole.extent,
      ...(notes.length > 0 && { notes }),
    };
  }

  /** One request: the site's best way to the first page, and no other if that fails. */
  private async look(extractor: Extractor, start: URL, lookup: Lookup, { signal }: FindOptions): Promise<Finding> {
    const { pick, isList, maxResults, look } = lookup;
    const requests = extractor
      .requests(start, start)
      .slice(0, 1)
      .map((request) => (look?.validator?.url === request.url ? { ...request, validator: look.validator } : request));
    const options = { signal, pick, isList, isLook: true };
    const { next: _, url: __, error: ___, ...page } = await this.readPage(extractor, requests, 1, options);
    if (page.movedTo) return { ...page, problem: `The link leads to ${page.movedTo}. Watch that address for looks.` };
    if (page.outcome === 'ok' && hasMovedOn(extractor, start, page.listings))
      return { ...page, outcome: 'gone', listings: [] };
    return { ...page, listings: page.listings.filter(sieveOf(extractor, lookup)).slice(0, maxResults) };
  }

  /** Each page with the listings that it adds. It ends at a failure, or when a page adds no new id. */
  async *pages(extractor: Extractor, start: URL, options: PageOptions, handOvers = 0): AsyncGenerator<ReadPage> {
    const seen = new Set<string>();
    const maxPages = extractor.wishlists?.isAt(start)
      ? MAX_WISHLIST_PAGES
      : this.fetcher.crawler.settingsFor(start).max_pages;
    const ignoresRobots = await this.fetcher.crawler.ignoresRobots(start);
    let url: URL | null = extractor.plainUrl?.(start, { ignoresRobots }) ?? start;
    for (let number = 1; url && number <= maxPages; number += 1) {
      const page: ReadPage = await this.readPage(extractor, extractor.requests(url, start), number, options);
      if (page.movedTo) return yield* this.pagesAt(page.movedTo, options, handOvers + 1);
      if (page.outcome === 'ok' && hasMovedOn(extractor, start, page.listings))
        return yield { ...page, outcome: 'gone', listings: [] };
      const listings = page.listings.filter(({ id }) => !seen.has(id));
      for (const { id } of listings) seen.add(id);
      // Past the end, some sites start again from the top.
      const isStuck = listings.length === 0 && page.next !== undefined && extractor.wishlists?.isAt(start);
      url = listings.length > 0 ? nextUrl(page, url) : null;
      yield { ...page, listings, next: url ? page.next : undefined, ...(isStuck && { extent: 'partial' }) };
    }
  }

  private async *pagesAt(landedAt: string, options: PageOptions, handOvers: number): AsyncGenerator<ReadPage> {
    const url = new URL(landedAt);
    if (handOvers > MAX_HAND_OVERS) {
      const error = tooManyRedirects(domainOf(url));
      return yield { ...failure('local', 'error', error.message, domainOf(url)), url: landedAt, error };
    }
    for await (const page of this.pages(new Sites(BUILT_IN).owning(landedAt), url, options, handOvers))
      yield { landedAt, ...page };
  }

  /** Tries each of the site's ways to the page until one works. */
  private async readPage(
    extractor: Extractor,
    requests: PageRequest[],
    number: number,
    { pick, isList, ...options }: PageOptions,
  ): Promise<ReadPage> {
    const movedAt = (reached: URL): Reading | null =>
      number === 1 && webUrl(reached.href) ? handOver(extractor, reached) : null;
    const reader: PageReader = {
      name: `${extractor.recipe ?? extractor.site} ${number} ${pick ?? ''} ${isList}`,
      // A script can redirect too, and then only the browser's answer shows it.
      read: (response) =>
        (options.isLook && response.status === NOT_MODIFIED ? empty() : movedAt(new URL(response.url))) ??
        (extractor === shop && this.shopReader
          ? this.shopReader.read({ response, now: this.clock(), number, pick, isList })
          : readResponse(extractor, response, this.clock(), { number, pick, isList, withTotal: true })),
      blockAt: (next) => extractor.blockAt?.(next) ?? movedAt(next),
      caution: extractor.caution,
      mayWantBrowser: extractor === shop || extractor.recipe !== undefined,
    };
    const failures: ReadPage[] = [];
    for (const request of requests) {
      const page = await this.fetch(request, reader, options);
      if (isSuccess(page.outcome)) return page;
      failures.push(page);
      // A site that is down or slow is not helped by a browser.
      if (page.error?.mayHeal) break;
    }
    return { ...(failures[0] as ReadPage), problem: [...new Set(failures.map(({ problem }) => problem))].join(' ') };
  }

  private async fetch(
    request: PageRequest,
    reader: PageReader,
    { withPage, ...options }: PageOptions,
  ): Promise<ReadPage> {
    const { url } = request;
    const domain = domainOf(new URL(url));
    try {
      const { reading, problem, response } = await this.fetcher.fetch(request, reader, options);
      const {
        listings,
        degraded: isDegraded = false,
        next,
        notes,
        choices,
        isCutShort,
        movedTo,
        list,
        total,
      } = reading;
      const outcome = reading.outcome === 'needs-browser' ? 'unreadable' : reading.outcome;
      const kept = withPage &&
        (outcome !== 'ok' || isDegraded) && {
          page: { url: response.url, status: response.status, text: new Page(response, this.clock()).text },
        };
      return problem
        ? { ...failure('local', outcome, problem, domain), ...kept, choices, url }
        : {
            ...kept,
            ...success('local', listings, isCutShort ? 'partial' : 'whole'),
            outcome,
            isDegraded,
            next,
            notes,
            choices,
            movedTo,
            ...(list && { list }),
            ...(options.isLook && {
              validator: response.status === NOT_MODIFIED ? request.validator : response.validator,
            }),
            ...(total !== undefined && { total }),
            url,
          };
    } catch (error) {
      if (!(error instanceof CrawlError)) throw error;
      const outcome = error.fault === 'disallowed' ? 'disallowed' : error.fault === 'paused' ? 'blocked' : 'error';
      return { ...failure('local', outcome, error.message, domain), url, error };
    }
  }
}
