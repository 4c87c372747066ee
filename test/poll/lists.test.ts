import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { draftRecipe } from '../../src/recipes/draft.js';
import { card, shopPage, startShop } from '../support/made-up-shop.js';
import { html } from '../support/site.js';
import { startWorld, titles } from '../support/world.js';

const SEARCH = 'https://shop.example/search?q=kettle';
const kettles = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, title: `Rondo kettle ${id}`, price: 50 + id }));
const PRODUCT = html(shopPage('<h1>Rondo kettle</h1><p class=price>$50.00</p><button>Add to cart</button>'));

async function startWith(wares) {
  const shop = await startShop(wares);
  return Object.assign(await startWorld(shop.tables), { shop });
}

test('a pasted list gets a first summary over all its pages, and then one push for each new offer', async () => {
  const { shop, add, poll, results } = await startWith(kettles(8));
  const item = await add({ query: '', url: SEARCH });
  expect(await poll(item, item)).toMatchObject([{ message: expect.stringContaining('8 listings') }]);
  expect(shop.hits[1].url).toBe('/search?page=2&q=kettle');
  shop.wares.unshift({ id: 99, title: 'Blue mug', price: 9 });
  expect(titles(await poll(item, item))).toEqual(['New listing: Gradius']);
  shop.wares.length = 0;
  expect([await poll(item), (await results(item)).every(({ status }) => status === 'missing')]).toEqual([[], true]);
  shop.handle = html(shopPage('<h1>Oops</h1>'));
  expect(titles(await poll(item))).toEqual(['Shop is failing']);
});

test('the rows of a page that failed in the first poll are not new when it answers', async () => {
  const { shop, add, poll, results } = await startWith(kettles(8));
  const list = shop.handle;
  shop.handle = (request, response) => (request.url.includes('page=2') ? html('', 500) : list)(request, response);
  const item = await add({ query: '', url: SEARCH });
  await poll(item);
  shop.handle = list;
  shop.wares.unshift({ id: 99, title: 'Blue mug', price: 9 });
  expect(titles(await poll(item)).filter((title) => title.startsWith('New'))).toHaveLength(1);
  expect(await results(item)).toHaveLength(9);
});

test("its rows are matched against the item's query and filters, also after an edit", async () => {
  const { shop, track, poll, app, results } = await startWith(kettles(2));
  const values = { name: 'Kettle', query: 'rondo kettle', sites: [], url: SEARCH, target: '30' };
  const item = await track(values);
  await app.editor.update(item.id, await app.editor.read({ ...values, excluded_words: 'dented' }));
  shop.wares.push(
    { id: 20, title: 'Case for Rondo kettle', price: 5 },
    { id: 21, title: 'Rondo kettle, dented', price: 25 },
    { id: 22, title: 'Rondo kettle', price: 28 },
  );
  expect(await poll(item)).toMatchObject([
    { title: 'Veola Alert: Kettle', message: expect.stringContaining('$28.00') },
  ]);
  expect((await results(item)).filter(({ filterReason }) => filterReason)).toHaveLength(2);
});

/** An item as an earlier release left it: read as one product, with no word on what its link is. */
async function asReleased(url) {
  const world = await startWith(kettles(9));
  const list = world.shop.handle;
  world.shop.handle = PRODUCT;
  const item = await world.track({ query: '', url });
  new Sqlite(world.app.config.server.db_path).exec('UPDATE items SET is_list = NULL').close();
  return { ...world, list, watched: item };
}

test('a list that was taken for a product becomes a list with one summary, and keeps its history', async () => {
  const { shop, list, poll, watched, history } = await asReleased('https://shop.example/kettles');
  shop.handle = list;
  expect(titles(await poll(watched, watched))).toEqual(['Now watching: Gradius']);
  expect(await history(watched)).toEqual([50, 50, 50]);
});

test('a product that now redirects to a list, or has become one, gives a notice and no deal', async () => {
  const { shop, list, poll, watched, track } = await asReleased('https://shop.example/rondo');
  const known = await track({ query: '', url: 'https://shop.example/kettles' });
  shop.handle = (request, response) =>
    (request.url === '/rondo' ? html('', 301, { location: '/kettles' }) : list)(request, response);
  expect(titles(await poll(watched, known, watched, known))).toEqual(
    Array(2).fill('The link leads elsewhere: Gradius'),
  );
});

test("a search that shrinks to one result and leads to its page keeps that offer's id", async () => {
  const { shop, track, poll, results } = await startWith(kettles(2));
  const item = await track({ query: '', url: SEARCH });
  shop.handle = (request, response) =>
    (request.url.startsWith('/search') ? html('', 302, { location: '/wares/0-kettle' }) : PRODUCT)(request, response);
  expect([await poll(item), (await results(item)).map(({ status }) => status)]).toEqual([[], ['live', 'missing']]);
});

const towels = [1, 2, 3, 4].map((id) => ({ id: 90 + id, title: `Tea towel ${id}`, price: 5 }));
const listOf = (wares) => html(shopPage(`<h1>Shop</h1><ul>${wares.map(card).join('')}</ul>`));
const SACHET = html(shopPage('<h1>Descaler sachet</h1><p class=price>$4.00</p><button>Add to cart</button>'));
const ELSEWHERE = ['The link leads elsewhere: Gradius'];

test.each([
  [SEARCH, '/', listOf(towels), ELSEWHERE],
  [SEARCH, '/sale', listOf(towels), ELSEWHERE],
  [SEARCH, '/products/sachet', SACHET, ELSEWHERE],
  ['https://shop.example/collections/kettles', '/products/sachet', SACHET, ELSEWHERE],
  [SEARCH, '/c/77', listOf([...kettles(2), towels[0]]), ['Veola Alert: Gradius']],
  [
    SEARCH,
    '/c/78',
    listOf([40, 5].map((price) => ({ id: price, title: `Kettle ${price}`, price }))),
    ['Veola Alert: Gradius'],
  ],
])('a list at %s that comes to redirect to %s is followed only to the same things', async (url, to, page, told) => {
  const { shop, track, poll } = await startWith([]);
  shop.handle = listOf(kettles(3));
  const item = await track({ query: '', url, target: '30' });
  shop.handle = (request, response) => (request.url === to ? page : html('', 301, { location: to }))(request, response);
  expect(titles(await poll(item, item, item))).toEqual(told);
});

test('the drafted recipe reads the same rows, and taking it up is one summary', async () => {
  const { shop, track, poll, app } = await startWith([]);
  shop.handle = html(shopPage(`<h1>Search</h1><ul>${kettles(9).map(card).join('')}</ul>`));
  const item = await track({ query: '', url: SEARCH });
  const lookup = { site: 'shop', url: SEARCH, maxResults: 50 };
  const found = await app.sources.find(lookup, { source: 'local' });
  const recipe = draftRecipe(found.list, 'USD');
  const rowsOf = ({ listings }) => listings.map(({ title, price }) => [title, price]);
  expect(rowsOf(await app.sources.find({ ...lookup, site: 'shop-example', recipe }, { source: 'local' }))).toEqual(
    rowsOf(found),
  );
  await app.recipes.save(recipe);
  expect(titles(await poll(item))).toEqual(['Now watching: Gradius']);
});
