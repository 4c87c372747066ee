import { readdirSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../src/store/migrate.js';
import { closedAfterTest } from '../support/scratch.js';
import { contentsOf, PASSWORD } from './contents.mjs';
import { read, worldAtSchema } from './opening.js';

const schemas = readdirSync(new URL('.', import.meta.url))
  .flatMap((file) => /^schema-(\d+)\.sql$/.exec(file)?.[1] ?? [])
  .map(Number);

test.each(schemas)('a database of schema %i opens whole, and can be polled', async (schema) => {
  const world = await worldAtSchema(schema);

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
