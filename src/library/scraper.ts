import { Crawler, type CrawlerParts, type FetchOptions } from '../crawl/crawler.js';
import { PageFetcher, rawReader } from '../crawl/page-fetcher.js';
import { type CrawlerSettings, crawlerSchema } from '../crawl/settings.js';
import type { Problem } from '../extract/context.js';
import type { Fields } from '../extract/field-types.js';
import type { CustomFilters } from '../extract/filters/index.js';
import { joined } from '../extract/joining.js';
import { UsageError, VeolaError } from '../model/errors.js';
import { asRecipe, type Recipe, type RecipeData, type RecipeDefinition } from '../recipes/recipe.js';
import { check } from '../text/explain.js';
import { folderCache } from './cache.js';
import { listingPages, lostPage, recipePages } from './pages.js';
import type { Listings, Scraped } from './results.js';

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

/** The same options with a recipe's definition in place of the recipe. */
type Defining<Options, Given extends Fields, Custom extends CustomFilters, Schema> = Omit<Options, 'recipe'> & {
  recipe: RecipeDefinition<Given, Custom, Schema>;
};

type AnyRecipe<Options> = Omit<Options, 'recipe'> & { recipe?: object };

/** A crawler to use for many pages. Close it when done, since it may hold a browser. */
export class Scraper {
  /** @internal */
  constructor(private readonly fetcher: PageFetcher) {}

  /**
   * Every page of an address as one result: lists are joined, and other fields are the first page's.
   * With a recipe, a later page that fails is a problem, and the pages before it are kept.
   */
  scrape<Data = Listings>(url: string | URL, options?: ScrapeOptions<Data>): Promise<Scraped<Data>>;
  scrape<const Given extends Fields, Custom extends CustomFilters, Schema = undefined>(
    url: string | URL,
    options: Defining<ScrapeOptions<unknown>, Given, Custom, Schema>,
  ): Promise<Scraped<RecipeData<Given, Custom, Schema>>>;
  async scrape(url: string | URL, options: AnyRecipe<ScrapeOptions<unknown>> = {}): Promise<Scraped<unknown>> {
    const recipe = options.recipe && asRecipe(options.recipe);
    const pages: Scraped<unknown>[] = [];
    const lost: Problem[] = [];
    try {
      for await (const page of this.pages(url, { ...options, recipe })) pages.push(page);
    } catch (error) {
      if (!recipe || pages.length === 0 || !(error instanceof VeolaError)) throw error;
      lost.push(lostPage(recipe, pages.length + 1, error.message));
    }
    const all = pages.map(({ data }) => data);
    const data = recipe
      ? joined(all)
      : { ...(joined(all) as Listings), degraded: all.some((one) => (one as Listings).degraded) };
    // What is wrong with the recipe itself is the same on every page.
    const problems = pages.flatMap((page, index) =>
      page.problems.filter((one) => index === 0 || !recipe?.warnings.includes(one)),
    );
    return { ...(pages[0] as Scraped<unknown>), data, problems: [...problems, ...lost] };
  }

  /** Fetches each page only when it is asked for. A link to a page that is not there gives a last one that is `gone`. */
  pages<Data = Listings>(url: string | URL, options?: ScrapeOptions<Data>): AsyncGenerator<Scraped<Data>>;
  pages<const Given extends Fields, Custom extends CustomFilters, Schema = undefined>(
    url: string | URL,
    options: Defining<ScrapeOptions<unknown>, Given, Custom, Schema>,
  ): AsyncGenerator<Scraped<RecipeData<Given, Custom, Schema>>>;
  pages(
    url: string | URL,
    { recipe, signal, onPage }: AnyRecipe<ScrapeOptions<unknown>> = {},
  ): AsyncGenerator<Scraped<unknown>> {
    return recipe
      ? recipePages(this.fetcher, String(url), asRecipe(recipe), { signal, onPage })
      : listingPages(this.fetcher, String(url), { signal, onPage });
  }

  /** One address failing does not stop the others. */
  batch<Data = Listings>(urls: readonly (string | URL)[], options?: BatchOptions<Data>): Promise<Batch<Data>>;
  batch<const Given extends Fields, Custom extends CustomFilters, Schema = undefined>(
    urls: readonly (string | URL)[],
    options: Defining<BatchOptions<unknown>, Given, Custom, Schema>,
  ): Promise<Batch<RecipeData<Given, Custom, Schema>>>;
  async batch(
    urls: readonly (string | URL)[],
    { concurrency = 8, onProgress, ...given }: AnyRecipe<BatchOptions<unknown>> = {},
  ): Promise<Batch<unknown>> {
    const options = { ...given, recipe: given.recipe && asRecipe(given.recipe) };
    const results: Scraped<unknown>[] = [];
    const errors: Batch<unknown>['errors'] = [];
    const progress = { done: 0, failed: 0, total: urls.length };
    const waiting = urls.map(String).entries();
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
    url: string | URL,
    { wait, ...options }: { wait?: string } & Pick<FetchOptions, 'signal' | 'onPage'> = {},
  ): Promise<Buffer> {
    const { screenshot } = await this.fetcher.crawler.fetch(
      { url: String(url), via: 'browser', browser: { waitFor: wait, screenshot: true } },
      rawReader(),
      options,
    );
    return screenshot as Buffer;
  }

  close(): Promise<void> {
    return this.fetcher.crawler.close();
  }
}

export function createScraper({ crawler = {}, cacheDir, ...parts }: ScraperOptions = {}): Scraper {
  const settings = check(crawlerSchema, crawler, (sentence) => new UsageError(`crawler.${sentence}`));
  return new Scraper(new PageFetcher(new Crawler(settings, parts), cacheDir ? folderCache(cacheDir) : undefined));
}

/** Scrapes one address with a crawler of its own, and closes it. */
export function scrape<Data = Listings>(
  url: string | URL,
  options?: ScrapeOptions<Data> & ScraperOptions,
): Promise<Scraped<Data>>;
export function scrape<const Given extends Fields, Custom extends CustomFilters, Schema = undefined>(
  url: string | URL,
  options: Defining<ScrapeOptions<unknown> & ScraperOptions, Given, Custom, Schema>,
): Promise<Scraped<RecipeData<Given, Custom, Schema>>>;
export async function scrape(
  url: string | URL,
  { recipe, signal, onPage, ...options }: AnyRecipe<ScrapeOptions<unknown> & ScraperOptions> = {},
): Promise<Scraped<unknown>> {
  const scraper = createScraper(options);
  try {
    return await scraper.scrape(url, { recipe: recipe && asRecipe(recipe), signal, onPage });
  } finally {
    await scraper.close();
  }
}
