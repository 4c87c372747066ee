import { expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { startWorld, titles } from '../support/world.js';

/** A search of 30 dear listings, of which a poll reads 10. `hide` lists a ware at its very end. */
async function crowded(shelfName, price, values) {
  const world = await startWorld({ scheduler: { max_results: 10 } });
  const shelf = world.market[shelfName];
  shelf.pageSize = 10;
  for (let count = 0; count < 30; count += 1) shelf.add({ title: 'Gradius', price });
  const hide = (ware) => {
    shelf.add(ware);
    shelf.wares.push(shelf.wares.shift());
  };
  return { ...world, shelf, hide, watched: await world.track({ target: '60', ...values }) };
}

test.each([
  ['yahoo-auctions', 'yahoo', 15_000, 6000],
  ['mercari', 'mercari', 15_000, 6000],
  ['ebay', 'ebay', 100, 40],
])(
  'a bargain past the last page read on %s is pushed once, and stays out of the history',
  async (sites, name, dear, cheap) => {
    const { hide, poll, watched, history, item } = await crowded(name, dear, { sites });
    hide({ title: 'Gradius', price: cheap });
    expect(titles(await poll(watched, watched))).toEqual(['Veola Alert: Gradius']);
    expect([await history(watched), (await item(watched)).best.price.amount]).toEqual([[dear, dear, dear], cheap]);
  },
);

test("in Yahoo's own order, all that meets the target is read, and what is past the limit is told of", async () => {
  const { hide, poll, watched, results } = await crowded('yahoo', 15_000, { sites: 'yahoo-auctions' });
  const stock = (count) => Array.from({ length: count }, () => hide({ title: 'Gradius', price: 8000 }));
  stock(25);
  await poll(watched);
  hide({ title: 'Gradius', price: 6000 });
  expect(titles(await poll(watched))).toEqual(['Veola Alert: Gradius']);
  expect((await results(watched)).filter(({ listing }) => listing.price < 9000)).toHaveLength(26);
  stock(40);
  expect(titles(await poll(watched))).toContain('Listings were missed: Gradius');
});

test('cheap rows do not set the usual price for one another', async () => {
  const { hide, poll, watched, results } = await crowded('ebay', 200);
  for (let count = 0; count < 10; count += 1) hide({ title: 'Gradius zorblat wibble', price: 4 });
  expect(titles(await poll(watched))).toEqual(['Worth a look: Gradius']);
  expect((await results(watched)).filter(({ verdict }) => verdict === 'doubtful')).toHaveLength(10);
});

test('a bounded search that fails is trouble, and loses no result', async () => {
  const { hide, poll, watched, shelf, item } = await crowded('ebay', 100);
  hide({ title: 'Gradius', price: 40 });
  await poll(watched);
  shelf.interrupt = (url) => (url.searchParams.has('_udhi') ? page('New look', '') : undefined);
  expect(titles(await poll(watched))).toEqual(['eBay is failing']);
  expect(await item(watched)).toMatchObject({ lastError: /^Under the target/, best: { price: { amount: 40 } } });
});

test.each([
  ['has no target', { target: '' }],
  ['has a lower bound of its own', { query: '', url: 'https://www.ebay.com/sch/i.html?_nkw=gradius&_udhi=50' }],
  ['has one with a decimal comma', { query: '', url: 'https://www.ebay.com/sch/i.html?_nkw=gradius&_udhi=49,99' }],
])('an item that %s is not asked twice', async (_, values) => {
  const { market } = await crowded('ebay', 30, values);
  expect(market.requests.filter(({ url }) => url.searchParams.get('_udhi') === '60')).toEqual([]);
});

test('the preview shows the bargain, so the first summary has it', async () => {
  const { hide, app } = await crowded('ebay', 100);
  hide({ title: 'Gradius', price: 40 });
  const job = await app.jobs.preview(
    await app.editor.read({ name: 'a', query: 'gradius', sites: 'ebay', target: '60' }),
  );
  await app.jobs.wait(job.id, 20_000);
  expect(job.lookups[0].finding.bounded.listings).toMatchObject([{ price: 40 }]);
});
