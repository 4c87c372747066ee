import { afterEach, expect, test, vi } from 'vitest';
import { page } from '../../src/demo/http.js';
import { DAY } from '../../src/model/time.js';
import { html, startCrawler, startSite } from '../support/site.js';
import { startWorld } from '../support/world.js';

const OBEYING = { crawler: { domains: {}, allow_private_hosts: ['127.0.0.1'], breaker_cooldown_seconds: 1 } };
const find = ({ app }, lookup) => app.sources.find({ maxResults: 5, ...lookup }, { source: 'local' });

afterEach(() => vi.restoreAllMocks());

test.each([
  ['a 401', { status: 401, body: '' }],
  ['a 403', page('Error Page | eBay', '', 403)],
  ['a browser check', page('Pardon Our Interruption...', '<form id=destForm></form>')],
  ['an empty 202', { status: 202, body: '' }],
  ['a line of text', { body: 'Request could not be served' }],
  ['a refusal in JSON', { body: '{"error":"captcha"}' }],
  ['a redirect to itself', { status: 302, headers: { location: '/robots.txt' }, body: '' }],
])("after %s for robots.txt, eBay's search still needs a choice, and a listing does not", async (_, answer) => {
  const world = await startWorld(OBEYING);
  world.market.ebay.robots = answer;
  const { id } = world.market.ebay.add({ title: 'Gradius', price: 9 });
  expect(await find(world, { site: 'ebay', query: 'gradius' })).toMatchObject({
    outcome: 'disallowed',
    problem: expect.stringContaining('could not be read'),
  });
  expect((await find(world, { site: 'ebay', url: `https://www.ebay.com/itm/${id}` })).outcome).toBe('ok');
});

test('the last good robots.txt holds while the file is refused, also after a restart', async () => {
  const world = await startWorld(OBEYING);
  const search = async () => (await find(world, { site: 'yahoo-auctions', query: 'a' })).outcome;
  world.market.yahoo.robots = { body: 'User-agent: *\nDisallow: /search' };
  expect(await search()).toBe('disallowed');
  world.market.yahoo.robots = { status: 403, body: '' };
  world.skip(2 * DAY);
  expect(await search()).toBe('disallowed');
  await world.restart();
  expect(await search()).toBe('disallowed');
  world.market.yahoo.robots = { status: 410, body: '' };
  world.skip(DAY);
  expect(await search()).toBe('empty');
});

test.each([
  ['', 'ok'],
  ['# Nothing is forbidden\nSitemap: /map.xml', 'ok'],
  ['Not found', 'ok'],
  ['Access denied', 'disallowed'],
])('with "%s" for robots.txt, the search of a shop is %s', async (robots, outcome) => {
  const { url } = await startSite(undefined, { robots });
  const answer = await startCrawler()
    .get(`${url}/search?q=kettle`)
    .catch((error) => ({ outcome: error.fault }));
  expect(answer.outcome).toBe(outcome);
});

test('a shop that withholds robots.txt keeps its search closed, and one that answers with its own page has none', async () => {
  const [withheld, single] = [
    await startSite(undefined, { robots: 403 }),
    await startSite(undefined, { robots: '<html>Shop' }),
  ];
  const { get } = startCrawler();
  await expect(get(`${withheld.url}/search?q=kettle`)).rejects.toMatchObject({ fault: 'disallowed' });
  expect([await get(`${withheld.url}/kettle`), await get(`${single.url}/search?q=kettle`)]).toMatchObject([
    { outcome: 'ok' },
    { outcome: 'ok' },
  ]);
});

const KETTLE = html('<title>Kettle</title><h1>Kettle</h1><p class=price>$30.00</p><button>Add to cart</button>');
const pagesAsked = (site) => site.hits.filter(({ url }) => url === '/kettle').length;

test('a shop that serves only browsers is read in one, and from then on at once', async () => {
  const world = await startWorld(OBEYING);
  const site = await startSite((request, response) =>
    (pagesAsked(site) > 1 ? KETTLE : html('No', 403))(request, response),
  );
  const read = () => find(world, { site: 'shop', url: `${site.url}/kettle` });
  expect([await read(), await read()]).toMatchObject([{ listings: [{ price: 30 }] }, { outcome: 'ok' }]);
  expect([pagesAsked(site), (await world.app.store.domains.health(new Date(0)))[0].last.via]).toEqual([3, 'browser']);
});

test('a shop that refuses the browser too is not asked in it again', async () => {
  const world = await startWorld(OBEYING);
  const site = await startSite(html('No', 403));
  const read = async () => [(await find(world, { site: 'shop', url: `${site.url}/kettle` })).outcome, pagesAsked(site)];
  expect(await read()).toEqual(['blocked', 2]);
  world.skip(DAY);
  await world.restart();
  expect(await read()).toEqual(['blocked', 3]);
});

test.each([
  ['a user who may', 1000, null, [true], null],
  ['root', 0, null, [false], /root/],
  ['a user with no namespaces', 1000, 'Chromium sandboxing failed!', [true, false], /namespaces/],
])('Chromium started by %s has its sandbox if it can', async (_, user, refusal, tries, problem) => {
  vi.resetModules();
  vi.spyOn(process, 'getuid').mockReturnValue(user);
  const { launchSandboxed, sandboxProblem } = await import('../../src/crawl/browser/sandbox.js');
  const tried = [];
  await launchSandboxed(async ({ chromiumSandbox }) => {
    tried.push(chromiumSandbox);
    if (chromiumSandbox && refusal) throw new Error(`browserType.launch: Target closed\nBrowser logs:\n${refusal}`);
  }, {});
  expect([tried, sandboxProblem()]).toEqual([tries, problem && expect.stringMatching(problem)]);
});
