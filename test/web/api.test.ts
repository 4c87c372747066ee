import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { MINUTE } from '../../src/model/time.js';
import { startDashboard } from '../support/dashboard.js';

async function startApi() {
  const world = await startDashboard();
  const headers = { authorization: `Bearer ${await world.app.accounts.createToken('test')}` };
  const send = (method, url, payload) => world.server.inject({ method, url, payload, headers });
  const call = async (method, path, payload) => {
    const response = await send(method, `/api/v1${path}`, payload);
    return { status: response.statusCode, ...(response.body && response.json()) };
  };
  return { ...world, send, call };
}

test('an item is made, polled, read in pages, changed in part and deleted', async () => {
  const { call, market } = await startApi();
  for (const price of [10, 20, 30]) market.ebay.add({ title: `Gradius ${price}`, price });
  const made = await call('POST', '/items', {
    name: 'Gradius',
    query: 'gradius',
    sites: ['ebay'],
    targetPrice: 12.345,
    options: { excludedWords: ['broken'] },
  });
  expect(made).toMatchObject({ status: 201, data: { id: 1, targetPrice: 12.345, currency: 'USD', active: true } });
  expect(await call('POST', '/items/1/poll')).toEqual({ status: 200, data: { listings: 3, alerts: 1, problems: [] } });

  const [first, second] = [
    await call('GET', '/results?itemId=1&limit=2'),
    await call('GET', '/results?limit=2&offset=2'),
  ];
  expect([first.nextOffset, second.nextOffset]).toEqual([2, null]);
  expect([...first.data, ...second.data].map(({ price }) => price).sort()).toEqual([10, 20, 30]);
  expect((await call('GET', '/history?itemId=1')).data).toMatchObject([{ kind: 'asking', price: 10, currency: 'USD' }]);
  expect((await call('GET', '/alerts?state=pending')).data).toMatchObject([
    { title: 'Now watching: Gradius', channel: 'ntfy' },
  ]);
  expect((await call('GET', '/sites')).data).toMatchObject([{ domain: 'ebay.com', breaker: 'closed', successes: 1 }]);

  const changed = await call('PATCH', '/items/1', { active: false, targetPrice: null, options: { minPrice: 15 } });
  expect(changed.data).toMatchObject({
    query: 'gradius',
    sites: ['ebay'],
    targetPrice: null,
    active: false,
    bestPrice: 20,
    options: { minPrice: 15, excludedWords: ['broken'] },
  });
  expect((await call('PATCH', '/items/1', changed.data)).data).toEqual(changed.data);
  expect(await call('DELETE', '/items/1')).toEqual({ status: 204 });
  expect(await call('GET', '/items')).toEqual({ status: 200, data: [], nextOffset: null });
});

test.each([
  [
    'POST',
    '/items',
    { name: 'A', query: 'a', targetPrise: 5 },
    400,
    { message: 'targetPrise is not a known key. Did you mean "targetPrice"?' },
  ],
  ['POST', '/items', { name: 'A', query: 'a', targetPrice: -5 }, 400, { fields: { targetPrice: expect.any(String) } }],
  [
    'POST',
    '/items',
    { name: 'A', query: 'a', options: { emailTo: ['x'] } },
    400,
    { fields: { 'options.emailTo': '"x" is not an email address.' } },
  ],
  ['GET', '/results?limit=0', undefined, 400, { message: 'limit must be at least 1.' }],
  ['GET', '/results?itemId=9', undefined, 404, { type: 'record-not-found' }],
  ['POST', '/items/9/poll', undefined, 404, { type: 'record-not-found' }],
])('%s %s with %j is refused with the cause', async (method, path, body, status, error) => {
  const { call, app } = await startApi();
  expect(await call(method, path, body)).toMatchObject({ status, error });
  expect(await app.store.items.list()).toEqual([]);
});

test('the OpenAPI document describes every route', async () => {
  const { call, routes } = await startApi();
  const { paths } = await call('GET', '/openapi.json');
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const served = routes.filter(({ method, url }) => method !== 'HEAD' && /^\/api\/v1\/(?!openapi)/.test(url));
  expect(described.sort()).toEqual(served.map(({ method, url }) => `${method} ${url.replace(':id', '{id}')}`).sort());
  expect(paths['/api/v1/items'].post.requestBody.content['application/json'].schema.properties).toHaveProperty(
    'targetPrice',
  );
});

