import { gzipSync } from 'node:zlib';
import { ApifyClient } from 'apify-client';
import { expect, test, vi } from 'vitest';
import { page } from '../../src/demo/http.js';
import { after, DAY } from '../../src/model/time.js';
import { startCommand, veola } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { standIns, startWorld } from '../support/world.js';

const never = () => new Promise(() => {});

async function startAsApify(tables) {
  const world = await startDashboard(tables);
  const token = await world.app.accounts.createToken('test');
  for (let price = 11; price <= 17; price += 1) world.market.ebay.add({ title: `=Gradius ${price}`, price });
  const call = (path, init = {}) =>
    fetch(`${world.address}/v2${path}`, { ...init, headers: { authorization: `Bearer ${token}`, ...init.headers } });
  const post = (path, input) => call(path, { method: 'POST', body: JSON.stringify(input) });
  return { ...world, token, call, post, client: new ApifyClient({ baseUrl: world.address, token }) };
}

test('the unmodified client calls an actor with logs on and a compressed body, and iterates its dataset', async () => {
  const { client } = await startAsApify();
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  const run = await client.actor('veola/ebay').call({ query: 'gradius', padding: 'x'.repeat(2000) });
  expect(printed.mock.calls.join()).toContain('Found 7 listings');
  printed.mockRestore();
  expect(run).toMatchObject({
    status: 'SUCCEEDED',
    meta: { origin: 'API' },
    options: { timeoutSecs: 300 },
    generalAccess: 'RESTRICTED',
    finishedAt: expect.any(Date),
  });

  const prices = [];
  for await (const { price } of client.dataset(run.defaultDatasetId).listItems({ chunkSize: 3 })) prices.push(price);
  expect(prices).toEqual([17, 16, 15, 14, 13, 12, 11]);
  expect(await client.dataset(run.defaultDatasetId).get()).toMatchObject({ itemCount: 7 });
  expect(await client.actor(run.actId).runs().list()).toMatchObject({ total: 1, items: [{ id: run.id }] });
  expect(await client.user().get()).toMatchObject({ username: 'veola' });
  expect(await client.actor('nobody/nothing').get()).toBeUndefined();
});

test('it starts, waits and aborts, a run times out, and runs are capped', async () => {
  const { client, market } = await startAsApify({ api: { max_runs: 1 } });
  const actor = client.actor('veola/ebay');
  expect(await client.run((await actor.start({ query: 'gradius' })).id).waitForFinish()).toMatchObject({
    status: 'SUCCEEDED',
  });

  market.ebay.interrupt = never;
  const stuck = client.run((await actor.start({ query: 'gradius' })).id);
  const asked = performance.now();
  expect(await stuck.get({ waitForFinish: 1 })).toMatchObject({ status: 'RUNNING' });
  expect(performance.now() - asked).toBeGreaterThan(950);
  await expect(actor.start({ query: 'a' })).rejects.toMatchObject({ type: 'concurrent-runs-limit-exceeded' });
  expect(await stuck.abort()).toMatchObject({ status: 'ABORTED' });
  expect(await actor.call({ query: 'gradius' }, { timeout: 1, log: null })).toMatchObject({ status: 'TIMED-OUT' });
});

test('a blocked site is a failed run with the reason', async () => {
  const { client, market, post } = await startAsApify();
  market.ebay.interrupt = () => page('Security Measure | eBay', '');
  expect(await client.actor('veola/ebay').call({ query: 'a' }, { log: null })).toMatchObject({
    status: 'FAILED',
    statusMessage: expect.stringContaining('CAPTCHA'),
  });
  expect(await (await post('/acts/~ebay/run-sync-get-dataset-items', { query: 'a' })).json()).toMatchObject({
    error: { type: 'run-failed' },
  });
});

test('items come paged, with chosen fields, as JSON, JSON Lines and CSV', async () => {
  const { post, address, token } = await startAsApify();
  const items = (options) =>
    post(`/acts/veola~ebay/run-sync-get-dataset-items?fields=title,price&offset=1&limit=2&${options}`, {
      query: 'gradius',
    });
  const response = await items('desc=1');
  expect([response.status, response.headers.get('x-apify-pagination-total'), await response.json()]).toEqual([
    201,
    '7',
    [
      { title: '=Gradius 12', price: 12 },
      { title: '=Gradius 13', price: 13 },
    ],
  ]);
  expect(await (await items('format=jsonl&omit=title')).text()).toBe('{"price":16}\n{"price":15}\n');
  expect(await (await items('format=csv')).text()).toBe("title,price\n'=Gradius 16,16\n'=Gradius 15,15\n");
  expect((await fetch(`${address}/v2/users/me?token=${token}`)).status).toBe(200);
});

