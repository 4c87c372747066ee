import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { BUILT_IN, Sites } from '../../extractors/registry.js';
import { buildProgram } from '../../src/cli/program.js';
import { configSchema } from '../../src/config/schema.js';
import * as library from '../../src/index.js';
import { itemFields } from '../../src/items/form.js';
import { historySchema, itemSchema, resultSchema } from '../../src/items/records.js';
import { alertSchema, siteSchema } from '../../src/web/api/records.js';
import { startDashboard } from '../support/dashboard.js';

const released = JSON.parse(readFileSync(new URL('surface.json', import.meta.url), 'utf8'));

function commandsOf(command, above = []) {
  const path = [...above, command.name()];
  const own = [
    ...command.registeredArguments.map((argument) => `<${argument.name()}>`),
    ...command.options.map(({ long }) => long),
  ];
  return [
    path.join(' '),
    ...own.map((part) => [...path, part].join(' ')),
    ...command.commands.flatMap((inner) => commandsOf(inner, path)),
  ];
}

function keysOf(schema) {
  const walk = ({ properties = {}, additionalProperties }, path) =>
    Object.entries({ ...properties, ...(additionalProperties?.properties && { '*': additionalProperties }) }).flatMap(
      ([key, inner]) => [[...path, key].join('.'), ...walk(inner, [...path, key])],
    );
  return walk(z.toJSONSchema(schema, { io: 'input' }), []);
}

const SURFACE = {
  exports: () => Object.keys(library),
  types: () =>
    readFileSync('src/index.ts', 'utf8')
      .match(/\b[A-Z]\w+/g)
      .filter((name) => !(name in library)),
  commands: () => commandsOf(buildProgram()),
  routes: async () =>
    (await startDashboard()).routes
      .filter(({ method }) => method !== 'HEAD')
      .map(({ method, url }) => `${method} ${url}`),
  configKeys: () => keysOf(configSchema),
  itemFields: () => itemFields(new Sites(BUILT_IN)),
  recordFields: () =>
    keysOf(
      z.object({
        item: itemSchema,
        result: resultSchema,
        history: historySchema,
        alert: alertSchema,
        site: siteSchema,
      }),
    ),
};

test.each(Object.keys(SURFACE))('no public name has gone from the %s, and each new one is listed', async (part) => {
  const names = await SURFACE[part]();
  const gone = released[part].filter((name) => !names.includes(name));
  expect(gone, 'Programs rely on these. Put them back.').toEqual([]);
  const unlisted = names.filter((name) => !released[part].includes(name));
  expect(unlisted, 'Add these to surface.json.').toEqual([]);
});
