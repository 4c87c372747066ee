import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/model/time.js';
import { startLooking } from '../../support/looking.js';
import { html, startSite } from '../../support/site.js';
import { titles } from '../../support/world.js';

const stock = (shelf, count, price) =>
  Array.from({ length: count }, (_, n) => shelf.add({ title: 'Gradius', price: price + n }));

test('a look is one request, newest first and under the target, and its deal is told once', async () => {
  const world = await startLooking();
  world.market.ebay.pageSize = 5;
  stock(world.market.ebay, 12, 60);
  const item = await world.quick({ target: '50' });
  const [history, { nextPollAt, lastPolledAt }] = [await world.history(item), await world.item(item)];

  world.market.ebay.add({ title: 'Gradius', price: 40 });
  world.market.ebay.add({ title: 'Case for Gradius', price: 4 });
  const requests = await world.wait();
  expect(requests.map(({ url }) => Object.fromEntries(url.searchParams))).toEqual([
    { _nkw: 'gradius', _sop: '10', _ipg: '60', _udhi: '50' },
  ]);
  expect((await world.pushes()).map(({ message }) => message)).toEqual([expect.stringContaining('$40')]);
  expect(await world.item(item)).toMatchObject({ nextPollAt, lastPolledAt, best: { price: { amount: 40 } } });
  expect(await world.history(item)).toEqual(history);
  expect((await world.results(item)).map(({ status }) => status)).toEqual(Array(14).fill('live'));

  expect(await world.wait()).toHaveLength(1);
  expect(await world.poll(item)).toEqual([]);
});

test('a look that finds nothing, or cannot read the page, marks nothing gone and raises no alarm', async () => {
  const world = await startLooking();
  stock(world.market.ebay, 3, 60);
  const item = await world.quick();
  world.market.ebay.wares = [];
  await world.wait();
  world.market.ebay.interrupt = () => ({ body: '<html><body><h1>Something new</h1></body></html>' });
  for (const seconds of [61, 121, 241]) expect(await world.wait(seconds)).toHaveLength(1);
  expect((await world.results(item)).map(({ status }) => status)).toEqual(['live', 'live', 'live']);
  expect([await world.pushes(), (await world.item(item)).lastError]).toEqual([[], null]);
});

test('a price that is too good is doubted, though the look saw no other', async () => {
  const [polled, looked] = [await startLooking(), await startLooking()];
  const verdicts = [];
  for (const world of [polled, looked]) {
    for (let n = 0; n < 8; n += 1) world.market.ebay.add({ title: 'Nikon F3 body', price: 300 + n });
    const item = await world.quick({ query: 'nikon f3', target: '200' });
    world.market.ebay.add({ title: 'Nikon F3 DK-19 zzyx', price: 12 });
    await (world === polled ? world.poll(item) : world.wait());
    verdicts.push((await world.results(item)).at(-1).verdict);
  }
  expect(verdicts[0]).not.toBe('match');
  expect(verdicts[1]).toBe(verdicts[0]);
});

test('a price cut on an old listing is seen', async () => {
  const world = await startLooking();
  world.market.mercari.pageSize = 5;
  const [oldest] = stock(world.market.mercari, 12, 9000);
  await world.quick({ sites: 'mercari', target: '7000', currency: 'JPY' });
  oldest.price = 6500;
  expect(await world.wait()).toHaveLength(1);
  expect((await world.pushes())[0].message).toContain('6,500');
});

test('a busy search with no target stops at 20 pushes an hour, and the poll tells the rest', async () => {
  const world = await startLooking();
  const item = await world.quick();
  for (let n = 0; n < 30; n += 1) {
    stock(world.market.ebay, 1, 60);
    await world.wait();
  }
  await world.pushes();
  expect(world.ntfy.pushes).toHaveLength(20);
  expect((await world.poll(item)).length).toBeGreaterThan(0);
  expect((await world.results(item)).filter(({ isAlerted }) => isAlerted)).toHaveLength(30);
});

