import { loadConfig } from '../../config/load.js';
import { type ExtractInput, type Extraction, extractData, extractWith } from '../../library/extract.js';
import { isSuccess } from '../../model/reading.js';
import { loadRecipe } from '../../recipes/load.js';
import { hasValues } from '../../recipes/rows.js';
import { isSiteRecipe, siteFromRecipe } from '../../recipes/site.js';
import { webAddress } from '../../text/form.js';
import { readInput, readPageInput } from '../input.js';
import type { ConfigOption } from '../lifetime.js';
import { fail, print, tell } from '../output.js';
import { sitesIn } from './sites.js';

export interface ExtractorChoice extends ConfigOption {
  recipe?: string;
}

export type Output = Extraction | { data: Record<string, unknown> | null };

/** Reads saved pages with the named recipe, or else with whichever site owns their address. */
export function pageReader(options: ExtractorChoice): (input: ExtractInput) => Promise<Output> {
  const sites = sitesIn(loadConfig(options.config));
  const recipe = options.recipe ? loadRecipe(options.recipe) : undefined;
  return async (input) => {
    if (!recipe) return extractWith(sites.owning(String(input.url)), input);
    if (isSiteRecipe(recipe)) return extractWith(siteFromRecipe(recipe, options.recipe), input);
    const { data, problems } = await extractData(recipe, input);
    for (const { path, message } of problems) tell(`${path}: ${message}`);
    return { data };
  };
}

export async function extractFile(
  file: string,
  { url, status, ...options }: ExtractorChoice & { url: string; status: number },
): Promise<void> {
  const read = pageReader(options);
  // An error status can come with any body, or none.
  const output = await read({
    url: webAddress(url),
    status,
    body: await (status === 200 ? readPageInput(file) : readInput(file)),
  });
  print(JSON.stringify('data' in output ? output.data : output, null, 2));
  if ('data' in output && output.data && !hasValues(output.data)) fail('No field of the recipe matches the page.');
  if ('outcome' in output && !isSuccess(output.outcome)) fail(output.reason ?? output.outcome);
}
