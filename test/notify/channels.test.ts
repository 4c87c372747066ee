import { expect, test } from 'vitest';
import { json, serveLocally } from '../../src/demo/http.js';
import { HOUR, MINUTE } from '../../src/model/time.js';
import { wallClock } from '../../src/text/wall-clock.js';
import { startDashboard } from '../support/dashboard.js';
import { closedAfterTest } from '../support/scratch.js';
import { startWorld, titles } from '../support/world.js';

/** Records what it is sent. `answer` can be replaced. */
async function startReceiver() {
  const receiver = { got: [], answer: () => json({}) };
  const server = await serveLocally(async ({ url, headers, body }) => {
    const answer = await receiver.answer();
    receiver.got.push({ path: url.pathname, headers, status: answer.status, ...JSON.parse(body) });
    return answer;
  });
  return Object.assign(receiver, closedAfterTest(server));
}

async function startAll(tables = {}) {
  const [hook, apprise] = [await startReceiver(), await startReceiver()];
  const world = await startWorld({
    webhook: { url: `${hook.url.replace('//', '//me:p%40ss@')}/hook` },
    apprise: { url: `${apprise.url}/notify/veola` },
    ...tables,
  });
  const item = await world.track({ target: '50' });
  hook.got.length = apprise.got.length = 0;
  return { world, item, hook, apprise };
}

const taken = ({ got }) => titles(got.filter(({ status }) => status === 200));
const DEAL = 'Veola Alert: Gradius';

test('a deal goes to every channel once, and counts as one alert', async () => {
  const { world, item, hook, apprise } = await startAll();
  const listing = world.market.ebay.add({ title: 'Gradius <b>"boxed"</b>', price: 40 });
  expect(titles(await world.poll(item))).toEqual([DEAL]);
  await world.poll(item);

  const url = `https://www.ebay.com/itm/${listing.id}`;
  expect(hook.got).toMatchObject([
    { path: '/hook', kind: 'target', itemId: item.id, title: DEAL, price: { amount: 40, currency: 'USD' }, url },
  ]);
  expect(hook.got[0].headers).toMatchObject({
    authorization: `Basic ${btoa('me:p@ss')}`,
    'idempotency-key': hook.got[0].id,
  });
  expect(apprise.got).toMatchObject([{ path: '/notify/veola', title: DEAL, type: 'success', format: 'text' }]);
  expect(apprise.got[0].body).toBe(`${hook.got[0].message}\n${url}`);
  expect(await world.app.store.alerts.countSentSince(new Date(0))).toBe(2);
});

test('a failing channel is tried again, and the others neither wait nor repeat', async () => {
  const { world, item, hook, apprise } = await startAll();
  hook.answer = () => json({}, 503);
  world.market.ebay.add({ title: 'Gradius', price: 40 });
  expect(titles(await world.poll(item))).toEqual([DEAL]);

  hook.answer = () => json({});
  world.skip(MINUTE);
  expect(await world.pushes()).toEqual([]);
  expect([taken(hook), taken(apprise)]).toEqual([[DEAL], [DEAL]]);
  expect(hook.got[0].id).toBe(hook.got[1].id);
});

test('a channel that does not answer holds up no later push on another', async () => {
  const { world, item, hook } = await startAll();
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  hook.answer = () => released.then(() => json({}));
  world.app.scheduler.start();
  for (const price of [40, 30]) {
    world.market.ebay.add({ title: 'Gradius', price });
    await world.app.poller.poll(item.id, { when: 'now' });
    await expect.poll(() => world.ntfy.pushes.at(-1).message).toContain(`$${price}.00`);
  }
  expect(hook.got).toEqual([]);
  release();
  await expect.poll(() => taken(hook)).toEqual([DEAL, DEAL]);
});

test('quiet hours hold every channel', async () => {
  const { world, item, hook, apprise } = await startAll();
  const at = (hours) => wallClock(new Date(world.clock().getTime() + hours * HOUR), 'UTC').time;
  await world.app.settings.save({ time_zone: 'UTC', quiet_start: at(-1), quiet_end: at(1) });
  world.market.ebay.add({ title: 'Gradius', price: 40 });
  expect([await world.poll(item), hook.got, apprise.got]).toEqual([[], [], []]);
  world.skip(2 * HOUR);
  await world.pushes();
  expect([taken(hook), taken(apprise)]).toEqual([[DEAL], [DEAL]]);
});

test.each([
  [204, 'pending', 5, 'no services under that key'],
  [424, 'failed', 3, 'one of its services'],
  [400, 'failed', 1, 'refused the message'],
  [302, 'pending', 5, 'redirects'],
])("Apprise's %i leaves the alert %s after %i tries", async (status, state, attempts, cause) => {
  const { world, item, apprise } = await startAll();
  apprise.answer = () => json({}, status);
  world.market.ebay.add({ title: 'Gradius', price: 40 });
  await world.poll(item);
  for (let round = 0; round < 4; round++) {
    world.skip(10 * MINUTE);
    await world.pushes();
  }
  expect(await world.app.store.alerts.list({ state }, { limit: 9, offset: 0 })).toMatchObject([
    { attempts, lastError: expect.stringContaining(cause), message: { channel: 'apprise' } },
  ]);
});

test('with only a webhook nothing waits for ntfy, and turning it off leaves no backlog', async () => {
  const hook = await startReceiver();
  const world = await startWorld({ ntfy: { base_url: '' } });
  await world.app.settings.save({ webhook_url: hook.url });
  const item = await world.track({ target: '50' });
  expect(taken(hook)).toEqual(['Now watching: Gradius']);
  expect(await world.app.store.alerts.undelivered()).toEqual({ pending: 0, failed: 0 });

  hook.answer = () => json({}, 500);
  world.market.ebay.add({ title: 'Gradius', price: 40 });
  await world.poll(item);
  await world.app.settings.save({ webhook_url: '' });
  expect(await world.app.store.alerts.undelivered()).toEqual({ pending: 0, failed: 0 });
});

test("a push that two items share survives the first one's deletion on every channel", async () => {
  const { world, item, hook, apprise } = await startAll();
  const other = await world.track({ name: 'Again', target: '50' });
  world.market.ebay.add({ title: 'Gradius', price: 40 });
  for (const { id } of [item, other]) await world.app.poller.poll(id, { when: 'now' });
  await world.app.editor.remove(item.id);
  expect(titles(await world.pushes())).toEqual([DEAL]);
  expect([taken(hook).at(-1), taken(apprise).at(-1)]).toEqual([DEAL, DEAL]);
});

test.each(['webhook', 'apprise'])(
  'the %s test button tries what is typed, and the address is never shown',
  async (name) => {
    const receiver = await startReceiver();
    const admin = await (await startDashboard()).visitor().signIn('admin');
    const fields = { [`${name}_url`]: `${receiver.url}/secret-key` };
    expect((await admin.post(`/settings/test-${name}`)).body).toContain('Enter the address');
    expect((await admin.post(`/settings/test-${name}`, fields)).body).toContain('Sent, and accepted.');
    expect(taken(receiver)).toEqual(['Veola test']);
    receiver.answer = () => json({}, 404);
    expect((await admin.post(`/settings/test-${name}`, fields)).body).toContain('answered HTTP 404');
    await admin.post('/settings', fields);
    expect((await admin.get('/settings')).body).not.toContain('secret-key');
  },
);
