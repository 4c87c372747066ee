import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

export const VERSION: string = require('veola/package.json').version;

/** A path inside an installed package, Veola's own included. */
export function packagePath(name: string, ...parts: string[]): string {
  return join(dirname(require.resolve(`${name}/package.json`)), ...parts);
}

const loaded = new Map<string, unknown>();

/** Loads a library when it is first needed, so that those who never need it do not pay for it. */
export function loadOnce<Library>(name: string): Library {
  if (!loaded.has(name)) loaded.set(name, require(name));
  return loaded.get(name) as Library;
}