test("a feed opens only with its own secret, keeps a seller's text as text, and can be given a new link", async () => {
  const { call, market, track, visitor } = await startApi();
  market.ebay.add({ title: 'Gradius <b>&\u0001 boxed', price: 30 });
  const items = [await track(), await track({ name: 'Other' })];
  const path = new URL((await call('GET', '/items/1/feed')).data.url).pathname;
  const { body } = await visitor().get(path);
  expect(load(body, { xml: true })('entry > title').text()).toMatch(/^\$30\.00: Gradius <b>& +boxed$/);
  expect((await visitor().get(`/feeds/1/${items[1].feedSecret}`)).statusCode).toBe(404);
  await (await visitor().signIn('user')).post('/items/1/feed');
  expect((await visitor().get(path)).statusCode).toBe(404);
});

test('metrics count each fetch once, and show a pause and a late poll', async () => {
  const { send, market, track, poll, add, skip } = await startApi();
  const item = await track();
  await send('GET', '/metrics');
  market.ebay.interrupt = () => ({ ...page('Access Denied', 'Access Denied'), status: 403 });
  await poll(item);
  await add({ name: 'Late' });
  skip(MINUTE / 2);
  const { body } = await send('GET', '/metrics');
  for (const line of [
    'veola_fetches_total{domain="ebay.com",outcome="empty",via="http"} 2',
    'veola_fetch_duration_seconds_count{domain="ebay.com"} 3',
    'veola_breaker_open{domain="ebay.com"} 1',
    'veola_polls_due 1',
    'veola_queue_depth 0',
    'veola_alerts{state="sent",channel="ntfy"} 2',
  ])
    expect(body.split('\n')).toContain(line);
  expect(body).toMatch(/^veola_poll_lateness_seconds 3\d/m);
  expect(body).toMatch(/^process_resident_memory_bytes \d+/m);
});

test('/healthz fails when the database does', async () => {
  const { visitor, app } = await startApi();
  expect((await visitor().get('/healthz')).statusCode).toBe(200);
  await app.store.close();
  expect((await visitor().get('/healthz')).json()).toMatchObject({ status: 'failing', database: false });
});

test('feedback on a result takes effect at once, and can be taken back', async () => {
  const { call, send, market, track } = await startApi();
  for (const [title, price] of [
    ['Gradius', 30],
    ['Gradius Archimendes', 20],
    ['Gradius, cracked', 9],
    ['Gradius box only', 5],
  ])
    market.ebay.add({ title, price });
  await track();
  const { data: all } = await call('GET', '/results?view=all');
  expect(all.map(({ verdict, filterReason }) => [verdict, filterReason])).toEqual([
    ['match', null],
    ['match', null],
    ['doubtful', null],
    ['other', 'The box only'],
  ]);
  const best = async () => (await call('GET', '/items/1')).data.bestPrice;
  const path = `/results/${all[1].id}/feedback`;
  expect([(await call('POST', path, { wanted: false })).data.verdict, await best()]).toEqual(['other', 30]);
  expect((await call('GET', '/results?verdict=match')).data.map(({ title }) => title)).toEqual(['Gradius']);
  const feed = (await send('GET', new URL((await call('GET', '/items/1/feed')).data.url).pathname)).body;
  expect(
    load(feed, { xml: true })('entry title')
      .toArray()
      .map((title) => title.children[0].data),
  ).toEqual(['$30.00: Gradius', 'Worth a look: $9.00: Gradius, cracked']);

  await call('PATCH', '/items/1', { targetPrice: 25 });
  expect(await best()).toBe(30);
  expect([(await call('DELETE', path)).data.verdict, await best()]).toEqual(['match', 20]);
  expect((await call('POST', path, { wanted: 'no' })).status).toBe(400);
  expect((await call('POST', '/results/999/feedback', { wanted: true })).status).toBe(404);
});
