import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { CrawlError, createScraper, defineRecipe, scrape } from '../../src/index.js';
import { useBrowser } from '../support/browser.js';
import { veola } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { closedAfterTest, scratchFolder } from '../support/scratch.js';
import { html, startSite } from '../support/site.js';
import { startWorld, titles } from '../support/world.js';

const openTab = useBrowser();
const crawler = { requests_per_second: 5000, max_retries: 0, allow_private_hosts: ['127.0.0.1'] };
const startScraper = (options) => closedAfterTest(createScraper({ crawler, ...options }));
const serve = (pageAt) =>
  startSite((request, response) => html(...[pageAt(new URL(request.url, 'http://shop'))].flat())(request, response));

const SHOP = `
name: kites
url: https://kites.example/find?q={query}
paging: {next: a.next@href}
empty: .nothing
fields:
  listings:
    each: article
    fields:
      title: h2
      url: a@href
      more: {follow: a@href, hoist: true, fields: {price: '#cost | price', shippingPrice: '#post'}}
`;

test('a shop added by a YAML file alone, with paging and detail pages, is watched, pushes, and is an actor', async () => {
  const kites = [80, 90, 95];
  const site = await serve(({ pathname, searchParams }) => {
    if (pathname !== '/find') return `<p id=cost>£${kites[pathname.slice(3)]}</p><p id=post>£4</p>`;
    const from = Number(searchParams.get('from'));
    const cards = kites.map(
      (_, id) => `<article><h2>Box kite ${id}</h2><a href="/k/${id}?utm_source=${Math.random()}">See</a></article>`,
    );
    return `${cards.slice(from, from + 2).join('')}${from + 2 < kites.length ? `<a class=next href="?from=${from + 2}">More</a>` : ''}`;
  });
  const {
    folder,
    track,
    poll,
    results,
    skip,
    app,
    server,
    item: stored,
  } = await startDashboard({ crawler: { origins: { 'https://kites.example': site.url } } });
  mkdirSync(join(folder, 'recipes'));
  writeFileSync(join(folder, 'recipes/kites.yaml'), SHOP);
  writeFileSync(join(folder, 'recipes/broken.yaml'), 'fields: 7');
  skip(5000);
  const item = await track({ name: 'Kite', query: 'kite', sites: 'kites', target: '50', currency: 'GBP' });
  expect(await results(item)).toHaveLength(3);
  kites.push(45);
  expect(await poll(item)).toMatchObject([
    { click: 'https://kites.example/k/3', message: expect.stringMatching(/kites: £45.00.*Total cost: £49.00/s) },
  ]);

  const headers = { authorization: `Bearer ${await app.accounts.createToken('test')}` };
  const run = await server.inject({
    method: 'POST',
    url: '/v2/acts/veola~kites/run-sync-get-dataset-items',
    headers,
    payload: { query: 'kite' },
  });
  expect(run.json().map(({ price }) => price)).toEqual(kites);

  site.handle = html('<p>A new look</p>');
  expect(titles(await poll(item))).toEqual(['kites is failing']);
  site.handle = html('<p class=nothing>');
  await poll(item);
  expect((await stored(item)).lastError).toBeNull();
});

test('a recipe repairs a built-in site and keeps its ids, so that nothing alerts twice', async () => {
  const { market, track, poll, app, results } = await startWorld();
  const ware = market.ebay.add({ title: 'Gradius', price: 50 });
  const item = await track({ target: '60' });
  market.ebay.interrupt = () => page('', `<x-card to="/itm/slug/${ware.id}" cents=4900>Gradius</x-card>`);
  expect(titles(await poll(item))).toEqual(['eBay is failing']);
  await app.recipes.save(
    `name: ebay\ncurrency: USD\nfields:\n  listings: {each: x-card, fields: {title: ., url: '@to', price: '@cents | replace:(..)$,.$1 | number'}}`,
  );
  expect(titles(await poll(item))).toEqual(['eBay has recovered']);
  expect(await results(item)).toMatchObject([
    { listing: { id: ware.id, price: 49, url: `https://www.ebay.com/itm/${ware.id}` } },
  ]);
});

test.each([
  ['a link back to the start', { paging: { next: 'a@href' } }, '/1', ['1', '2', '3']],
  ['a limit', { paging: { next: 'a@href', limit: 2 } }, '/1', ['1', '2']],
  ['a stop condition', { paging: { next: 'a@href', stop: 'b | test:2' } }, '/1', ['1', '2']],
  ['a 404', { url: 'https://shop.example/{page}' }, '/1', ['1', '2', '3']],
  ['a page that repeats', { paging: { param: 'page' } }, '/2', ['2']],
])('paging ends at %s', async (_, settings, start, rows) => {
  const site = await serve(({ pathname }) =>
    pathname[1] > 3 ? ['', 404] : `<b>${pathname[1]}</b><a href=/${(pathname[1] % 3) + 1}>`,
  );
  const scraper = startScraper({ crawler: { ...crawler, origins: { 'https://shop.example': site.url } } });
  const { data } = await scraper.scrape(`https://shop.example${start}`, {
    recipe: defineRecipe({ ...settings, fields: { rows: 'b | all' } }),
  });
  expect(data.rows).toEqual(rows);
});

