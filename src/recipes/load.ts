import type * as Yaml from 'yaml';
import { messageOf } from '../model/errors.js';
import { readUserFile } from '../system/files.js';
import { loadOnce } from '../system/package.js';
import { decodeSourceFile } from '../text/user-file.js';
import { Recipe, RecipeError } from './recipe.js';

/** Reads a recipe from YAML or JSON text. Such a recipe can run no code. `origin` names it in errors. */
export function parseRecipe(text: string, origin = 'The recipe'): Recipe {
  const { parseDocument } = loadOnce<typeof Yaml>('yaml');
  // JSON is YAML too, except that it may be indented with tabs.
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const document = parseDocument(/^\s*\{/.test(source) ? source.replaceAll('\t', ' ') : source);
  let definition: unknown;
  try {
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) throw fault;
    definition = document.toJS({ maxAliasCount: 100 });
  } catch (error) {
    throw new RecipeError(`${origin}: not valid YAML or JSON: ${messageOf(error).replace(/:$/, '')}.`);
  }
  // In YAML an unquoted # starts a comment, which leaves the field empty.
  const commented = /^\s*([\w-]+): +(#[\w-].*)$/m.exec(source);
  try {
    return new Recipe(definition, origin);
  } catch (error) {
    const isCause = commented && error instanceof RecipeError && error.message.includes(commented[1] ?? '');
    throw isCause ? new RecipeError(`${error.message} Put "${commented[2]}" in quotes.`) : error;
  }
}

export const readRecipeText = (path: string): string => decodeSourceFile(readUserFile(path), path);

export function loadRecipe(path: string): Recipe {
  return parseRecipe(readRecipeText(path), path);
}
