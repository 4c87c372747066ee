// Fills a database by using Veola against the stand-in sites, and writes it to test/releases as SQL, with
// what it holds. Run it once for each release that has a new schema. It never overwrites an earlier one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { contentsOf, KEYS, PASSWORD } from '../test/releases/contents.mjs';
import { inScratchFolder } from './checking.mjs';
import { build, importBuilt, root } from './setup.mjs';

build();
const { createApp } = await importBuilt('src/app.js');
const { configSchema } = await importBuilt('src/config/schema.js');
const { serveLocally } = await importBuilt('src/demo/http.js');
const { startMarket } = await importBuilt('src/demo/market.js');
const { startNtfy } = await importBuilt('src/demo/ntfy.js');
const { findActor } = await importBuilt('src/actors/catalogue.js');

const RECIPE = `name: attic
url: https://attic.example/search?q={query}
fields:
  listings:
    each: li
    fields: { title: a, url: a@href | url, price: b | price }
`;

async function fill(app, market, gift) {
  await app.accounts.setUp('keeper', PASSWORD);
  await app.accounts.createToken('script');
  await app.settings.save({ drop_percent: '7' });
  await app.recipes.save(RECIPE);
  const gone = market.ebay.add({ title: 'Gradius, worn', price: 25 });
  market.ebay.add({ title: 'Gradius "boxed"', price: 45.5, shipping: 4 });
  market.ebay.add({ title: 'Gradius poster', price: 5 });
  market.ebay.add({ title: 'Gradius sold', price: 60, soldAt: new Date() });
  market.yahoo.add({
    title: 'グラディウス',
    price: 3000,
    auction: { bids: 2, endsAt: new Date(Date.now() + 86_400_000) },
  });
  const inputs = [
    {
      name: 'Gradius',
      query: 'gradius',
      query_ebay: 'gradius',
      'query_yahoo-auctions': 'グラディウス',
      target: '50',
      excluded_words: 'poster',
      category: 'Games',
      quick: 'yes',
    },
    { name: 'Wishes', wishlist: 'fennwick', email_to: 'keeper@example.org' },
  ];
  for (const values of inputs) await app.editor.add(await app.editor.read(values));
  const poll = () => Promise.all([1, 2].map((id) => app.poller.poll(id, { when: 'now' })));
  await poll();
  await app.outbox.deliver();
  const run = await app.runner.start(
    findActor('veola/ebay', await app.recipes.sites()),
    { query: 'gradius' },
    { timeoutSeconds: 60 },
  );
  await app.runner.wait(run.id, 60_000);
  market.ebay.remove(gone);
  market.mercari.interrupt = () => ({ status: 403, body: 'Refused' });
  gift.price = 1500;
  await poll();
  await app.store.retention.retireResults(new Date());
}

function dump(path) {
  const database = new Sqlite(path, { readonly: true });
  const objects = database.prepare('SELECT type, name, sql FROM sqlite_master WHERE sql IS NOT NULL').all();
  const tables = objects.filter(({ type, name }) => type === 'table' && name !== 'sqlite_sequence');
  const rowsOf = ({ name }) => {
    const values = database
      .pragma(`table_info(${name})`)
      .map((column) => `quote("${column.name}")`)
      .join(" || ', ' || ");
    return database.prepare(`SELECT 'INSERT INTO ${name} VALUES (' || ${values} || ')' FROM ${name}`).pluck().all();
  };
  const version = database.pragma('user_version', { simple: true });
  const statements = [
    'PRAGMA foreign_keys = OFF',
    ...tables.map(({ sql }) => sql),
    ...tables.flatMap(rowsOf),
    ...objects.filter(({ type }) => type !== 'table').map(({ sql }) => sql),
    `PRAGMA user_version = ${version}`,
  ];
  database.close();
  return { version, sql: `${statements.join(';\n')};\n` };
}

await inScratchFolder(async (folder) => {
  const gift = { id: 'a1', name: 'Tin robot', price: 2450, currency: 'USD' };
  const throne = await serveLocally(() => ({
    body: `<html><script id="__NEXT_DATA__">${JSON.stringify({ props: { pageProps: { ssrWishlistItems: [gift] } } })}</script></html>`,
  }));
  const [market, ntfy] = [await startMarket(), await startNtfy()];
  const db_path = join(folder, 'veola.db');
  const app = await createApp(
    configSchema.parse({
      security: KEYS,
      server: { db_path },
      ntfy: { base_url: ntfy.url },
      email: { host: '127.0.0.1', from: 'veola@example.org' },
      crawler: {
        requests_per_second: 5000,
        robots: 'ignore',
        origins: { ...market.origins, 'https://throne.com': throne.url },
      },
    }),
  );
  try {
    await fill(app, market, gift);
    const { version, sql } = dump(db_path);
    const name = join(root, 'test/releases', `schema-${version}`);
    writeFileSync(`${name}.sql`, sql, { flag: 'wx' });
    writeFileSync(`${name}.json`, `${JSON.stringify(await contentsOf(app), null, 1)}\n`, { flag: 'wx' });
  } finally {
    await Promise.all([app, market, ntfy, throne].map((part) => part.close()));
  }
});