test("the stand-ins for actors on Apify's store answer in their own shapes", async () => {
  const { client, market, clock } = await startAsApify();
  const rowsOf = async (actor, input) =>
    (
      await client
        .run((await client.actor(actor).call(input, { log: null })).id)
        .dataset()
        .listItems()
    ).items;
  for (const days of [2, 40]) market.ebay.add({ title: 'Gradius', price: 30, soldAt: after(clock(), -days * DAY) });
  market.yahoo.add({ title: '急須', price: 500, auction: { bids: 3, endsAt: after(clock(), 2.5 * DAY) } });
  expect(
    await rowsOf('harvestlab/ebay-scraper', {
      query: 'gradius',
      listingType: 'BIN',
      marketplace: 'ebay.com',
      maxResults: 1,
    }),
  ).toMatchObject([
    { price: 17, store: 'eBay', listingType: 'BIN', freeShipping: true, marketplace: 'ebay.com', matchConfidence: 1 },
  ]);
  expect(await rowsOf('automation-lab/ebay-sold-scraper', { query: 'gradius' })).toMatchObject([
    { soldPrice: 30, soldCurrency: 'USD', endedAt: expect.stringMatching(/Z$/) },
  ]);
  expect(await rowsOf('styleindexamerica/jp-yahooauctions-scraper', { query: '急須', maxItems: 5 })).toMatchObject([
    { name: '急須', currentPrice: 500, bidsCount: 3, timeLeft: '2d 11h' },
  ]);
});

test("bad requests get Apify's error shape, and a revoked token stops working", async () => {
  const { call, post, visitor } = await startAsApify();
  const runs = '/actors/veola~ebay/runs';
  const encoded = (encoding, body) => call(runs, { method: 'POST', headers: { 'content-encoding': encoding }, body });
  const answers = await Promise.all([
    post(runs, {}),
    post(runs, { query: 'a', maxResults: 'many' }),
    post(runs, { url: 'https://jp.mercari.com/item/m1' }),
    call('/actor-runs/none'),
    call('/nothing'),
    encoded('zstd', 'x'),
    encoded('gzip', gzipSync(' '.repeat(20 << 20))),
  ]);
  expect(
    await Promise.all(answers.map(async (answer) => `${answer.status} ${(await answer.json()).error.type}`)),
  ).toEqual([
    ...Array(3).fill('400 invalid-input'),
    '404 record-not-found',
    '404 page-not-found',
    '415 unsupported-content-encoding',
    '413 request-too-large',
  ]);
  const admin = await visitor().signIn('admin');
  expect((await admin.post('/tokens', { token_name: 'second' })).body).toMatch(/<code>veola_/);
  expect((await admin.get('/settings')).body).not.toMatch(/<code>veola_/);
  await admin.post('/tokens/1/delete');
  expect(await (await call('/users/me')).json()).toMatchObject({ error: { type: 'invalid-token' } });
});

test('old runs expire', async () => {
  const { client, skip, app } = await startAsApify();
  const { id } = await client.actor('veola/ebay').call({ query: 'a' }, { log: null });
  skip(8 * DAY);
  await app.runner.tidy();
  expect(await client.run(id).get()).toBeUndefined();
});

test('a clock that is a month ahead expires no run', async () => {
  const { client, skip, app } = await startAsApify();
  const { id } = await client.actor('veola/ebay').call({ query: 'a' }, { log: null });
  await app.keepHouse();
  skip(30 * DAY);
  await app.runner.tidy();
  expect(await client.run(id).get()).toMatchObject({ id });
});

test('one Veola can be the Apify of another', async () => {
  const { address, token, market } = await startAsApify();
  const { app } = await startWorld({
    apify: { api_key: token, base_url: address, actors: { mercari_jp: 'veola/mercari' } },
  });
  const ware = market.mercari.add({ title: '急須', price: 900 });
  const find = (lookup) => app.sources.find({ site: 'mercari', maxResults: 9, ...lookup }, { source: 'apify' });
  expect(await find({ query: '急須' })).toMatchObject({
    listings: [{ id: ware.id, price: 900, shippingPrice: 0, listingType: 'fixed', inStock: true }],
  });
  expect(await find({ url: 'https://jp.mercari.com/item/m1' })).toMatchObject({ outcome: 'gone' });
  expect(await find({ site: 'ebay', query: 'gradius' })).toMatchObject({ listings: { length: 7 } });
});

