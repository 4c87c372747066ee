import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../src/model/time.js';
import { wallClock } from '../../src/text/wall-clock.js';
import { useBrowser } from '../support/browser.js';
import { startDashboard } from '../support/dashboard.js';

const BASE = 'https://home.example/veola';
const openTab = useBrowser();

async function pushed(tables = { server: { base_url: BASE } }) {
  const world = await startDashboard(tables);
  const item = await world.track({ target: '50' });
  world.market.ebay.add({ title: 'Gradius Famicom', price: 40 });
  const [push] = await world.poll(item);
  const path = (label) => new URL(push.actions.find((action) => action.label === label).url).pathname;
  const call = (url, init = { method: 'POST' }) => fetch(world.address + url, init);
  const verdict = async () => (await world.results(item))[0].verdict;
  return { world, item, push, path, call, verdict };
}

test("a deal's buttons open it, set it aside and pause its item, with no sign-in", async () => {
  const { world, item, push, path, call, verdict } = await pushed();
  expect(push.actions).toMatchObject([
    { action: 'view', label: 'Open', url: push.click },
    { action: 'http', label: 'Not this', url: expect.stringContaining(`${BASE}/act/`) },
    { action: 'http', label: 'Pause item' },
  ]);
  for (const label of ['Not this', 'Pause item']) expect((await call(path(label), {})).status).toBe(200);
  expect([await verdict(), (await world.item(item)).isActive]).toEqual(['match', true]);

  for (const type of ['text/plain', 'application/json', 'application/x-www-form-urlencoded']) {
    const response = await call(path('Not this'), { method: 'POST', headers: { 'content-type': type }, body: '' });
    expect([response.status, response.headers.get('set-cookie')]).toEqual([200, null]);
  }
  expect(await verdict()).toBe('other');
  expect(await world.item(item)).toMatchObject({ isActive: true, options: { corrections: [{ wanted: false }] } });
  await call(path('Pause item'));
  expect((await world.item(item)).isActive).toBe(false);

  await world.app.editor.remove(item.id);
  expect((await call(path('Not this'))).status).toBe(404);
});

test('an altered or expired address is refused', async () => {
  const { world, item, path, call, verdict } = await pushed();
  const good = path('Not this');
  const [, action, id, expires, signature] = /act\/(.+)\/(.+)\/(.+)\/(.+)$/.exec(good);
  for (const parts of [
    ['pause', id, expires, signature],
    [action, Number(id) + 1, expires, signature],
    [action, id, Number(expires) + 1, signature],
    [action, id, expires, signature.slice(0, -1) + (signature.endsWith('A') ? 'B' : 'A')],
    [action, id, expires, signature.slice(0, -1)],
    [action, id, expires, path('Pause item').split('/').at(-1)],
  ])
    expect((await call(`/act/${parts.join('/')}`)).status, parts.join()).toBe(403);
  world.skip(7 * DAY);
  expect((await call(good)).status).toBe(410);
  expect([await verdict(), (await world.item(item)).isActive]).toEqual(['match', true]);
});

test('a push about several listings has no "Not this", and a held one still has its week', async () => {
  const { world, item, call } = await pushed();
  const at = (hours) => wallClock(new Date(world.clock().getTime() + hours * HOUR), 'UTC').time;
  await world.app.settings.save({ time_zone: 'UTC', quiet_start: at(-1), quiet_end: at(1), max_pushes_per_poll: '1' });
  for (const price of [30, 31, 32]) world.market.ebay.add({ title: 'Gradius', price });
  await world.poll(item);
  world.skip(8 * DAY + 2 * HOUR);
  const [single, summary] = await world.pushes();
  expect(summary.actions.map(({ label }) => label)).toEqual(['Open', 'Pause item']);
  expect((await call(new URL(single.actions[1].url).pathname)).status).toBe(200);
});

test("without the dashboard's address there are no buttons, and the settings say why", async () => {
  const { world, push } = await pushed({});
  expect(push.actions).toBeUndefined();
  expect((await (await world.visitor().signIn('admin')).get('/settings')).body).toContain('Pushes have no buttons');
});

test.each([390, 1280])('at %i px a button leads to a changed verdict, which can be undone', async (width) => {
  const { world, path, verdict } = await pushed({ server: { base_url: 'http://home.example' } });
  const { go, press, sees, audit, signIn, page } = await openTab(world.address, { viewport: { width, height: 844 } });
  await go(path('Not this'));
  await sees('Gradius Famicom');
  await audit();
  await press('Not this');
  await sees('Set aside');
  expect(await verdict()).toBe('other');

  const undo = await page.getByRole('link', { name: 'Undo it' }).getAttribute('href');
  await signIn();
  await go(undo);
  await press('Undo');
  await expect.poll(verdict).toBe('match');
});
