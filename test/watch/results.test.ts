import { expect, test } from 'vitest';
import { badgeOf } from '../../src/deals/badge.js';
import { baselinesOf } from '../../src/deals/baseline.js';
import { json, page } from '../../src/demo/http.js';
import { after, DAY, HOUR } from '../../src/model/time.js';
import { loadPrices } from '../../src/poll/standing.js';
import { startWorld, titles } from '../support/world.js';

const searches = (market, path) => market.requests.filter(({ url }) => url.pathname === path).map(({ url }) => url);

test('filtered listings are kept with their reason, and neither alert nor set the best price', async () => {
  const { market, track, poll, results, item: stored, clock } = await startWorld();
  const item = await track({
    query: 'RTX 3080',
    target: '500',
    min_price: '100',
    excluded_words: 'box only、ジャンク',
    blocked_sellers: 'Crook',
    listing_type: 'fixed',
  });
  for (const ware of [
    { title: 'GeForce RTX 3060' },
    { title: 'RTX 3080 BOX ONLY' },
    { title: 'RTX 3080 じゃんく品' },
    { seller: 'crook' },
    { price: 20 },
    { auction: { bids: 1, endsAt: after(clock(), DAY) } },
    { title: 'MSI RTX3080', price: 450 },
  ])
    market.ebay.add({ title: 'RTX 3080', price: 200, ...ware });
  expect(await poll(item)).toHaveLength(1);
  expect((await results(item)).map(({ filterReason }) => filterReason).reverse()).toEqual([
    'Matches the query by 30%, under 60%',
    'Has the excluded word "box only"',
    'Has the excluded word "ジャンク"',
    'From a blocked seller',
    'Under the minimum price of $100.00',
    'Not a fixed price',
    null,
  ]);
  expect((await stored(item)).best.price.amount).toBe(450);
});

test('each site can have its own query, and the condition filter reads both languages', async () => {
  const { market, track, results } = await startWorld();
  market.ebay.add({ title: 'Gradius', price: 50 });
  market.mercari.add({ title: 'グラディウス', price: 900 });
  const item = await track({ sites: ['ebay', 'mercari'], query_mercari: 'グラディウス', condition: 'new' });
  expect((await results(item)).map(({ filterReason }) => filterReason)).toEqual(['Not new', 'Not new']);
});

test('the best price is the lowest that can be paid now, across currencies, and never a hidden or vanished one', async () => {
  const { market, track, poll, results, item: stored, app, clock } = await startWorld();
  market.ebay.add({ title: 'Gradius', price: 0.99, auction: { bids: 0, endsAt: after(clock(), DAY) } });
  const dollars = market.ebay.add({ title: 'Gradius', price: 30 });
  const yen = market.mercari.add({ title: 'Gradius', price: 3000 });
  market.mercari.add({ title: 'Gradius', price: 6000 });
  const item = await track({ sites: ['ebay', 'mercari'], target: '10' });
  const best = async () => (await stored(item)).best.price.amount;
  expect(await best()).toBe(3000);

  await app.editor.setHidden((await results(item)).find(({ listing }) => listing.id === yen.id).id, true);
  expect(await best()).toBe(30);
  yen.price = 300;
  market.ebay.remove(dollars);
  expect(await poll(item)).toEqual([]);
  expect(await best()).toBe(6000);
});

test('sold prices are fetched at the start and weekly, once each, without accepted offers, outliers or other things', async () => {
  const { market, track, poll, history, skip, clock, app, item: stored } = await startWorld();
  const soldAt = after(clock(), -3 * DAY);
  const sell = (price, more) => market.ebay.add({ title: 'Gradius Famicom', price, soldAt, ...more });
  for (const price of [40, 44, 48, 50, 58, 900, 2]) sell(price);
  sell(45, { offerAccepted: true });
  sell(46, { title: 'Famicom controller' });
  market.ebay.add({ title: 'Gradius Famicom', price: 42 });
  const item = await track({ query: 'gradius famicom' });
  expect((await history(item, 'sold')).sort()).toEqual([40, 44, 48, 50, 58]);

  const rates = await app.rates.stored([]);
  const { chosen } = baselinesOf(await loadPrices(app.store, item, rates, clock()));
  expect(chosen).toMatchObject({ basis: 'sold', lowest: 40, highest: 58, median: 48, count: 5 });
  expect(badgeOf((await stored(item)).best.price, null, item, chosen, rates)).toMatchObject({
    text: '13% below 30-day avg',
    basis: 'sold',
  });

  sell(52);
  skip(6 * DAY);
  await poll(item);
  expect(await history(item, 'sold')).toHaveLength(5);
  skip(DAY + HOUR);
  await poll(item);
  expect(await history(item, 'sold')).toHaveLength(6);
});

