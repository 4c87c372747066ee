import { BUILT_IN, Sites } from '../../extractors/registry.js';
import { Crawler, type CrawlerParts, type FetchOptions } from '../crawl/crawler.js';
import { nextUrl, PageFetcher, rawReader } from '../crawl/page-fetcher.js';
import { type CrawlerSettings, crawlerSchema } from '../crawl/settings.js';
import { Page } from '../extract/page.js';
import { UsageError } from '../model/errors.js';
import type { Listing } from '../model/listing.js';
import type { PageResponse } from '../model/request.js';
import { type RecipeReading, readWithRecipe } from '../recipes/read.js';
import type { Recipe } from '../recipes/recipe.js';
import { LocalSource } from '../sources/local.js';
import { check } from '../text/explain.js';
import { webUrl } from '../text/url.js';
import { folderCache } from './cache.js';
import { recipeResult } from './extract.js';
import { type Scraped, ScrapeError } from './results.js';

export interface ScraperOptions extends Pick<CrawlerParts, 'logger' | 'fetcher'> {
  /** The keys of the config file's `[crawler]` table. */
  crawler?: CrawlerSettings;
  /** A folder in which responses are kept and reused, for while a recipe is being written. */
  cacheDir?: string;
}

export interface ScrapeOptions<Data> extends Pick<FetchOptions, 'signal' | 'onPage'> {
  /** With none, the built-in extractors give `{ listings }`. */
  recipe?: Recipe<Data>;
}

export interface BatchOptions<Data> extends ScrapeOptions<Data> {
  /** How many addresses are worked on at once. Each domain's own limits hold as well. */
  concurrency?: number;
  onProgress?(progress: { done: number; failed: number; total: number }): void;
}

export interface Batch<Data> {
  /** In the order of the addresses. */
  results: Scraped<Data>[];
  errors: { url: string; error: Error }[];
}

export interface Listings {
  listings: Listing[];
  /** Only a fallback could read them. */
  degraded: boolean;
}

/** A crawler to use for many pages. Close it when done, since it may hold a browser. */
export class Scraper {
  /** @internal */
  constructor(private readonly fetcher: PageFetcher) {}

  /** Every page of an address as one result: lists are joined, and other fields are the first page's. */
  async scrape<Data = Listings>(url: string, options: ScrapeOptions<Data> = {}): Promise<Scraped<Data>> {
    let whole: Scraped<Data> | undefined;
    for await (const page of this.pages(url, options)) {
      whole = whole
        ? { ...whole, data: joined(whole.data, page.data), problems: [...whole.problems, ...page.problems] }
        : page;
    }
    return whole as Scraped<Data>;
  }

  /** Fetches each page only when it is asked for. */
  pages<Data = Listings>(
    url: string,
    { recipe, signal, onPage }: ScrapeOptions<Data> = {},
  ): AsyncGenerator<Scraped<Data>> {
    return recipe
      ? this.recipePages(url, recipe, { signal, onPage })
      : (this.listingPages(url, { signal, onPage }) as AsyncGenerator<Scraped<Data>>);
  }

  /** One address failing does not stop the others. */
  async batch<Data = Listings>(
    urls: readonly string[],
    { concurrency = 8, onProgress, ...options }: BatchOptions<Data> = {},
  ): Promise<Batch<Data>> {
    const results: Scraped<Data>[] = [];
    const errors: Batch<Data>['errors'] = [];
    const progress = { done: 0, failed: 0, total: urls.length };
    const waiting = urls.entries();
    const work = async (): Promise<void> => {
      for (const [index, url] of waiting) {
        try {
          results[index] = await this.scrape(url, options);
        } catch (error) {
          options.signal?.throwIfAborted();
          errors[index] = { url, error: error instanceof Error ? error : new Error(String(error)) };
          progress.failed += 1;
        }
        progress.done += 1;
        onProgress?.({ ...progress });
      }
    };
    await Promise.all(Array.from({ length: Math.max(1, concurrency) }, work));
    return { results: results.filter(Boolean), errors: errors.filter(Boolean) };
  }