test('looks keep to robots.txt', async () => {
  const world = await startLooking({ crawler: { domains: {} } });
  await world.quick({ sites: 'ebay,yahoo-auctions', target: '5000', currency: 'JPY' });
  expect((await world.wait()).map(({ url }) => url.href)).toEqual([
    'https://auctions.yahoo.co.jp/search/search?p=gradius&aucmaxprice=5000',
  ]);
});

test('a pasted search is looked at newest first', async () => {
  const world = await startLooking();
  await world.quick({ query: '', url: 'https://www.ebay.com/sch/i.html?_nkw=gradius&_sop=15' });
  expect((await world.wait())[0].url.searchParams.get('_sop')).toBe('10');
});

test('a look never asks Apify, as the source or as the fallback, and never starts the browser', async () => {
  const world = await startLooking();
  await world.quick({ sites: 'mercari', fallback: 'apify' });
  const paid = await world.quick({ name: 'Paid' });
  await world.app.store.items.update(paid.id, { ...paid, source: 'apify' }, world.clock());
  const asked = [];
  world.app.sources.apify.find = async (lookup) => asked.push(lookup);
  world.market.mercari.interrupt = () => ({ status: 403, body: 'Refused' });
  expect((await world.wait()).map(({ url }) => url.hostname)).toEqual(['api.mercari.jp']);
  expect(asked).toEqual([]);
});

test('a look that a poll overtakes is dropped, and the poll does not wait for it', async () => {
  const world = await startLooking();
  const [ware] = stock(world.market.ebay, 1, 60);
  const item = await world.quick();
  const find = world.app.sources.find.bind(world.app.sources);
  world.app.sources.find = async (lookup, ...rest) => {
    const finding = await find(lookup, ...rest);
    if (lookup.look) {
      ware.price = 30;
      await world.poll(item);
    }
    return finding;
  };
  await world.wait();
  expect((await world.results(item))[0].listing.price).toBe(30);
});

test('an auction that a look finds brings the next poll forward to its end', async () => {
  const world = await startLooking();
  const item = await world.quick({ sites: 'yahoo-auctions', target: '5000', currency: 'JPY' });
  const endsAt = new Date(world.clock().getTime() + 3 * HOUR);
  world.market.yahoo.add({ title: 'Gradius', price: 100, auction: { bids: 1, endsAt } });
  await world.wait();
  expect(await world.pushes()).toEqual([]);
  expect(endsAt - (await world.item(item)).nextPollAt).toBeGreaterThan(MINUTE);
});

test.each([
  ['etag', 'if-none-match', (version) => `"v${version}"`],
  ['last-modified', 'if-modified-since', (version) => new Date(version * HOUR).toUTCString()],
])("a page's %s makes the next look conditional", async (given, asked, textOf) => {
  const shop = { version: 1, price: 80, status: 200, answers: [] };
  const site = await startSite((request, response) => {
    if (request.url !== '/kettle') return response.writeHead(404).end();
    response.setHeader(given, textOf(shop.version));
    const status = request.headers[asked] === textOf(shop.version) ? 304 : shop.status;
    shop.answers.push(status);
    if (status !== 200) return response.writeHead(status).end();
    const product = { '@type': 'Product', name: 'Iron kettle', offers: { price: shop.price, priceCurrency: 'USD' } };
    html(`<script type="application/ld+json">${JSON.stringify(product)}</script><h1>Iron kettle</h1>`)(
      request,
      response,
    );
  });
  const world = await startLooking({ crawler: { allow_private_hosts: ['127.0.0.1'] } });
  const item = await world.quick({ name: 'Kettle', query: '', url: `${site.url}/kettle`, target: '70' });
  for (let n = 0; n < 3; n += 1) await world.wait();
  Object.assign(shop, { version: 2, price: 65 });
  await world.wait();
  expect(titles(await world.pushes())).toEqual([expect.stringContaining('Kettle')]);
  await world.restart();
  await world.wait();
  Object.assign(shop, { version: 3, status: 404 });
  await world.wait();
  expect(shop.answers).toEqual([200, 200, 304, 304, 200, 304, 404]);
  expect((await world.results(item))[0]).toMatchObject({ status: 'live', listing: { price: 65 } });
});
