import { Scraper } from '../../library/scraper.js';
import { VeolaError } from '../../model/errors.js';
import type { Recipe } from '../../recipes/recipe.js';
import { flatRows, hasValues } from '../../recipes/rows.js';
import { Downloads } from '../downloads.js';
import type { Format } from '../formats.js';
import type { ConfigOption } from '../lifetime.js';
import { fail, RowWriter, tell } from '../output.js';
import { progressBar } from '../progress.js';
import { withSources } from '../with-sources.js';

const AT_ONCE = 8;

export interface ScrapeFlags extends ConfigOption {
  recipe?: string;
  param?: string[];
  params?: string;
  cache?: string;
  download?: string;
  downloadDir: string;
  max: number;
  format?: Format;
}

/** Scrapes with a recipe that is not a site. JSON has an object for each page, and CSV a line for each row. */
export function scrapeData(urls: string[], recipe: Recipe, options: ScrapeFlags): Promise<void> {
  return withSources(options, async ({ fetcher, crawler, signal }) => {
    const scraper = new Scraper(fetcher);
    const { format = 'json' } = options;
    const cells = (row: Record<string, unknown>): Record<string, string> =>
      Object.fromEntries(Object.entries(row).map(([name, value]) => [name, String(value ?? '')]));
    const writer = new RowWriter(format, { fields: (first) => Object.keys(first ?? {}), cells });
    const downloads = new Downloads(crawler, options, signal);
    const bar = progressBar(urls.length);

    const scrapeOne = async (url: string): Promise<void> => {
      for await (const page of scraper.pages(url, { recipe, signal })) {
        for (const { path, message } of page.problems) tell(`${page.url}: ${path}: ${message}`);
        if (page.outcome === 'gone') return;
        if (!page.data) return tell(`${page.url}: The site has nothing that matches.`);
        if (!hasValues(page.data)) fail(`${page.url}: No field of the recipe matches the page.`);
        writer.write(format === 'csv' || format === 'table' ? flatRows(page.data, recipe) : [page.data]);
        await downloads.saveFrom(page.data);
      }
    };
    const waiting = urls.values();
    const work = async (): Promise<void> => {
      for (const url of waiting) {
        await scrapeOne(url).catch((error) =>
          error instanceof VeolaError ? fail(`${url}: ${error.message}`) : Promise.reject(error),
        );
        bar.increment();
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work)).finally(() => bar.stop());
    downloads.end();
    writer.end();
  });
}
