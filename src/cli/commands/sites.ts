import { BUILT_IN, Sites } from '../../../extractors/registry.js';
import type { Config } from '../../config/schema.js';
import { recipesIn } from '../../recipes/folder.js';
import { tell } from '../output.js';

/** The built-in sites and those in the recipes folder. Recipes saved in the dashboard need the database. */
export function sitesIn({ recipes }: Config): Sites {
  const entries = recipesIn(recipes.dir);
  for (const { problem } of entries) if (problem) tell(`Skipped ${problem}`);
  return new Sites([...entries.flatMap(({ site }) => site ?? []), ...BUILT_IN]);
}
