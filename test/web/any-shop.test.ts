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
