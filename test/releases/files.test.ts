import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { exportData } from '../../src/items/transfer/export.js';
import { importItems } from '../../src/items/transfer/import.js';
import { worldAtSchema } from './opening.js';

// Release 0.1.0 wrote these files. Its results and history are those of schema-1.sql.
const pathOf = (file) => fileURLToPath(new URL(`0.1.0/${file}`, import.meta.url));
const rowsIn = (text, format) => (format === 'json' ? JSON.parse(text) : parse(text, { bom: true, columns: true }));
const released = (what, format) => rowsIn(readFileSync(pathOf(`${what}.${format}`), 'utf8'), format);

async function exported(app, what, format) {
  let text = '';
  for await (const piece of exportData(app, { what, format })) text += piece;
  return rowsIn(text, format);
}

test('a config with every key of 0.1.0 is read as that release read it', () => {
  expect(loadConfig(pathOf('every-key.toml'))).toMatchObject(released('every-key', 'json'));
});

test.each(['csv', 'json'])('the items that 0.1.0 exported as %s come in whole, and only once', async (format) => {
  const { app } = await worldAtSchema(1);
  for (const { id } of await app.store.items.list()) await app.store.items.remove(id);
  const file = readFileSync(pathOf(`items.${format}`));

  expect((await importItems(app, file, { isDryRun: false })).added).toHaveLength(4);
  expect((await importItems(app, file, { isDryRun: false })).added).toEqual([]);
  expect(await exported(app, 'items', 'csv')).toMatchObject(released('items', 'csv'));
});

test.each([
  ['results', 'csv'],
  ['results', 'json'],
  ['history', 'csv'],
  ['history', 'json'],
])('the %s of an upgraded database have in %s all that 0.1.0 exported', async (what, format) => {
  const { app } = await worldAtSchema(1);
  expect(released(what, format).length).toBeGreaterThan(3);
  expect(await exported(app, what, format)).toMatchObject(released(what, format));
});
