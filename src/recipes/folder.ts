import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Extractor } from '../../extractors/extractor.js';
import { VeolaError } from '../model/errors.js';
import { readRecipeText } from './load.js';
import { siteFromText } from './site.js';

export interface RecipeEntry {
  /** The file, or that it was saved in the dashboard. */
  origin: string;
  text: string;
  site: Extractor | null;
  problem: string | null;
}

/** A broken recipe is an entry with a problem, so that it does not stop the others. */
export function recipeEntry(origin: string, readText: () => string, known: readonly RecipeEntry[] = []): RecipeEntry {
  let text = '';
  try {
    text = readText();
    return (
      known.find((entry) => entry.origin === origin && entry.text === text) ?? {
        origin,
        text,
        site: siteFromText(text, origin),
        problem: null,
      }
    );
  } catch (error) {
    if (!(error instanceof VeolaError)) throw error;
    // The version that worked goes on serving while someone edits the file.
    return { origin, text, site: known.find((entry) => entry.origin === origin)?.site ?? null, problem: error.message };
  }
}

export function recipesIn(folder: string, known: readonly RecipeEntry[] = []): RecipeEntry[] {
  const files = existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name)) : [];
  return files.sort().map((name) => recipeEntry(join(folder, name), () => readRecipeText(join(folder, name)), known));
}
