import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { startDashboard } from '../support/dashboard.js';
import { startShop } from '../support/made-up-shop.js';
import { titles } from '../support/world.js';

const open = useBrowser();

async function previewed() {
  const shop = await startShop([1, 2, 3, 4].map((id) => ({ id, title: `Rondo kettle ${id}`, price: 50 + id })));
  const world = await startDashboard(shop.tables);
  const tab = await open(world.address);
  await tab.page.route('https://shop.example/*.{svg,png}', (route) =>
    route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }),
  );
  await tab.signIn();
  await tab.go('/items/new');
  await tab.page.locator('[name=query]').fill('https://shop.example/search?q=kettle');
  await tab.press('Preview');
  await tab.sees('Rondo kettle 4');
  return { ...world, shop, tab };
}

test("a shop's search is pasted, seen and saved, and one new offer is one push", async () => {
  const { tab, shop, app, poll, pushes } = await previewed();
  await tab.fill({ Name: 'Kettles', 'Target (USD)': '' });
  await tab.press('Track');
  await tab.page.waitForURL(/results/);
  expect(titles(await pushes())).toEqual(['Now watching: Kettles']);
  shop.wares.unshift({ id: 9, title: 'Tin kettle', price: 20 });
  const [item] = await app.store.items.list();
  expect(await poll(item, item)).toMatchObject([
    { title: 'New listing: Kettles', click: expect.stringContaining('/wares/9-kettle') },
  ]);
});

test('one click opens the playground with a recipe that reads those rows', async () => {
  const { tab } = await previewed();
  await tab.press('Correct them in a recipe');
  await tab.sees('with 3 listings');
  expect(await tab.page.getByLabel('Recipe', { exact: true }).inputValue()).toContain('each: ul > li.tile');
});