  /** The whole page as a PNG. */
  async screenshot(
    url: string,
    { wait, ...options }: { wait?: string } & Pick<FetchOptions, 'signal' | 'onPage'> = {},
  ): Promise<Buffer> {
    const { screenshot } = await this.fetcher.crawler.fetch(
      { url, via: 'browser', browser: { waitFor: wait, screenshot: true } },
      rawReader(),
      options,
    );
    return screenshot as Buffer;
  }

  close(): Promise<void> {
    return this.fetcher.crawler.close();
  }

  private async *listingPages(address: string, options: FetchOptions): AsyncGenerator<Scraped<Listings>> {
    const extractor = new Sites(BUILT_IN).owning(address);
    for await (const page of new LocalSource(this.fetcher, () => new Date()).pages(
      extractor,
      new URL(address),
      options,
    )) {
      if (page.problem) throw page.error ?? new ScrapeError(page.outcome, page.url, page.problem);
      yield {
        url: page.url,
        outcome: page.outcome as Scraped<Listings>['outcome'],
        data: { listings: page.listings, degraded: page.isDegraded },
        problems: [],
      };
    }
  }

  private async *recipePages<Data>(
    address: string,
    recipe: Recipe<Data>,
    options: FetchOptions,
  ): AsyncGenerator<Scraped<Data>> {
    let url = webUrl(address);
    if (!url) throw new UsageError(`"${address}" is not an http or https address.`);
    const { max_pages } = this.fetcher.crawler.settingsFor(url);
    const seen = new Set<string>();
    for (
      let number = 1;
      url && number <= (recipe.settings.paging?.limit ?? max_pages) && !seen.has(url.href);
      number += 1
    ) {
      const reader = {
        name: `${recipe.id} ${number}`,
        read: (response: PageResponse) => readWithRecipe(recipe, new Page(response, new Date(), number)),
      };
      const { reading, problem } = await this.fetcher.fetch(recipe.requestFor(url.href), reader, options);
      if (problem) throw new ScrapeError(reading.outcome, url.href, problem);
      const { data, problems } = reading as RecipeReading;
      // Past the end, some sites give the last page again, or start from the top.
      const lists = Object.values(data ?? {}).filter(Array.isArray);
      const content = JSON.stringify(lists.length > 0 ? lists : data);
      if (number > 1 && (!data || seen.has(content))) return;
      seen.add(content).add(url.href);

      yield await recipeResult(recipe, url.href, { data, problems });
      url = nextUrl(reading, url);
    }
  }
}

function joined<Data>(first: Data | null, next: Data | null): Data | null {
  const merge = (value: unknown, more: unknown, name: string): unknown =>
    Array.isArray(value) && Array.isArray(more) ? [...value, ...more] : name === 'degraded' ? value || more : value;
  if (Array.isArray(first) || !first || !next) return merge(first, next, '') as Data | null;
  return Object.fromEntries(
    Object.entries(first).map(([name, value]) => [name, merge(value, Reflect.get(next, name), name)]),
  ) as Data;
}

export function createScraper({ crawler = {}, cacheDir, ...parts }: ScraperOptions = {}): Scraper {
  const settings = check(crawlerSchema, crawler, (sentence) => new UsageError(`crawler.${sentence}`));
  return new Scraper(new PageFetcher(new Crawler(settings, parts), cacheDir ? folderCache(cacheDir) : undefined));
}

/** Scrapes one address with a crawler of its own, and closes it. */
export async function scrape<Data = Listings>(
  url: string,
  { recipe, signal, onPage, ...options }: ScrapeOptions<Data> & ScraperOptions = {},
): Promise<Scraped<Data>> {
  const scraper = createScraper(options);
  try {
    return await scraper.scrape(url, { recipe, signal, onPage });
  } finally {
    await scraper.close();
  }
}
