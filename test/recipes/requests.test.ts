import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { createScraper, extract, parseRecipe, scrape } from '../../src/index.js';
import { resultRecord } from '../../src/items/records.js';
import { closedAfterTest } from '../support/scratch.js';
import { html, startSite } from '../support/site.js';
import { startWorld } from '../support/world.js';

const crawler = { requests_per_second: 5000, max_retries: 0, allow_private_hosts: ['127.0.0.1'] };
const serve = (pages) =>
  startSite((request, response) => {
    const page = pages[request.url] ?? html('Not here', 404);
    (typeof page === 'string' ? html(page) : page)(request, response);
  });
const cutOff = (_, response) => {
  response.writeHead(200, { 'content-length': 999 }).write('<b>half', () => response.destroy());
};

test('a list inside an object is joined across pages, and a menu is not repeated', async () => {
  const site = await serve({ '/1': '<i>Home</i><b>1</b><a href=/2></a>', '/2': '<i>Home</i><b>2</b><u>late</u>' });
  const recipe = {
    paging: { next: 'a@href' },
    fields: { none: 's | all', late: 'u', shop: { fields: { menu: 'i | all', rows: 'b | all' } } },
  };
  expect(await scrape(new URL('/1', site.url), { recipe, crawler })).toEqual({
    url: `${site.url}/1`,
    outcome: 'ok',
    data: { none: [], late: 'late', shop: { menu: ['Home'], rows: ['1', '2'] } },
    problems: [],
  });
});

test.each([
  ['answers 404', undefined, 'HTTP 404'],
  ['answers 500', html('', 500), 'HTTP 500'],
  ['is a block', html('No', 403), 'HTTP 403'],
  ['breaks off', cutOff, 'broke off'],
  ['is an apology', '<h1>Back soon</h1>', 'has no rows'],
])('a next page that %s is a problem, and the pages before it are kept', async (_, third, cause) => {
  const site = await serve({ '/1': '<b>1</b><a href=/2></a>', '/2': '<b>2</b><a href=/3></a>', '/3': third });
  const recipe = { paging: { next: 'a@href' }, fields: { rows: 'b | all | lower:x' } };
  expect(await scrape(`${site.url}/1`, { recipe, crawler })).toMatchObject({
    data: { rows: ['1', '2'] },
    problems: [{ path: 'rows' }, { path: 'paging.next', message: expect.stringMatching(`Page 3 .*${cause}`) }],
  });
});

test('stopping at a limit that the recipe did not set is a problem', async () => {
  const site = await startSite((request, response) =>
    html(`<b>${request.url}</b><a href=${request.url}x></a>`)(request, response),
  );
  const { data, problems } = await scrape(site.url, {
    recipe: { paging: { next: 'a@href' }, fields: { rows: 'b | all' } },
    crawler,
  });
  expect([data.rows.length, problems]).toEqual([
    10,
    [{ path: 'paging', message: expect.stringContaining('Set paging.limit') }],
  ]);
});

test('follow reads every link of a list, and the pages behind each', async () => {
  const site = await serve({
    '/': '<a href=/a></a><a href=/dead></a><a href=/b></a>',
    '/a': '<h1>A</h1><p>1</p><link rel=next href=/a2>',
    '/a2': '<h1>A, 2</h1><p>2</p><link rel=next href=/a>',
    '/b': '<h1>B</h1><p>3</p><link rel=next href=/b2>',
  });
  const things = { follow: 'a@href | all', paging: { next: 'link@href' }, fields: { name: 'h1', notes: 'p | all' } };
  expect(await scrape(site.url, { recipe: { depth: 1, fields: { things } }, crawler })).toMatchObject({
    data: {
      things: [
        { name: 'A', notes: ['1', '2'] },
        { name: 'B', notes: ['3'] },
      ],
    },
    problems: [
      { path: 'things', message: expect.stringMatching(/dead was not read.*404/) },
      { path: 'things', message: expect.stringMatching(/b2 was not read.*404/) },
    ],
  });
});

test('a next page with no rows behind a followed link is a problem', async () => {
  const site = await serve({ '/': '<a href=/a></a>', '/a': '<p>1</p><link href=/a2>', '/a2': '<h1>Back soon</h1>' });
  const notes = { follow: 'a@href', paging: { next: 'link@href' }, value: 'p | all' };
  expect(await scrape(site.url, { recipe: { fields: { notes } }, crawler })).toMatchObject({
    data: { notes: ['1'] },
    problems: [{ path: 'notes', message: expect.stringMatching(/a2 .* has no rows/) }],
  });
});

test('a wrong recipe or address is a clear error', async () => {
  await expect(scrape('https://shop.example', { recipe: 'shop.yaml' })).rejects.toThrow('Read a file with loadRecipe');
  await expect(scrape('https://shop.example', { recipe: { title: 'h1' } })).rejects.toMatchObject({
    name: 'RecipeError',
  });
  expect(extract({ url: new URL('https://shop.example'), body: '', status: 403 }).outcome).toBe('blocked');
  expect(() => parseRecipe('fields: {a: p}\nrequest: {headers: {a: "b\\r\\nc: d"}}')).toThrow('request.headers.a');
  expect(() => parseRecipe('fields: {a: p}\nrequest: {method: GET, body: a}')).toThrow('cannot have a body');
});

