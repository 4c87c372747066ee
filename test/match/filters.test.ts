import { expect, test } from 'vitest';
import { after, DAY } from '../../src/model/time.js';
import { startWorld } from '../support/world.js';

test('filtered listings are kept with their reason, and neither alert nor set the best price', async () => {
  const { market, track, poll, results, item: stored, clock } = await startWorld();
  const item = await track({
    query: 'RTX 3080',
    target: '500',
    min_price: '100',
    excluded_words: 'box only、ジャンク',
    blocked_sellers: 'Crook',
    listing_type: 'fixed',
  });
  for (const ware of [
    { title: 'GeForce RTX 3060' },
    { title: 'RTX 3080 BOX ONLY' },
    { title: 'RTX 3080 じゃんく品' },
    { seller: 'crook' },
    { price: 20 },
    { auction: { bids: 1, endsAt: after(clock(), DAY) } },
    { title: 'MSI RTX3080', price: 450 },
  ])
    market.ebay.add({ title: 'RTX 3080', price: 200, ...ware });
  expect(await poll(item)).toHaveLength(1);
  expect((await results(item)).map(({ filterReason }) => filterReason).reverse()).toEqual([
    'Another model: RTX 3060',
    'Has the excluded word "box only"',
    'Has the excluded word "ジャンク"',
    'From a blocked seller',
    'Under the minimum price of $100.00',
    'Not a fixed price',
    null,
  ]);
  expect((await stored(item)).best.price.amount).toBe(450);
});

test('each site can have its own query, and the condition filter reads both languages', async () => {
  const { market, track, results } = await startWorld();
  market.ebay.add({ title: 'Gradius', price: 50 });
  market.mercari.add({ title: 'グラディウス', price: 900 });
  const item = await track({ sites: ['ebay', 'mercari'], query_mercari: 'グラディウス', condition: 'new' });
  expect((await results(item)).map(({ filterReason }) => filterReason)).toEqual(['Not new', 'Not new']);
});

test("Mercari's listings that are held for one buyer are filtered, and ordinary uses of those words are not", async () => {
  const { market, track, results } = await startWorld();
  const held = ['gradius たろう様', '【たろう様】gradius', '専用 gradius', 'gradius 専用', 'はな様専用 gradius'];
  for (const title of [...held, 'gradius 海外仕様', 'PS5専用 gradius', 'gradius 専用ケース'])
    market.mercari.add({ title, price: 300 });
  const filtered = (await results(await track({ sites: 'mercari' }))).filter(({ filterReason }) =>
    filterReason?.startsWith('Reserved'),
  );
  expect(filtered.map(({ listing }) => listing.title).reverse()).toEqual(held);
});
