import { expect, test } from 'vitest';
import { json, page } from '../../src/demo/http.js';
import { startWorld } from '../support/world.js';

const searches = (market, path) => market.requests.filter(({ url }) => url.pathname === path).map(({ url }) => url);

test.each(['ebay', 'yahoo-auctions', 'mercari'])('%s is paged to its end, or to the limit', async (site) => {
  const { market, app } = await startWorld();
  const shelf = market[site.split('-')[0]];
  shelf.pageSize = 4;
  for (let count = 0; count < 10; count += 1) shelf.add({ title: 'Gradius', price: 900 });
  const find = (maxResults) => app.sources.find({ site, query: 'gradius', maxResults }, { source: 'local' });
  expect(await find(50)).toMatchObject({ extent: 'whole', listings: { length: 10 } });
  expect(await find(5)).toMatchObject({ extent: 'capped', listings: { length: 5 } });
});

test('paging stops when a page adds no new id, and a failed later page makes nothing vanish', async () => {
  const { market, track, poll, results, item: stored } = await startWorld();
  market.ebay.pageSize = 1;
  for (const price of [10, 20]) market.ebay.add({ title: 'Gradius', price });
  const item = await track();
  market.ebay.interrupt = (url) => (url.searchParams.has('_pgn') ? page('', '', 500) : undefined);
  await poll(item);
  expect((await results(item)).map(({ status }) => status)).toEqual(['live', 'live']);
  expect((await stored(item)).lastError).toContain('Page 2');

  const firstPage = await (await fetch(`${market.origins['https://www.ebay.com']}/sch/i.html?_nkw=gradius`)).text();
  market.ebay.interrupt = () => ({ body: firstPage });
  market.requests.length = 0;
  await poll(item);
  expect(searches(market, '/sch/i.html')).toHaveLength(2);
});

test("eBay's search is not fetched while its robots.txt is obeyed, and Yahoo is sorted only when that is ignored", async () => {
  const { market, track, poll, app, item: stored } = await startWorld({ crawler: { domains: {} } });
  const item = await track({ sites: ['ebay', 'yahoo-auctions'] });
  expect((await stored(item)).lastError).toMatch(/^The robots.txt of ebay.com disallows/);
  expect(searches(market, '/sch/i.html')).toEqual([]);
  await app.domains.setIgnoresRobots('yahoo.co.jp', true);
  await poll(item);
  expect(searches(market, '/search/search').map(({ search }) => search)).toEqual([
    '?p=gradius',
    '?p=gradius&s1=new&o1=d&n=100',
  ]);
});

test("when Mercari refuses the API call, the browser reads the page's own search response", async () => {
  const { market, app } = await startWorld();
  market.mercari.add({ title: 'グラディウス', price: 900, seller: 'only_in_the_response' });
  market.mercari.interrupt = () => (market.requests.at(-1).headers.dpop?.includes('.') ? json({}, 403) : undefined);
  const finding = await app.sources.find(
    { site: 'mercari', query: 'グラディウス', maxResults: 9 },
    { source: 'local' },
  );
  expect(finding).toMatchObject({ outcome: 'ok', listings: [{ price: 900, seller: 'only_in_the_response' }] });
});

test('the filters of a pasted Mercari search reach its API call', async () => {
  const { market, track } = await startWorld();
  await track({
    query: '',
    url: 'https://jp.mercari.com/search?keyword=a&price_max=5000&item_condition_id=1,2&sort=price&order=asc',
  });
  const { searchCondition } = JSON.parse(market.requests.findLast(({ method }) => method === 'POST').body);
  expect(searchCondition).toMatchObject({
    keyword: 'a',
    priceMax: 5000,
    itemConditionId: [1, 2],
    sort: 'SORT_PRICE',
    order: 'ORDER_ASC',
  });
});
