import { BUILT_IN, Sites } from '../../extractors/registry.js';
import type { FetchOptions } from '../crawl/crawler.js';
import { nextUrl, type PageFetcher } from '../crawl/page-fetcher.js';
import type { Problem } from '../extract/context.js';
import { listsIn } from '../extract/joining.js';
import { Page } from '../extract/page.js';
import { UsageError } from '../model/errors.js';
import type { PageResponse } from '../model/request.js';
import { type RecipeReading, readWithRecipe } from '../recipes/read.js';
import type { Recipe } from '../recipes/recipe.js';
import { LocalSource } from '../sources/local.js';
import { webUrl } from '../text/url.js';
import { awaited, validated } from './extract.js';
import { type Listings, type Scraped, ScrapeError } from './results.js';

export async function* listingPages(
  fetcher: PageFetcher,
  address: string,
  options: FetchOptions,
): AsyncGenerator<Scraped<Listings>> {
  const extractor = new Sites(BUILT_IN).owning(address);
  for await (const page of new LocalSource(fetcher, () => new Date()).pages(extractor, new URL(address), options)) {
    if (page.problem) throw page.error ?? new ScrapeError(page.outcome, page.url, page.problem);
    yield {
      url: page.url,
      outcome: page.outcome as Scraped<Listings>['outcome'],
      data: { listings: page.listings, degraded: page.isDegraded },
      problems: [],
    };
  }
}

export const lostPage = ({ settings }: Recipe<unknown>, number: number, cause: string): Problem => ({
  path: settings.paging?.next ? 'paging.next' : 'paging',
  message: `Page ${number} was not read, nor any after it. ${cause}`,
});

export async function* recipePages<Data>(
  fetcher: PageFetcher,
  address: string,
  recipe: Recipe<Data>,
  options: FetchOptions,
): AsyncGenerator<Scraped<Data>> {
  let url = webUrl(address);
  if (!url) throw new UsageError(`"${address}" is not an http or https address.`);
  const limit = recipe.settings.paging?.limit ?? fetcher.crawler.settingsFor(url).max_pages;
  const seen = new Set<string>();
  for (let number = 1; url && !seen.has(url.href); number += 1) {
    const ending = (href: string, cause: string): Scraped<Data> => ({
      url: href,
      outcome: 'gone',
      data: null,
      problems: [lostPage(recipe, number, cause)],
    });
    if (number > limit) return yield ending(url.href, `crawler.max_pages is ${limit}.`);
    const reader = {
      name: `${recipe.id} ${number}`,
      read: (response: PageResponse) => readWithRecipe(recipe, new Page(response, new Date(), number)),
    };
    const { reading, problem, response } = await fetcher.fetch(recipe.requestFor(url.href, address), reader, options);
    if (problem && number > 1 && response.status === 404) return yield ending(url.href, problem);
    if (problem) throw new ScrapeError(reading.outcome, url.href, problem);
    const page = await awaited(url.href, reading as RecipeReading);
    // Past the end, some sites give the last page again, or start from the top.
    const lists = listsIn(page.data);
    const content = JSON.stringify(lists.length > 0 ? lists : page.data);
    if (number > 1 && (!page.data || seen.has(content))) return;
    seen.add(content).add(url.href);

    yield await validated(recipe, page);
    url = nextUrl(reading, url);
  }
}
