import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { DAY } from '../../src/model/time.js';
import { veola } from '../support/command.js';
import { standIns, startWorld, titles } from '../support/world.js';

const SITES = [
  ['rakuma', 'rakuma', (id) => `https://item.fril.jp/${id}`],
  ['yahoo-fleamarket', 'fleamarket', (id) => `https://paypayfleamarket.yahoo.co.jp/item/${id}`],
  ['surugaya', 'surugaya', (id) => `https://www.suruga-ya.jp/product/detail/${id}`],
];

const find = ({ app }, lookup) => app.sources.find({ maxResults: 50, ...lookup }, { source: 'local' });

test.each(SITES)('veola search %s pages to its limit, and leaves out what has sold', async (site, name) => {
  const { market, configPath } = await standIns();
  market[name].pageSize = 8;
  for (let count = 1; count <= 30; count += 1)
    market[name].add({ title: `ポケモン ${count}`, price: 1000 + count, soldAt: count % 5 ? undefined : new Date() });
  const { code, stdout } = await veola([
    'search',
    site,
    'ポケモン',
    '--max',
    '20',
    '--format',
    'json',
    '--config',
    configPath,
  ]);
  const listings = JSON.parse(stdout);
  expect([code, new Set(listings.map(({ id }) => id)).size]).toEqual([0, 20]);
  expect(listings[0]).toMatchObject({ site, title: 'ポケモン 29', price: 1029, currency: 'JPY', inStock: true });
  expect(listings.filter(({ inStock }) => !inStock)).toEqual([]);
});

test.each(SITES)('on %s, no results, a refusal and a changed page are three things', async (site, name) => {
  const world = await startWorld();
  const outcomes = [(await find(world, { site, query: '急須' })).outcome];
  for (const answer of [page('Shop', '<p>Welcome</p>'), page('Attention Required! | Cloudflare', '', 403)]) {
    world.market[name].interrupt = () => answer;
    outcomes.push((await find(world, { site, query: '急須' })).outcome);
  }
  expect(outcomes).toEqual(['empty', 'unreadable', 'blocked']);
});

test.each(SITES)('a listing on %s is followed to a drop, its sale and its removal', async (site, name, urlOf) => {
  const world = await startWorld();
  const ware = world.market[name].add({ title: 'グラディウス', price: 5000 });
  const item = await world.track({ query: '', url: urlOf(ware.id), target: '4000', currency: 'JPY' });
  ware.price = 3500;
  expect(titles(await world.poll(item, item))).toEqual(['Veola Alert: Gradius']);
  ware.soldAt = new Date();
  await world.poll(item);
  expect(await world.results(item)).toMatchObject([{ listing: { site, id: ware.id, inStock: false } }]);
  world.market[name].remove(ware);
  await world.poll(item);
  expect(await world.results(item)).toMatchObject([{ status: 'gone' }]);
});

test.each(SITES.slice(0, 2))('a sold search on %s gives only what has sold', async (site, name) => {
  const world = await startWorld();
  world.market[name].add({ title: '急須', price: 900 });
  expect((await find(world, { site, query: '急須', sold: true })).outcome).toBe('empty');
  world.market[name].add({ title: '急須', price: 700, soldAt: new Date() });
  expect((await find(world, { site, query: '急須', sold: true })).listings).toMatchObject([
    { price: 700, inStock: false },
  ]);
});

test.each([
  ['rakuma', 'rakuma', {}, 1],
  ['surugaya', 'surugaya', {}, 1],
  ['yahoo-fleamarket', 'fleamarket', { 'paypayfleamarket.yahoo.co.jp': { robots: 'ignore' } }, 1],
  ['yahoo-fleamarket', 'fleamarket', {}, 0],
])('%s is asked with a price bound where robots.txt lets it be (%s, %j)', async (sites, name, domains, pushes) => {
  const world = await startWorld({ scheduler: { max_results: 10 }, crawler: { domains } });
  const shelf = world.market[name];
  shelf.pageSize = 10;
  for (let count = 0; count < 30; count += 1) shelf.add({ title: 'Gradius', price: 15_000 });
  const item = await world.track({ sites, target: '60' });
  shelf.add({ title: 'Gradius', price: 6000 });
  shelf.wares.push(shelf.wares.shift());
  expect([(await world.poll(item)).length, (await world.item(item)).lastError]).toEqual([pushes, null]);
});

test('a listing on both Yahoo sites is one result, one push and one sale, whichever site answers', async () => {
  const world = await startWorld();
  const { yahoo, fleamarket } = world.market;
  const item = await world.track({ sites: 'yahoo-auctions, yahoo-fleamarket', target: '60' });
  fleamarket.wares.push(yahoo.add({ title: 'Gradius', price: 8000, soldAt: new Date() }));
  const ware = fleamarket.add({ title: 'Gradius', price: 6000 });
  expect(titles(await world.poll(item))).toEqual(['Veola Alert: Gradius']);
  yahoo.wares.push(ware);
  expect(await world.poll(item)).toEqual([]);
  fleamarket.remove(ware);
  expect(await world.poll(item)).toEqual([]);
  expect(await world.results(item)).toMatchObject([{ status: 'live', listing: { id: ware.id } }]);
  world.skip(8 * DAY);
  await world.poll(item);
  expect(await world.history(item, 'sold')).toEqual([8000]);
});

test('a Fleamarket link that was stored as an auction keeps its result, and is not told again', async () => {
  const world = await startWorld();
  const ware = world.market.fleamarket.add({ title: 'グラディウス', price: 3000 });
  const item = await world.track({ query: '', url: SITES[1][2](ware.id), target: '60' });
  const database = new Database(world.app.config.server.db_path);
  database.exec(`UPDATE results SET source = 'yahoo-auctions'; UPDATE feeds SET site = 'yahoo-auctions';
    UPDATE price_history SET site = 'yahoo-auctions'`);
  database.close();
  const [{ id }] = await world.results(item);
  expect(await world.poll(item)).toEqual([]);
  expect([await world.results(item), await world.history(item)]).toMatchObject([
    [{ id, status: 'live' }],
    [3000, 3000],
  ]);
});

test('the words of a pasted Fleamarket search judge its titles', async () => {
  const world = await startWorld();
  for (const title of ['グラディウス', 'グラディウス 空箱']) world.market.fleamarket.add({ title, price: 3000 });
  const item = await world.track({ query: '', url: 'https://paypayfleamarket.yahoo.co.jp/search/グラディウス' });
  expect((await world.results(item)).map(({ verdict }) => verdict).sort()).toEqual(['match', 'other']);
});

test.each([SITES[0], SITES[2]])('a %s link that was read as any shop is not told again', async (site, name, urlOf) => {
  const world = await startWorld();
  const ware = world.market[name].add({ title: 'グラディウス ファミコン', price: 3000 });
  const item = await world.track({ query: '', url: urlOf(ware.id), target: '60' });
  const database = new Database(world.app.config.server.db_path);
  database.exec(`UPDATE results SET source = 'shop', listing_id = url; UPDATE feeds SET site = 'shop'`);
  database.close();
  expect(await world.poll(item, item)).toEqual([]);
  expect((await world.item(item)).best).toMatchObject({ price: { amount: 3000 }, url: urlOf(ware.id) });
  expect((await world.results(item)).filter(({ status }) => status === 'live')).toMatchObject([{ listing: { site } }]);
});
