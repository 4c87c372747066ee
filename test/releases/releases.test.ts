import { readdirSync, readFileSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../src/store/migrate.js';
import { closedAfterTest } from '../support/scratch.js';
import { startWorld } from '../support/world.js';
import { contentsOf, KEYS, PASSWORD } from './contents.mjs';

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');
const schemas = readdirSync(new URL('.', import.meta.url))
  .flatMap((file) => /^schema-(\d+)\.sql$/.exec(file)?.[1] ?? [])
  .map(Number);

test.each(schemas)('a database of schema %i opens whole, and can be polled', async (schema) => {
  const world = await startWorld({ security: KEYS });
  await world.app.close();
  rmSync(world.app.config.server.db_path);
  new Sqlite(world.app.config.server.db_path).exec(read(`schema-${schema}.sql`)).close();
  await world.restart();

  expect(await contentsOf(world.app)).toMatchObject(JSON.parse(read(`schema-${schema}.json`)));
  expect(await world.app.accounts.verify('keeper', PASSWORD)).toMatchObject({ role: 'admin' });
  world.market.ebay.add({ id: '100000000099', title: 'Gradius again', price: 20 });
  expect((await world.poll({ id: 1 })).map(({ title }) => title)).toContain('Veola Alert: Gradius');
});

test.each(schemas)('the migrations up to schema %i are as they were released', (schema) => {
  const tablesAfter = (sql) =>
    closedAfterTest(new Sqlite(':memory:'))
      .exec(sql)
      .prepare('SELECT sql FROM sqlite_master ORDER BY name')
      .pluck()
      .all();
  expect(tablesAfter(MIGRATIONS.slice(0, schema).join(';'))).toEqual(tablesAfter(read(`schema-${schema}.sql`)));
});

test("today's schema has its snapshot", () => {
  expect(schemas).toContain(MIGRATIONS.length);
});
