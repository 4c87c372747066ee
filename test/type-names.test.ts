import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('no two types share a name', () => {
  const names = ['src', 'extractors']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.ts'))
    .flatMap(
      (file) =>
        readFileSync(file, 'utf8').match(/(?<=^(?:export )?(?:abstract )?(?:interface|type|class) )\w+/gm) ?? [],
    );
  expect(names).toContain('Listing');
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