test('runs survive a restart, and one that a kill interrupted ends as failed', async () => {
  const { market, folder } = await standIns();
  const { stdout } = await veola(['token', 'create', 'test'], { cwd: folder });
  expect(stdout).toMatch(/^veola_[\w-]+\n$/);
  const serve = async () => {
    const command = startCommand(['serve'], { cwd: folder });
    await expect.poll(() => command.printed.stderr).toContain('running at');
    return {
      ...command,
      client: new ApifyClient({ baseUrl: /at (\S+)/.exec(command.printed.stderr)[1], token: stdout.trim() }),
    };
  };
  const first = await serve();
  await first.client.actor('veola/ebay').call({ query: 'a' }, { log: null });
  market.ebay.interrupt = never;
  await first.client.actor('veola/ebay').start({ query: 'a' });
  first.child.kill('SIGKILL');
  await first.finished;
  expect((await (await serve()).client.runs().list()).items.map(({ status }) => status)).toEqual([
    'SUCCEEDED',
    'FAILED',
  ]);
});

test("the stand-ins take the real actors' inputs and give their fields", async () => {
  const { client, market, clock } = await startAsApify();
  const rowsOf = async (actor, input) =>
    (await client.dataset((await client.actor(actor).call(input, { log: null })).defaultDatasetId).listItems()).items;
  const soldAt = after(clock(), -2 * DAY);
  const sold = market.ebay.add({ title: 'Gradius', price: 30, soldAt, shipping: 4 });
  market.ebay.add({ title: 'Gradius', price: 99, soldAt, offerAccepted: true });
  market.ebay.add({ title: 'Parodius', price: 40, soldAt });
  const soldDate = expect.stringMatching(/^[A-Z][a-z]{2} \d+, \d{4}$/);

  const cheap = await rowsOf('harvestlab/ebay-scraper', {
    searchQuery: 'gradius',
    minPrice: 12,
    maxPrice: 13,
    itemCondition: 'used',
  });
  expect(cheap).toMatchObject([{ priceValue: 13, sold: false }, { priceValue: 12 }]);
  expect(Object.fromEntries(market.requests.at(-1).url.searchParams)).toMatchObject({
    _udhi: '13',
    LH_ItemCondition: '3000',
  });
  expect(await rowsOf('harvestlab/ebay-scraper', { searchQuery: 'gradius', soldOnly: true })).toMatchObject([
    { itemId: sold.id, priceValue: 30, sold: true, soldDate },
  ]);
  const both = { searchQueries: ['gradius', 'parodius'], listingType: 'buy_it_now', maxListingsPerSearch: 5 };
  expect(await rowsOf('automation-lab/ebay-sold-scraper', both)).toMatchObject([
    { itemId: sold.id, soldDate, shippingCost: '$4.00', soldPriceString: '$30.00', sellerName: 'retro_attic' },
    { soldPrice: 40, shippingCost: 'Free shipping' },
  ]);
  expect(await rowsOf('caffein.dev/ebay-sold-listings', { keywords: ['gradius'] })).toMatchObject([
    { isBestOfferAccepted: true },
    { soldPrice: '30.00', totalPrice: '34.00', isBestOfferAccepted: false },
  ]);
  const { id } = market.mercari.add({ title: '急須', price: 900 });
  const startUrls = [{ url: 'https://jp.mercari.com/search?keyword=急須&status=on_sale' }];
  expect(await rowsOf('fatihtahta/mercari-japan-scraper', { startUrls, limit: 5 })).toMatchObject([
    { listing_id: id, condition_id: 3 },
  ]);
  await expect(rowsOf('harvestlab/ebay-scraper', { q: 'a', itemCondition: 'shiny' })).rejects.toThrow(
    'a condition must be',
  );
});

test("an actor's last run has its dataset and log, and can be picked by status", async () => {
  const { client, market, address } = await startAsApify();
  const actor = client.actor('veola/ebay');
  expect(await actor.lastRun().get()).toBeUndefined();
  const good = await actor.call({ query: 'gradius', maxResults: 2 }, { log: null });
  market.ebay.interrupt = () => page('New look', '');
  const bad = await actor.call({ query: 'gradius' }, { log: null });
  const last = actor.lastRun({ status: 'SUCCEEDED' });
  expect([await actor.lastRun().get(), await last.get()]).toMatchObject([{ id: bad.id }, { id: good.id }]);
  expect([
    (await last.dataset().listItems()).count,
    await last.log().get(),
    (await last.dataset().get()).consoleUrl,
  ]).toEqual([2, expect.stringContaining('Found 2 listings'), `${address}/v2/datasets/${good.id}/items`]);
});
