import { createDecipheriv, hkdfSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { migrate } from '../../src/store/migrate.js';
import { Store } from '../../src/store/store.js';
import { closedAfterTest, scratchFolder } from '../support/scratch.js';
import { SECURITY, startWorld } from '../support/world.js';

const raw = ({ app }) => closedAfterTest(new Sqlite(app.config.server.db_path));

test('what the user searches for is in the file only as AES-256-GCM under the derived key', async () => {
  const world = await startWorld();
  world.market.ebay.add({ title: 'Hiddenword boxed', price: 30 });
  await world.app.settings.save({ ntfy_token: 'hiddenword' });
  await world.track({ query: 'hiddenword', topic: 'hiddenword', excluded_words: 'hiddenwords' });
  const database = raw(world);
  expect(database.pragma('journal_mode', { simple: true })).toBe('wal');
  database.pragma('wal_checkpoint(TRUNCATE)');
  expect(readFileSync(world.app.config.server.db_path, 'latin1')).not.toMatch(/hiddenword/i);

  const bytes = Buffer.from(
    database.prepare('SELECT search_query FROM items').pluck().get().replace(/^enc:/, ''),
    'base64',
  );
  const key = Buffer.from(hkdfSync('sha256', SECURITY.encryption_key, '', 'veola-v1', 32));
  const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, 12)).setAuthTag(bytes.subarray(-16));
  expect(`${decipher.update(bytes.subarray(12, -16))}${decipher.final()}`).toBe('hiddenword');
});

test('one damaged value reads as empty, and a wrong key stops the start', async () => {
  const world = await startWorld();
  world.market.ebay.add({ title: 'Gradius', price: 30 });
  const item = await world.track();
  raw(world).exec(`UPDATE results SET title = 'enc:AAAA' || substr(title, 9)`);
  expect(await world.results(item)).toMatchObject([{ listing: { title: '', price: 30 } }]);
  await expect(Store.open(world.app.config.server.db_path, 'x'.repeat(32))).rejects.toThrow(
    /encryption_key is not the key/,
  );
});

test('a poll that cannot store its alert stores nothing', async () => {
  const world = await startWorld();
  const item = await world.track();
  world.market.ebay.add({ title: 'Gradius', price: 30 });
  const database = raw(world).exec(
    `CREATE TRIGGER full BEFORE INSERT ON alerts BEGIN SELECT RAISE(ABORT, 'disk full'); END`,
  );
  await expect(world.poll(item)).rejects.toThrow('disk full');
  expect([await world.results(item), await world.history(item)]).toEqual([[], []]);
  database.exec('DROP TRIGGER full');
  expect(await world.poll(item)).toHaveLength(1);
});

test('a migration that fails leaves no trace', () => {
  const path = join(scratchFolder(), 'a.db');
  const database = closedAfterTest(new Sqlite(path));
  expect(() => migrate(database, path, ['CREATE TABLE a (b); NOT SQL'])).toThrow();
  expect([
    database.prepare('SELECT name FROM sqlite_master').all(),
    database.pragma('user_version', { simple: true }),
  ]).toEqual([[], 0]);
});

test('a database is copied before it is migrated', () => {
  const path = join(scratchFolder(), 'a.db');
  const database = closedAfterTest(new Sqlite(path));
  const first = "CREATE TABLE a (b); INSERT INTO a VALUES ('kept')";
  migrate(database, path, [first]);
  migrate(database, path, [first, 'DROP TABLE a']);
  expect(
    closedAfterTest(new Sqlite(`${path}.schema-1.bak`))
      .prepare('SELECT b FROM a')
      .all(),
  ).toEqual([{ b: 'kept' }]);
});

test('a database from a newer version, and a file that is none, are refused untouched', async () => {
  const [newer, text] = ['newer.db', 'text.db'].map((name) => join(scratchFolder(), name));
  new Sqlite(newer).exec('PRAGMA user_version = 999').close();
  writeFileSync(text, 'shopping list '.repeat(99));
  await expect(Store.open(newer, SECURITY.encryption_key)).rejects.toThrow(/from a newer Veola/);
  await expect(Store.open(text, SECURITY.encryption_key)).rejects.toThrow(/not a database/);
  expect(readFileSync(text, 'utf8')).toBe('shopping list '.repeat(99));
});
