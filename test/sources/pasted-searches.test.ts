import { expect, test } from 'vitest';
import { mercari } from '../../extractors/mercari/index.js';
import { startOf } from '../../src/sources/start.js';
import { startWorld } from '../support/world.js';

const packed = (...entries) =>
  `https://jp.mercari.com/search?search_condition_id=1${Buffer.from(entries.map((entry) => entry.join('\x1D')).join('\x1C')).toString('base64url')}`;
const findAt = ({ app }, site, url) => app.sources.find({ site, url, maxResults: 50 }, { source: 'local' });

test("Mercari's packed address keeps its words and filters, and its listings are judged by those words", async () => {
  const world = await startWorld();
  world.market.mercari.add({ title: 'ツインビー', price: 900 });
  world.market.mercari.add({ title: 'ツインビー 箱のみ', price: 300 });
  const url = packed(['s', '3'], ['st', '1'], ['cid', '778'], ['icd', '1\x1E2'], ['k', 'ツインビー'], ['ek', 'GB']);
  const item = await world.track({ query: '', url });
  const call = world.market.requests.find(({ method }) => method === 'POST');
  expect(JSON.parse(call.body).searchCondition).toMatchObject({
    keyword: 'ツインビー',
    excludeKeyword: 'GB',
    categoryId: [778],
    itemConditionId: [1, 2],
    status: ['STATUS_ON_SALE'],
  });
  expect((await world.results(item)).map(({ verdict }) => verdict).sort()).toEqual(['match', 'other']);
});

test.each([
  packed(['k', 'a'], ['zz', '9']),
  packed(['k', 'a'], ['st', '2']),
  'https://jp.mercari.com/search?search_condition_id=2abc',
  'https://jp.mercari.com/search?keyword=a&d664efe3=B38F',
])('a Mercari filter that the API call cannot carry is left to the page itself: %s', (url) => {
  expect(mercari.requests(startOf({ site: 'mercari', url, maxResults: 1 }))).toMatchObject([{ url, via: 'browser' }]);
});

test("Mercari's API is called as a script calls it", async () => {
  const world = await startWorld();
  await findAt(world, 'mercari', 'https://jp.mercari.com/search?keyword=a&srsltid=1');
  const { headers } = world.market.requests.find(({ method }) => method === 'POST');
  expect(headers).toMatchObject({
    origin: 'https://jp.mercari.com',
    'sec-fetch-mode': 'cors',
    'sec-fetch-dest': 'empty',
  });
  expect([headers['sec-fetch-user'], headers['upgrade-insecure-requests']]).toEqual([undefined, undefined]);
});

test("Yahoo's own address loses its page size and keeps its filters, and a forbidden filter is not dropped", async () => {
  const world = await startWorld();
  world.market.yahoo.add({ title: '急須', price: 900 });
  world.market.yahoo.add({ title: '急須', price: 9000 });
  const search = 'https://auctions.yahoo.co.jp/search/search?p=急須&auccat=7&n=50&mode=2';
  const found = await findAt(world, 'yahoo-auctions', `${search}&min=1&max=1000&price_type=currentprice`);
  expect(found.listings).toMatchObject([{ price: 900 }]);
  expect(Object.fromEntries(world.market.requests.at(-1).url.searchParams)).toEqual({
    p: '急須',
    auccat: '7',
    aucminprice: '1',
    aucmaxprice: '1000',
  });
  const buyNow = await findAt(world, 'yahoo-auctions', `${search}&max=1000&price_type=bidorbuyprice`);
  expect(buyNow.outcome).toBe('disallowed');
});

test("the later pages of a pasted eBay search keep its filters, though the site's link to them does not", async () => {
  const world = await startWorld();
  world.market.ebay.pageSize = 2;
  for (const price of [1, 2, 90, 3, 4]) world.market.ebay.add({ title: 'Gradius', price });
  const { listings } = await findAt(world, 'ebay', 'https://www.ebay.com/sch/i.html?_nkw=gradius&_udhi=5');
  expect(listings.map(({ price }) => price)).toEqual([4, 3, 2, 1]);
});