test('one poll of several sites is one data point, and so no all-time low', async () => {
  const { market, track, app, clock } = await startWorld();
  market.ebay.add({ title: 'Gradius', price: 30 });
  market.mercari.add({ title: 'Gradius', price: 9000 });
  const item = await track({ sites: ['ebay', 'mercari'] });
  const rates = await app.rates.stored([]);
  const { chosen } = baselinesOf(await loadPrices(app.store, item, rates, clock()));
  expect(badgeOf({ amount: 30, currency: 'USD' }, null, item, chosen, rates)).toBeNull();
});

test("eBay's sign-in wall for sold prices is noted on the item, which works without them", async () => {
  const { market, track, poll, app, item: stored } = await startWorld();
  market.ebay.interrupt = (url) =>
    url.searchParams.has('LH_Sold')
      ? { status: 302, headers: { location: 'https://signin.ebay.com/ws' }, body: '' }
      : undefined;
  const item = await track();
  expect(await app.store.lookups.of(item.id)).toMatchObject([
    { soldProblem: 'ebay.com wants a sign-in for this page.' },
  ]);
  market.ebay.add({ title: 'Gradius', price: 30 });
  expect(titles(await poll(item))).toEqual(['New listing: Gradius']);
  expect((await stored(item)).lastError).toBeNull();
});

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

test('a changed query starts with a summary again, and a poll of the old one that was under way is dropped', async () => {
  const { market, track, poll, app, results } = await startWorld();
  const item = await track();
  for (const title of ['Gradius', 'TwinBee', 'TwinBee']) market.ebay.add({ title, price: 30 });
  market.ebay.interrupt = async () => void (await app.editor.update(item.id, { ...item, query: 'twinbee' }));
  expect(await poll(item)).toEqual([]);
  market.ebay.interrupt = null;
  expect(titles(await poll(item))).toEqual(['Now watching: Gradius']);
  expect(await results(item)).toHaveLength(2);
});

test('the scheduler polls what is due, leaves what is paused, and goes by the stored time after a restart', async () => {
  const world = await startWorld();
  const [active, paused] = [await world.add({}), await world.add({ query: 'paused' })];
  await world.app.editor.setActive(paused.id, false);
  world.app.scheduler.start();
  await expect.poll(() => world.ntfy.pushes.length).toBe(1);
  await world.restart();
  expect(await world.app.store.items.due(world.clock())).toEqual([]);
  world.market.ebay.add({ title: 'Gradius', price: 30 });
  world.skip(HOUR);
  world.app.scheduler.start();
  await expect.poll(() => world.history(active)).toEqual([30]);
  expect((await world.item(paused)).lastPolledAt).toBeNull();
});

test('a hidden or newly excluded listing leaves the price figures, and returns with its listing', async () => {
  const { market, track, poll, app, results, clock } = await startWorld();
  const junk = market.ebay.add({ title: 'Gradius manual', price: 5 });
  const item = await track();
  market.ebay.remove(junk);
  market.ebay.add({ title: 'Gradius', price: 80 });
  await poll(item);
  const lowest = async () =>
    baselinesOf(await loadPrices(app.store, item, await app.rates.stored([]), clock())).asking.lowest;
  const [{ id }] = await results(item);
  const figures = [];
  for (const change of [
    () => app.editor.setHidden(id, true),
    () => app.editor.setHidden(id, false),
    () => app.editor.update(item.id, { ...item, options: { ...item.options, excludedWords: ['manual'] } }),
  ])
    figures.push(await change().then(lowest));
  expect(figures).toEqual([80, 5, 80]);
});

test("Mercari's listings that are held for one buyer are filtered, and ordinary uses of those words are not", async () => {
  const { market, track, results } = await startWorld();
  const held = ['gradius たろう様', '【たろう様】gradius', '専用 gradius', 'gradius 専用', 'はな様専用 gradius'];
  for (const title of [...held, 'gradius 海外仕様', 'PS5専用 gradius', 'gradius 専用ケース'])
    market.mercari.add({ title, price: 300 });
  const filtered = (await results(await track({ sites: 'mercari' }))).filter(({ filterReason }) => filterReason);
  expect(filtered.map(({ listing }) => listing.title).reverse()).toEqual(held);
});
