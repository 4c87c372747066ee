import { expect, test } from 'vitest';
import { startLooking } from '../../support/looking.js';
import { html, startSite } from '../../support/site.js';

const stock = (shelf, count, values) => Array.from({ length: count }, () => shelf.add({ title: 'Gradius', ...values }));

async function startShop(values) {
  const shop = { price: 80, isChecking: false, hits: 0 };
  const site = await startSite((request, response) => {
    if (request.url !== '/kettle') return response.writeHead(404).end();
    shop.hits += 1;
    const product = { '@type': 'Product', name: 'Iron kettle', offers: { price: shop.price, priceCurrency: 'USD' } };
    const page = `<script type="application/ld+json">${JSON.stringify(product)}</script><h1>Iron kettle</h1>`;
    (shop.isChecking ? html('<title>Just a moment...</title>', 403) : html(page))(request, response);
  });
  const world = await startLooking({ crawler: { allow_private_hosts: ['127.0.0.1'] } });
  const item = await world.quick({ name: 'Kettle', query: '', url: `${site.url}/kettle`, ...values });
  return { world, shop, item };
}

test.each([0, 1, 2])('after %i failed polls, a poll reads on past what only a look has seen', async (failures) => {
  const world = await startLooking({ scheduler: { max_results: 10 } });
  world.market.ebay.pageSize = 5;
  stock(world.market.ebay, 30, { price: 60 });
  const item = await world.quick();
  const between = stock(world.market.ebay, 12, { price: 60 });
  await world.wait();
  world.market.ebay.interrupt = () => ({ body: '<html><body><h1>Something new</h1></body></html>' });
  for (let n = 0; n < failures; n += 1) await world.poll(item);
  world.market.ebay.interrupt = undefined;
  stock(world.market.ebay, 4, { price: 60 });
  await world.poll(item);

  const told = (await world.results(item)).filter(({ isAlerted }) => isAlerted).map(({ listing }) => listing.id);
  expect(told).toEqual(expect.arrayContaining(between.map(({ id }) => id)));
});

test('a generous target stops at 30 pushes an hour, and the poll tells the rest', async () => {
  const world = await startLooking();
  const item = await world.quick({ target: '500' });
  for (let n = 0; n < 40; n += 1) {
    stock(world.market.ebay, 1, { price: 60 });
    await world.wait();
  }
  await world.pushes();
  expect(world.ntfy.pushes).toHaveLength(30);
  await world.poll(item);
  expect((await world.results(item)).filter(({ isAlerted }) => isAlerted)).toHaveLength(40);
});

test("after 50 pushes in a day, a look's deals come as one push, and a lone deal still has its own", async () => {
  const world = await startLooking();
  await world.quick({ target: '500' });
  const pushesFor = async (count) => {
    stock(world.market.ebay, count, { price: 60 });
    await world.wait(1200);
    return (await world.pushes()).map(({ title }) => title);
  };
  for (let n = 0; n < 10; n += 1) expect(await pushesFor(5)).toHaveLength(5);
  expect(await pushesFor(3)).toEqual([expect.stringContaining('3 more alerts')]);
  expect(await pushesFor(1)).toEqual(['Veola Alert: Gradius']);
});

test('a price that moves at every look stops at 50 pushes a day', async () => {
  const { world, shop } = await startShop({ change_percent: '5' });
  for (let n = 0; n < 70; n += 1) {
    shop.price = n % 2 ? 80 : 60;
    await world.wait(600);
  }
  await world.pushes();
  expect(world.ntfy.pushes).toHaveLength(50);
});

test('what earlier looks found under the target does not lower the usual price', async () => {
  const world = await startLooking();
  stock(world.market.ebay, 6, { title: 'Nikon F3 body', price: 300 });
  const item = await world.quick({ query: 'nikon f3', target: '150' });
  for (let n = 0; n < 2; n += 1) {
    stock(world.market.ebay, 6, { title: 'Nikon F3 body', price: 130 });
    await world.wait();
  }
  world.market.ebay.add({ title: 'Nikon F3 DK-19 zzyx', price: 70 });
  await world.wait();
  expect((await world.results(item)).at(-1)).toMatchObject({ listing: { price: 70 }, verdict: 'doubtful' });
});

test('a look does not answer a browser check, and slows down without pausing the polls', async () => {
  const { world, shop, item } = await startShop({ target: '70' });
  Object.assign(shop, { isChecking: true, hits: 0 });
  await world.wait();
  await world.wait();
  expect(shop.hits).toBe(1);
  Object.assign(shop, { isChecking: false, price: 65 });
  expect(await world.poll(item)).toHaveLength(1);
});

test('an absurd price that a look read is confirmed by a poll two minutes later, and by no look', async () => {
  const { world, shop } = await startShop({ target: '70' });
  shop.price = 0.8;
  await world.wait();
  await world.wait();
  expect(await world.pushes()).toEqual([]);
  await world.wait();
  expect(await world.pushes()).toHaveLength(1);
});
