import { expect, test } from 'vitest';
import { json } from '../../src/demo/http.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/model/time.js';
import { Claim } from '../../src/store/claims.js';
import { unusedPort } from '../support/site.js';
import { startWorld, titles } from '../support/world.js';

function enqueue({ app }, ...messages) {
  const usual = { channel: 'ntfy', topic: null, message: 'text', priority: 'default', tags: [] };
  return Promise.all(
    messages.map((message) =>
      app.store.alerts.add({ itemId: null, kind: 'notice', message: { ...usual, ...message } }, app.clock()),
    ),
  );
}

test('while ntfy is down nothing is lost, across a restart, and the order is kept', async () => {
  const world = await startWorld({ ntfy: { base_url: `http://127.0.0.1:${await unusedPort()}` } });
  await enqueue(world, { title: 'one' }, { title: 'two' });
  expect(await world.app.outbox.deliver()).toEqual({
    sent: 0,
    problems: [expect.stringContaining('could not be reached (ECONNREFUSED)')],
  });
  await world.restart({});
  world.skip(MINUTE);
  expect(titles(await world.pushes())).toEqual(['one', 'two']);
  expect(await world.pushes()).toEqual([]);
});

test('when ntfy limits, sending stops for as long as it asks', async () => {
  const world = await startWorld();
  let refusals = 0;
  world.ntfy.interrupt = () =>
    world.ntfy.pushes.length === 1 && refusals++ === 0
      ? json({ code: 42901 }, 429, { 'retry-after': '90' })
      : undefined;
  await enqueue(world, { title: 'one' }, { title: 'two' }, { title: 'three' });
  expect(titles(await world.pushes())).toEqual(['one']);
  world.skip(60 * SECOND);
  expect(await world.pushes()).toEqual([]);
  world.skip(31 * SECOND);
  expect(titles(await world.pushes())).toEqual(['two', 'three']);
});

test.each([
  [{ ntfy_token: 'tk_right' }, 'Bearer tk_right'],
  [{ ntfy_username: 'me', ntfy_password: 'pä:ss' }, `Basic ${Buffer.from('me:pä:ss').toString('base64')}`],
])('a refused login is not retried until the settings are corrected (%j)', async (settings, authorization) => {
  const world = await startWorld();
  world.ntfy.authorization = authorization;
  await enqueue(world, { title: 'one' });
  expect((await world.app.outbox.deliver()).problems).toEqual([expect.stringContaining('Add a token')]);
  world.skip(60 * MINUTE);
  expect(await world.app.outbox.deliver()).toEqual({ sent: 0, problems: [] });
  await world.app.settings.save(settings);
  expect(titles(await world.pushes())).toEqual(['one']);
});

test('an address with a path is not taken for a delivery, although ntfy answers 200', async () => {
  const world = await startWorld();
  await world.app.settings.save({ ntfy_base_url: `${world.ntfy.url}/ntfy` });
  await enqueue(world, { title: 'one' });
  expect(await world.app.outbox.deliver()).toEqual({ sent: 0, problems: [expect.stringContaining('no path')] });
});

test("text and links of any size fit ntfy's limits", async () => {
  const world = await startWorld();
  await enqueue(world, {
    title: '題'.repeat(999),
    message: '"\u0001🎮'.repeat(9999),
    click: `https://a.example/${'x'.repeat(9999)}`,
    attach: 'data:image/png,x',
  });
  const [push] = await world.pushes();
  expect(push.message.isWellFormed() && push.message.endsWith('…')).toBe(true);
  expect([push.click, push.attach]).toEqual([undefined, undefined]);
});

test.each([
  ['a 200 page', { status: 200, body: '<html>Sign in to the guest network' }],
  ['a redirect', { status: 302, headers: { location: '/login' }, body: '' }],
  ['a cut body', { status: 200, body: '{"id":"1","eve' }],
  ['a 403 page', { status: 403, body: '<html>Forbidden' }],
  ['a 401 in JSON of its own', json({ code: 401, error: 'Unauthorized' }, 401)],
])('%s from a proxy before ntfy is tried again', async (_, answer) => {
  const world = await startWorld();
  world.ntfy.interrupt = () => answer;
  await enqueue(world, { title: 'one' });
  expect(await world.pushes()).toEqual([]);
  world.ntfy.interrupt = null;
  world.skip(6 * SECOND);
  expect(titles(await world.pushes())).toEqual(['one']);
});

test('a clock that leaps while a push is on its way does not lengthen the wait', async () => {
  const { ntfy, add, poll, pushes, skip } = await startWorld();
  ntfy.interrupt = () => {
    skip(120 * MINUTE);
    return json({}, 502);
  };
  await poll(await add());
  ntfy.interrupt = null;
  skip(-120 * MINUTE);
  expect(titles(await pushes())).toEqual(['Now watching: Gradius']);
});

test('a push that was made by a clock hours ahead, and whose attempt was cut off, holds up none', async () => {
  const world = await startWorld();
  world.skip(2 * HOUR);
  await enqueue(world, { title: 'one' });
  world.skip(-2 * HOUR);
  await enqueue(world, { title: 'two' });
  const claim = new Claim(world.clock);
  expect(await world.app.store.deliveries.claimNext('ntfy', claim, world.clock())).toMatchObject({ attempts: 1 });
  claim.end();
  expect(titles(await world.pushes())).toEqual(['one', 'two']);
});

test.each([
  ['all pushes', ({ app, clock }) => app.store.deliveries.retry(clock())],
  ['a channel', ({ app, clock }) => app.store.deliveries.retryChannels(clock(), ['ntfy'])],
])('a retry of %s by a clock hours ahead sets no wait', async (_, retry) => {
  const world = await startWorld();
  await enqueue(world, { title: 'one' });
  world.ntfy.interrupt = () => ({ status: 502, body: '' });
  expect(await world.pushes()).toEqual([]);
  world.ntfy.interrupt = null;
  world.skip(2 * HOUR);
  await retry(world);
  world.skip(-2 * HOUR);
  expect(titles(await world.pushes())).toEqual(['one']);
});

test("ntfy's daily quota is waited out, and what it held comes as one push for each topic", async () => {
  const world = await startWorld();
  const { ntfy, market, track, poll, pushes, skip, clock, results } = world;
  skip(DAY - (clock() % DAY) + 600 * MINUTE);
  const [first, second] = [await track({ target: '60' }), await track({ target: '60', query: 'parodius', topic: 'b' })];
  let tries = 0;
  ntfy.interrupt = () => json({ code: 42908, http: 429, error: `daily message quota reached ${++tries}` }, 429);
  for (let count = 0; count < 60; count += 1) {
    market.ebay.add({ title: `${count % 30 ? 'Gradius' : 'Parodius'} ${'あ'.repeat(60)}`, price: 40 });
    if (count % 4 === 3) await poll(first, second);
    skip(10 * MINUTE);
  }
  ntfy.interrupt = null;
  await world.restart();
  skip(230 * MINUTE);
  expect([await pushes(), tries]).toEqual([[], 1]);
  skip(11 * MINUTE);
  expect(await pushes()).toMatchObject([
    {
      topic: 'deals',
      title: "58 alerts waited for ntfy's daily quota",
      message: expect.stringMatching(/ebay\.com\/itm.*And \d+ more/s),
    },
    { topic: 'b', title: "2 alerts waited for ntfy's daily quota" },
  ]);
  expect([await poll(first, second), (await results(first)).every(({ isAlerted }) => isAlerted)]).toEqual([[], true]);
});
