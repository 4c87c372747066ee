import { UsageError } from '../../model/errors.js';
import { loadRecipe, readRecipeText } from '../../recipes/load.js';
import type { Recipe } from '../../recipes/recipe.js';
import { bodyParams } from '../../recipes/request.js';
import { PLACEHOLDER } from '../../recipes/settings.js';
import { isSiteRecipe, siteFromText } from '../../recipes/site.js';
import { addressIn } from '../../text/form.js';
import { headingKey, readTable, textOfUserFile } from '../../text/table.js';
import { Downloads } from '../downloads.js';
import { readInput } from '../input.js';
import { LISTINGS, RowWriter } from '../output.js';
import { inOrder } from '../progress.js';
import { report, withSources } from '../with-sources.js';
import type { ScrapeFlags } from './scrape-data.js';
import { scrapeData } from './scrape-data.js';

export async function scrape(given: string[], options: ScrapeFlags): Promise<void> {
  const recipe = options.recipe ? loadRecipe(options.recipe) : undefined;
  const urls = (await addressesFor(given, recipe, options)).map(addressIn);
  if (recipe && !isSiteRecipe(recipe)) return scrapeData(urls, recipe, options);

  const own = options.recipe ? siteFromText(readRecipeText(options.recipe), options.recipe) : undefined;
  return withSources(options, async ({ sources, sites, crawler, signal }) => {
    const lookups = urls.map((url) => {
      const { site, recipe: text } = own ?? sites.owning(url);
      return { site, recipe: text, url, maxResults: options.max };
    });
    const writer = new RowWriter(options.format ?? 'table', LISTINGS);
    const downloads = new Downloads(crawler, options, signal);
    for await (const [lookup, finding] of inOrder(lookups, (each) =>
      sources.find(each, { source: 'local' }, { signal }),
    )) {
      report(finding, writer, urls.length > 1 ? `${lookup.url}: ` : '');
      await downloads.saveFrom(finding.listings);
    }
    downloads.end();
    writer.end();
  });
}

async function addressesFor(
  given: string[],
  recipe: Recipe | undefined,
  { param = [], params }: ScrapeFlags,
): Promise<string[]> {
  if (given.length > 0) {
    if (param.length > 0 || params)
      throw new UsageError("Give addresses, or parameters for the recipe's url, but not both.");
    const piped = given.includes('-')
      ? textOfUserFile(await readInput('-'))
          .text.split(/\s+/)
          .filter(Boolean)
      : [];
    return given.flatMap((address) => (address === '-' ? piped : address));
  }
  if (!recipe) throw new UsageError('Give an address to scrape, or a --recipe that has a url.');
  const fixed = Object.fromEntries(
    param.map((pair) => {
      if (!pair.includes('=')) throw new UsageError(`--param takes name=value, not "${pair}".`);
      return [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)];
    }),
  );
  if (!params) return [recipe.urlFor(fixed)];

  const inUrl = [...(recipe.settings.url ?? '').matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  const names = [...new Set([...inUrl, ...bodyParams(recipe.settings)])];
  const nameOf = (heading: string): string | undefined =>
    names.find((name) => headingKey(name) === headingKey(heading));
  const { headings, rows } = readTable(
    textOfUserFile(await readInput(params)).text,
    (heading) => nameOf(heading) !== undefined,
    names.join(' or '),
  );
  return rows.map(({ cells }) => {
    const filled = headings.flatMap((heading, column) => (cells[column] ? [[nameOf(heading), cells[column]]] : []));
    return recipe.urlFor({ ...fixed, ...Object.fromEntries(filled) });
  });
}
