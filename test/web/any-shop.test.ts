import { load } from 'cheerio';
import { expect, test, vi } from 'vitest';
import { startDashboard } from '../support/dashboard.js';
import { html, startSite } from '../support/site.js';

const product = (member) =>
  html(`<html><head><title>Copper kettle</title></head><body><h1>Copper kettle</h1><p class="price">$100.00</p>
    ${member ? `<p class="club">Members <b>$${member}</b></p>` : ''}<button>Add to cart</button></body></html>`);

test("the preview offers a shop's other prices, and the one that is picked is the one that is watched", async () => {
  const site = await startSite(product('90.00'));
  const world = await startDashboard({ crawler: { origins: { 'https://shop.example': site.url } } });
  const person = await world.visitor().signIn('user');
  const preview = async (fields) => {
    const { body } = await person.post('/items/preview', fields);
    const job = /\/jobs\/[\w-]+/.exec(body)?.[0];
    return vi.waitFor(async () => {
      const $ = load(job ? (await person.get(job)).body : body);
      expect($('h1').text()).toContain('Found');
      return $;
    }, 10_000);
  };
  const fieldsOf = ($, label) =>
    $(`form:has(button:contains("${label}"))`)
      .serializeArray()
      .map(({ name, value }) => [name, value]);

  const first = await preview({ name: 'Kettle', url: 'https://shop.example/kettle', target: '85' });
  expect(first('.best .price').text()).toContain('$100.00');
  const second = await preview(Object.fromEntries(fieldsOf(first, 'Use this')));
  expect(second('.best .price').text()).toContain('$90.00');
  await person.post('/items', Object.fromEntries(fieldsOf(second, 'Confirm')));
  await world.pushes();

  const [item] = await world.app.store.items.list();
  site.handle = product('80.00');
  expect(await world.poll(item)).toMatchObject([{ message: expect.stringContaining('$80.00, target $85.00') }]);

  site.handle = product(null);
  await world.poll(item);
  expect((await world.item(item)).lastError).toContain('no longer shows a price in the place that was picked');
});

async function watchingShop(handle) {
  const site = await startSite(handle);
  const world = await startDashboard({ crawler: { origins: { 'https://shop.example': site.url } } });
  const item = await world.track({ query: '', url: 'https://shop.example/kettle', target: '85' });
  return { site, world, item };
}

test('a link that never led anywhere is reported until it does', async () => {
  const { site, world, item } = await watchingShop((_, response) => response.writeHead(404).end());
  await world.poll(item);
  expect((await world.item(item)).lastError).toContain('nothing at this link');
  site.handle = product(null);
  await world.poll(item);
  expect((await world.item(item)).lastError).toBeNull();
});

test('a price with no currency is reported, since it can never meet the target', async () => {
  const { world, item } = await watchingShop(
    html('<title>Kettle</title><h1>Kettle</h1><p class="price">49.00</p><button>Add to cart</button>'),
  );
  expect((await world.item(item)).lastError).toContain('no currency');
});

test("a product that redirects to the front page is gone, and the front page's offer is no deal", async () => {
  const { site, world, item } = await watchingShop(product(null));
  const front = html('<title>Mug</title><h1>Mug</h1><p class="price">$9.00</p><button>Add to cart</button>');
  site.handle = (request, response) =>
    request.url === '/' ? front(request, response) : response.writeHead(302, { location: '/' }).end();
  expect(await world.poll(item)).toEqual([]);
  expect(await world.results(item)).toMatchObject([{ status: 'gone' }]);
});

test('a new address forgets the picked price, and a seller can have a comma', async () => {
  const world = await startDashboard();
  const values = { name: 'Kettle', query: '', price_pick: 'meta', blocked_sellers: '"Acme, Inc.", bob' };
  const { id } = await world.add({ ...values, url: 'https://shop.example/kettle' });
  const moved = await world.app.editor.read({ ...values, url: 'https://shop.example/mug' });
  expect((await world.app.editor.update(id, moved)).options).toMatchObject({
    pricePick: null,
    blockedSellers: ['Acme, Inc.', 'bob'],
  });
});

test('a shop that only stops saying "sold out" has the product back in stock', async () => {
  const page = (note) => html(`<title>Kettle</title><h1>Kettle</h1><p class="price">$80.00</p>${note}`);
  const { site, world, item } = await watchingShop(page('<p>Sold out</p>'));
  site.handle = page('');
  expect(await world.poll(item)).toMatchObject([{ title: expect.stringContaining('Back in stock') }]);
  expect(await world.poll(item)).toEqual([]);
});
