import { expect, test } from 'vitest';
import { json, serveLocally } from '../../src/demo/http.js';
import { stockMarket } from '../../src/demo/story.js';
import { useBrowser } from '../support/browser.js';
import { startDashboard } from '../support/dashboard.js';
import { closedAfterTest } from '../support/scratch.js';

const openTab = useBrowser();

test('an English name leads to Japanese words, and to a push that a person abroad can act on', async () => {
  const world = await startDashboard();
  stockMarket(world.market, world.clock());
  const { page, go, press, sees, signIn, audit } = await openTab(world.address);
  await signIn();
  await go('/settings');
  await page.getByLabel('Proxy buyer').selectOption('Buyee');
  await press('Save Buying from Japan');
  await sees('Saved.');

  await go('/items/new');
  await page.getByText('More', { exact: true }).click();
  await page.fill('[name=name]', 'Gradius');
  await page.fill('[name=target]', '20');
  await page.fill('[name=query]', 'gradius famicom');
  await sees(/\d+ results on Yahoo Auctions Japan/);
  expect(world.market.requests.filter(({ url }) => url.hostname.includes('wikidata'))).toEqual([]);
  await press('Ask Wikidata');
  await sees('Wikidata: Gradius, video game');
  await page.getByRole('radio', { name: /^グラディウス ファミコン/ }).check();
  await audit();
  await press('Preview');
  await press('Track');
  await page.waitForURL(/results/);
  await sees('Buy through Buyee');
  await world.pushes();

  const { id } = world.market.mercari.add({ title: 'グラディウス ファミコン ソフトのみ', price: 2700 });
  const [push] = await world.poll({ id: 1 });
  expect(push.click).toBe(`https://buyee.jp/mercari/item/${id}`);
  expect(push.message).toMatch(/Condition: Good · cartridge only\nTotal cost: ¥3,200 \(about \$21\.33\)/);
});

test('the preview offers the name that recurs in the titles, and searches with it only once accepted', async () => {
  const world = await startDashboard();
  for (const title of ['沙羅曼蛇 Lifeforce', '沙羅曼蛇 Lifeforce 美品', '沙羅曼蛇 箱付き'])
    world.market.yahoo.add({ title, price: 4000 });
  const { page, go, press, sees, signIn } = await openTab(world.address);
  await signIn();
  await go('/items/new');
  await page.fill('[name=query]', 'Lifeforce');
  await press('Preview');
  await sees('In 2 of 2 titles found · 3 results on Yahoo Auctions Japan');
  await page.getByRole('radio', { name: /^沙羅曼蛇/ }).check();
  await press('Search with these words');
  await sees('Found 3 results');
  await press('Track');
  await page.waitForURL(/results/);
  expect((await world.item({ id: 1 })).options.queries).toMatchObject({
    'yahoo-auctions': '沙羅曼蛇',
    mercari: '沙羅曼蛇',
  });
});

test.each([
  [{ status: 403, body: '' }, 'it answered HTTP 403, and may want server.contact set'],
  [json({ error: { info: 'Too busy.' } }), 'Too busy'],
  [{ body: '<html>' }, 'its answer was not understood'],
])("Wikidata's failure is only a message: %j", async (answer, words) => {
  const wikidata = closedAfterTest(await serveLocally(() => answer));
  const { visitor } = await startDashboard({ crawler: { origins: { 'https://www.wikidata.org': wikidata.url } } });
  const user = await visitor().signIn('user');
  const { body } = await user.post('/items/japanese', { query: 'pokemon', sites: 'mercari', wikidata: 'yes' });
  expect(body).toContain(`Wikidata could not be asked: ${words}.`);
  expect(body).toContain('ポケモン');
});
