import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { SECOND } from '../../src/model/time.js';
import { startDashboard } from '../support/dashboard.js';

async function start() {
  const world = await startDashboard();
  const person = await world.visitor().signIn('admin');
  const watching = async ({ id }) => load((await person.get(`/items/${id}/results`)).body)('#watching').text();
  const wait = (seconds) => {
    world.skip(seconds * SECOND);
    return world.app.scheduler.step();
  };
  return { world, person, watching, wait };
}

test("the form turns looks on, and an item's page says how often they come", async () => {
  const { world, person, watching, wait } = await start();
  const item = await world.track();
  expect(await watching(item)).not.toContain('Looked at');
  expect((await person.get(`/items/${item.id}/edit`)).body).toContain('name="quick"');
  await person.post(`/items/${item.id}/edit`, { name: 'Gradius', query: 'gradius', sites: 'ebay', quick: 'yes' });
  expect(await watching(item)).toContain('Looked at about every 60 seconds.');

  for (const query of ['twinbee', 'salamander']) await world.track({ query, quick: 'yes' });
  expect(await watching(item)).toContain('about every 3 minutes');
  world.market.ebay.interrupt = (url) => (url.searchParams.has('LH_Sold') ? undefined : { status: 429, body: '' });
  await wait(61);
  expect(await watching(item)).toMatch(
    /every 6 minutes.*slower than usual.*The last look failed: ebay.com answered HTTP 429/s,
  );
});

test('the page says why a search gets no looks, or only poor ones', async () => {
  const { world, watching } = await start();
  expect(await watching(await world.add({ quick: 'yes', source: 'apify' }))).toContain('Apify would charge');
  expect(await watching(await world.add({ quick: 'yes', query: '', wishlist: 'fennwick' }))).toContain('read whole');
  expect(await watching(await world.track({ quick: 'yes', sites: 'yahoo-auctions' }))).toContain(
    'may not have the newest',
  );
});

test('the delay from listing to push leaves out the first poll and later price cuts', async () => {
  const { world, watching, wait } = await start();
  world.market.mercari.add({ title: 'Gradius', price: 900 });
  const item = await world.track({ quick: 'yes', sites: 'mercari', target: '1000', currency: 'JPY' });
  await wait(61);
  const cut = world.market.mercari.add({ title: 'Gradius', price: 2000 });
  await world.poll(item);
  cut.price = 800;
  await wait(600);
  await world.pushes();
  expect(await watching(item)).not.toContain('From listing to push');
  for (const seconds of [180, 300, 900]) {
    world.market.mercari.add({ title: 'Gradius', price: 900 });
    await wait(seconds);
    await world.pushes();
  }
  expect(await watching(item)).toContain('From listing to push: 5 minutes, the median of 3 listings.');
});

test('the API takes and gives `quick`, and a change that leaves it out keeps it', async () => {
  const { world } = await start();
  const headers = { authorization: `Bearer ${await world.app.accounts.createToken('script')}` };
  const send = async (method, url, payload) =>
    (await world.server.inject({ method, url, headers, payload })).json().data;
  const { id } = await send('POST', '/api/v1/items', { name: 'Gradius', query: 'gradius', quick: true });
  expect(await send('PATCH', `/api/v1/items/${id}`, { targetPrice: 50 })).toMatchObject({
    quick: true,
    targetPrice: 50,
  });
});