test.each([false, true])("a recipe's headers stay with their host (browser: %s)", async (browser) => {
  const other = await serve({ '/out': '<h1>other</h1>', '/moved': '<h1>moved</h1>', '/2': '<b>2</b>', '/pic': 'x' });
  const site = await serve({
    '/': `<b>1</b><img src=${other.url}/pic><a href=/in></a><a href=${other.url}/out></a><a href=/go></a><link href=${other.url}/2>`,
    '/in': html('', 302, { location: '/inner' }),
    '/inner': '<h1>inner</h1>',
    '/go': html('', 307, { location: `${other.url}/moved` }),
  });
  const recipe = {
    browser,
    request: { headers: { 'X-Key': 'secret', Authorization: 'Bearer secret' } },
    paging: { next: 'link@href' },
    fields: { rows: 'b | all', linked: { follow: 'a@href | all', value: 'h1' } },
  };
  expect((await scrape(site.url, { recipe, crawler })).data).toEqual({
    rows: ['1', '2'],
    linked: ['inner', 'other', 'moved'],
  });
  expect(site.hits.filter(({ headers }) => headers['x-key'] !== 'secret')).toEqual([]);
  expect(JSON.stringify(other.hits)).not.toContain('secret');
});

const echo = () =>
  startSite(async (request, response) =>
    html(
      `<pre>${encodeURIComponent(`${request.method} ${request.headers['content-type']} ${await text(request)}`)}</pre>`,
    )(request, response),
  );

test.each([
  [{ body: { q: '{query}', n: '{size}' } }, false, 'POST application/json {"q":"a\\"&b","n":5}'],
  [
    { body: '{"query": "{ hits(q: $q) {id} }", "q": "{query}"}' },
    false,
    'POST application/json {"query": "{ hits(q: $q) {id} }", "q": "a\\"&b"}',
  ],
  [{ body: 'q={query}' }, true, 'POST application/x-www-form-urlencoded q=a%22%26b'],
  [
    { headers: { 'Content-Type': 'application/x-www-form-urlencoded' }, body: { q: '{query}' } },
    false,
    'POST application/x-www-form-urlencoded q=a%22%26b',
  ],
])('a query stays text in the body of %j', async (request, browser, sent) => {
  const site = await echo();
  const recipe = parseRecipe(
    JSON.stringify({ url: site.url, params: { size: 5 }, request, browser, fields: { sent: 'pre' } }),
  );
  expect(decodeURIComponent((await scrape(recipe.urlFor({ query: 'a"&b' }), { recipe, crawler })).data.sent)).toBe(
    sent,
  );
});

test('a site that is searched by POST is watched over its pages, with its rating and description', async () => {
  const site = await startSite(async (request, response) => {
    const { q, page } = JSON.parse(await text(request));
    const hits = page > 2 ? [] : [{ name: `${q} ${page}`, url: `/k/${page}`, stars: 4.5, about: 'Flies well' }];
    response.end(JSON.stringify({ hits }));
  });
  const { app, track, results } = await startWorld({ crawler: { origins: { 'https://kites.example': site.url } } });
  await app.recipes.save(`
name: kites
url: https://kites.example/api
currency: GBP
request: {body: {q: '{query}', page: '{page}'}}
fields:
  listings: {each: $.hits, fields: {title: $.name, url: $.url, price: {literal: 8}, rating: $.stars, description: $.about}}`);
  const found = await results(await track({ name: 'Kite', query: 'box kite', sites: 'kites' }));
  expect(found.map(resultRecord).sort((a, b) => a.id - b.id)).toMatchObject([
    { title: 'box kite 1', rating: 4.5, description: 'Flies well' },
    { title: 'box kite 2' },
  ]);
});

const LAZY = `<p></p><dialog><button id=agree onclick="this.parentNode.close()">Agree</button></dialog><ul><li>1</ul>
<button id=more>More</button><script>
  document.querySelector('p').textContent = [innerWidth, navigator.language];
  document.querySelector('dialog').showModal();
  more.onclick = () => setTimeout(() => {
    const list = document.querySelector('ul');
    list.insertAdjacentHTML('beforeend', '<li>One more row of the long list');
    more.hidden = list.children.length === 3;
  }, 100);
</script>`;

test('the browser takes a size and a locale, clicks, and loads more until there is none', async () => {
  const [site, scraper] = [await serve({ '/': LAZY }), closedAfterTest(createScraper({ crawler }))];
  const fields = { seen: 'p', rows: 'li | count' };
  const browser = { viewport: { width: 390, height: 800 }, locale: 'de-DE', click: '#agree', more: '#more' };
  const usual = () => scraper.scrape(site.url, { recipe: { browser: true, fields } });
  await usual();
  expect(await scraper.scrape(site.url, { recipe: { browser, fields } })).toMatchObject({
    data: { seen: '390,de-DE', rows: 3 },
    problems: [],
  });
  expect((await usual()).data.seen).toMatch(/^1366,en/);
});

test('what the browser waits for or clicks in vain is a problem', async () => {
  const site = await serve({ '/': '<h1>Kites</h1><button>More</button>' });
  const scraper = closedAfterTest(createScraper({ crawler: { ...crawler, timeout_seconds: 3 } }));
  const problemsOf = async (browser) =>
    (await scraper.scrape(site.url, { recipe: { browser, fields: { title: 'h1' } } })).problems;
  expect(await problemsOf({ wait: '.never' })).toEqual([{ path: 'browser.wait', message: '".never" never appeared.' }]);
  expect(await problemsOf({ click: '.never' })).toMatchObject([{ path: 'browser.click' }]);
  expect(await problemsOf({ more: 'button' })).toMatchObject([
    { path: 'browser.more', message: expect.stringContaining('added nothing') },
  ]);
});
