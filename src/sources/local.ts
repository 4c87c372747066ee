import type { Extractor } from '../../extractors/extractor.js';
import { readResponse } from '../../extractors/read.js';
import { extractorForSite, marketplaceOf } from '../../extractors/registry.js';
import type { Crawler } from '../crawl/crawler.js';
import { domainOf } from '../crawl/domain.js';
import { CrawlError } from '../crawl/errors.js';
import type { PageReader } from '../crawl/visit.js';
import type { Listing } from '../model/listing.js';
import { isSuccess, type Reading } from '../model/reading.js';
import type { PageRequest } from '../model/request.js';
import type { Clock } from '../model/time.js';
import { withParams } from '../model/url.js';
import { type Finding, type FindOptions, failure, type Lookup, type Source, success } from './source.js';

type PageFinding = Finding & Pick<Reading, 'next'> & { isOutage?: boolean };

/** Veola's own crawler and extractors. */
export class LocalSource implements Source {
  readonly name = 'local';

  constructor(
    private readonly crawler: Crawler,
    private readonly clock: Clock,
  ) {}

  async find(lookup: Lookup, options: FindOptions = {}): Promise<Finding> {
    const extractor = extractorForSite(lookup.site);
    const start = lookup.url ? new URL(lookup.url) : await this.searchUrl(extractor, lookup);
    const { next: firstNext, ...first } = await this.readPage(extractor, start, options);
    if (first.outcome !== 'ok') return first;

    // An ended listing can redirect to other sellers' offers.
    const wanted = extractor.listingId(start);
    if (wanted && !first.listings.some(({ id }) => id === wanted)) return { ...success('local', []), outcome: 'gone' };

    const found = new Map<string, Listing>(first.listings.map((listing) => [listing.id, listing]));
    const { max_pages } = this.crawler.settingsFor(start);
    let { isDegraded } = first;
    let next = firstNext;
    for (let pages = 1; next && found.size < lookup.maxResults && pages < max_pages; pages += 1) {
      options.onProgress?.(found.size);
      const page = await this.readPage(extractor, withParams(start, next), options);
      if (page.problem) {
        return {
          ...success('local', [...found.values()], 'partial'),
          isDegraded,
          problem: `Page ${pages + 1}: ${page.problem}`,
          domain: page.domain,
        };
      }
      const fresh = page.listings.filter(({ id }) => !found.has(id));
      for (const listing of fresh) found.set(listing.id, listing);
      isDegraded ||= page.isDegraded;
      // Past the end, some sites start again from the top.
      next = fresh.length > 0 ? page.next : undefined;
    }
    const extent = next || found.size > lookup.maxResults ? 'capped' : 'whole';
    return { ...success('local', [...found.values()].slice(0, lookup.maxResults), extent), isDegraded };
  }

  private async searchUrl(extractor: Extractor, lookup: Lookup): Promise<URL> {
    const search = {
      query: lookup.query ?? '',
      sold: lookup.sold ?? false,
      listingType: lookup.listingType ?? 'all',
      marketplace: marketplaceOf(extractor, lookup.marketplace),
      maxResults: lookup.maxResults,
    };
    const permitted = extractor.searchUrl(search, { ignoresRobots: false });
    return extractor.searchUrl(search, { ignoresRobots: await this.crawler.ignoresRobots(permitted) });
  }

  /** Tries each of the site's ways to the page until one works. */
  private async readPage(extractor: Extractor, url: URL, options: FindOptions): Promise<PageFinding> {
    const reader: PageReader = {
      name: extractor.site,
      read: (response) => readResponse(extractor, response, this.clock()),
      blockAt: extractor.blockAt,
    };
    const failures: Finding[] = [];
    for (const request of extractor.requests(url)) {
      const { isOutage, ...page } = await this.fetch(request, reader, options);
      if (isSuccess(page.outcome)) return page;
      failures.push(page);
      // A site that is down or slow is not helped by a browser.
      if (isOutage) break;
    }
    const [first = failure('local', 'error', `${extractor.label} has no way to read ${url.href}.`)] = failures;
    return { ...first, problem: failures.map(({ problem }) => problem).join(' ') || first.problem };
  }

  private async fetch(request: PageRequest, reader: PageReader, options: FindOptions): Promise<PageFinding> {
    const domain = domainOf(new URL(request.url));
    try {
      const { reading, problem } = await this.crawler.fetch(request, reader, options);
      const outcome = reading.outcome === 'needs-browser' ? 'unreadable' : reading.outcome;
      if (problem) return failure('local', outcome, problem, domain);
      return {
        ...success('local', reading.listings),
        outcome,
        isDegraded: reading.degraded ?? false,
        next: reading.next,
      };
    } catch (error) {
      if (!(error instanceof CrawlError)) throw error;
      const outcome = error.fault === 'disallowed' ? 'disallowed' : error.fault === 'paused' ? 'blocked' : 'error';
      return { ...failure('local', outcome, error.message, domain), isOutage: error.mayHeal };
    }
  }
}