test('links are followed to the set depth, never in a circle, and a dead one is reported', async () => {
  const site = await serve(({ pathname }) =>
    pathname === '/dead' ? ['', 404] : `<h1>${pathname}</h1><a href=/a><a href=/dead><a href=${pathname}a>`,
  );
  const recipe = defineRecipe({
    depth: 2,
    fields: { name: 'h1', children: { each: 'a', value: { follow: '@href' } } },
  });
  const { data, problems } = await scrape(`${site.url}/a`, { recipe, crawler });
  expect(data).toEqual({ name: '/a', children: [{ name: '/aa', children: [{ name: '/aaa', children: [] }] }] });
  expect(problems[0].message).toMatch(/dead was not read.*HTTP 404/);
  expect(site.hits).toHaveLength(4);
});

test('a batch keeps typed errors apart and reports progress, and a signal cancels', async () => {
  const site = await serve(({ pathname }) => (pathname === '/down' ? ['', 500] : '<h1>fine</h1>'));
  const other = await serve(() => ['<p>No', 403]);
  const [recipe, scraper, progress] = [defineRecipe({ fields: { title: 'h1' } }), startScraper(), []];
  const { results, errors } = await scraper.batch([site.url, `${site.url}/down`, other.url], {
    recipe,
    onProgress: (step) => progress.push(step),
  });
  expect(results).toMatchObject([{ data: { title: 'fine' } }]);
  expect(errors).toMatchObject([
    { error: expect.any(CrawlError) },
    { error: { name: 'ScrapeError', outcome: 'blocked' } },
  ]);
  expect(progress.at(-1)).toEqual({ done: 3, failed: 2, total: 3 });
  await expect(scraper.scrape(site.url, { recipe, signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
  await expect(scrape(site.url, { recipe })).rejects.toMatchObject({ fault: 'private-address' });
});

test("the caller's fetcher and logger are used, and the cache spares the site", async () => {
  const [site, logged] = [await serve(() => '<h1>from the site</h1>'), []];
  const recipe = defineRecipe({ fields: { title: 'h1' } });
  const fetcher = async (url) => new Response(`<h1>${new URL(url).pathname}</h1>`);
  expect(
    (
      await startScraper({ fetcher, logger: { debug: (_, text) => logged.push(text) } }).scrape(`${site.url}/own`, {
        recipe,
      })
    ).data.title,
  ).toBe('/own');
  expect([site.hits, logged]).toEqual([[], ['Fetched']]);
  const cacheDir = scratchFolder();
  for (let run = 0; run < 2; run += 1)
    expect((await scrape(site.url, { recipe, crawler, cacheDir })).data.title).toBe('from the site');
  expect(site.hits).toHaveLength(1);
});

test('the browser waits, gives access to the page, and takes screenshots', async () => {
  const site = await serve(
    () => '<button onclick="setTimeout(() => document.body.innerHTML = `<h1>opened</h1>`, 300)">Open</button>',
  );
  const [recipe, scraper] = [defineRecipe({ browser: { wait: 'h1' }, fields: { title: 'h1' } }), startScraper()];
  expect((await scraper.scrape(site.url, { recipe, onPage: (tab) => tab.click('button') })).data.title).toBe('opened');
  expect((await scraper.screenshot(site.url)).subarray(1, 4).toString()).toBe('PNG');
});

test("fixture test passes the project's own folder, and names what differs in another", async () => {
  expect(await veola(['fixture', 'test'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\d\d+ passed, 0 failed/),
  });
  const cwd = scratchFolder();
  const card = (price) =>
    `<ul class=srp-results><li class=s-card><a href=/itm/110000000001 class=s-card__title>Lamp</a><b class=s-card__price>$${price}</b></ul>`;
  writeFileSync(join(cwd, 'lamp.html'), card(5));
  await veola(['fixture', 'add', 'lamp.html', '--url', 'https://www.ebay.com/sch/i.html'], { cwd });
  writeFileSync(join(cwd, 'fixtures/lamp.html'), card(6));
  expect(await veola(['fixture', 'test'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('listings.0.price is 6, expected 5'),
  });
});

test('the playground shows rows and counts as the recipe is typed, on one fetch, and suggests selectors from a copy that runs no script', async () => {
  const site = await serve(
    () =>
      '<script>top.alert(1)</script><img src="data:," onerror="top.alert(2)"><div class=card><h2>Kite</h2><a href=/k/1>£8</a></div><div class=card><h2>Sail</h2></div>',
  );
  const { address, app } = await startDashboard({ crawler: { origins: { 'https://kites.example': site.url } } });
  const { page: tab, go, fill, sees, signIn, press, audit } = await openTab(address);
  await signIn();
  await go('/recipes');
  await fill({ 'Page address': 'https://kites.example/' });
  await press('Try');
  await sees('heading: 0');
  await tab.frameLocator('#copy').getByText('Sail').click();
  await sees('div.card h2 matches 2');
  await fill({ Recipe: 'fields: {a: p | wrong}' });
  await sees('There is no filter');
  await fill({
    Recipe:
      'name: kites\ndomains: [kites.example]\nfields:\n  listings: {each: div.card, fields: {title: h2, url: a@href, price: a | price}}',
  });
  await sees('listings.title: 2');
  await sees('with 1 listing');
  await audit();
  if (process.env.SCREENSHOT) await tab.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  expect(site.hits).toHaveLength(1);
  await press('Save as a site');
  await sees('kites is now a site');
  expect((await app.recipes.sites()).owning('https://kites.example/k/1').site).toBe('kites');
});
