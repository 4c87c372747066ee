import { expect, onTestFinished, test } from 'vitest';
import { createApp } from '../../../src/app.js';
import { Pacer } from '../../../src/crawl/manners/pacer.js';
import { startLooking } from '../../support/looking.js';

/** The half-minutes, from 1, in which a request was made. */
async function busySteps(world, steps) {
  const busy = [];
  for (let step = 1; step <= steps; step += 1) busy.push(...(await world.wait(31)).map(() => step));
  return busy;
}

test("a domain's budget is shared by its items, and each domain has its own", async () => {
  const world = await startLooking();
  for (const query of ['gradius', 'twinbee', 'salamander']) await world.quick({ query, sites: 'ebay,mercari' });
  await world.track({ query: 'slow', poll_minutes: '1440' });
  const hosts = [];
  const words = new Set();
  for (let step = 0; step < 12; step += 1)
    for (const { url } of await world.wait(31)) {
      hosts.push(url.hostname);
      words.add(url.searchParams.get('_nkw'));
    }
  expect(hosts.toSorted()).toEqual([...Array(6).fill('api.mercari.jp'), ...Array(6).fill('www.ebay.com')]);
  expect(words).toEqual(new Set(['gradius', 'twinbee', 'salamander', null]));
});

test('a restart, and a second process, add nothing to the budget', async () => {
  const world = await startLooking();
  for (const query of ['gradius', 'twinbee']) await world.quick({ query });
  const other = await createApp(world.app.config, { clock: world.clock });
  onTestFinished(() => other.close());
  const before = world.market.requests.length;
  await Promise.all([world.wait(), other.scheduler.step()]);
  await world.restart();
  await world.wait(5);
  expect(world.market.requests.slice(before).filter(({ url }) => url.pathname !== '/robots.txt')).toHaveLength(1);
});

test('looks go where matches arrive, and a quiet item still gets some', async () => {
  const world = await startLooking();
  for (const query of ['gradius', 'twinbee', 'salamander']) await world.quick({ query, target: '1000' });
  const looks = { gradius: 0, twinbee: 0, salamander: 0 };
  for (let step = 0; step < 45; step += 1) {
    world.market.ebay.add({ title: 'Gradius', price: 60 });
    world.market.ebay.add({ title: 'Case for TwinBee', price: 5 });
    for (const { url } of await world.wait()) looks[url.searchParams.get('_nkw')] += 1;
  }
  expect(looks.gradius).toBeGreaterThan(2.5 * looks.twinbee);
  expect(Math.min(looks.twinbee, looks.salamander)).toBeGreaterThan(3);
});

test('one 429 is not retried, slows the looks, and pauses no poll', async () => {
  const world = await startLooking({ crawler: { max_retries: 3 } });
  const item = await world.quick();
  world.market.ebay.interrupt = () => ({ status: 429, body: 'Too many requests' });
  expect(await world.wait()).toHaveLength(1);
  world.market.ebay.interrupt = null;
  world.market.ebay.add({ title: 'Gradius', price: 60 });
  expect(await world.poll(item)).toHaveLength(1);
  expect(await busySteps(world, 17)).toEqual([4, 8, 11, 13, 15, 17]);
});

test("a refusal that a poll's retry got past slows the looks too", async () => {
  const world = await startLooking({ crawler: { max_retries: 1 } });
  await world.quick();
  await world.wait();
  world.market.ebay.interrupt = () => {
    world.market.ebay.interrupt = null;
    return { status: 429, body: 'Too many requests' };
  };
  await world.track({ query: 'twinbee', poll_minutes: '1440' });
  expect(await busySteps(world, 6)).toEqual([6]);
});

test('no look is sent while the breaker is open', async () => {
  const world = await startLooking({ crawler: { breaker_cooldown_seconds: 3000 } });
  await world.quick();
  world.market.ebay.interrupt = () => ({ status: 403, body: 'Access Denied' });
  expect(await busySteps(world, 80)).toEqual([1]);
});

test('a paused item, and one that is no longer quick, get no look', async () => {
  const world = await startLooking();
  const [paused, slowed] = [await world.quick(), await world.quick({ query: 'twinbee' })];
  await world.wait();
  await world.app.editor.setActive(paused.id, false);
  await world.app.editor.update(slowed.id, { ...slowed, quick: false });
  expect(await busySteps(world, 6)).toEqual([]);
});

test("a look stands behind every poll in its domain's line", async () => {
  const [pacer, order] = [new Pacer(), []];
  const send = (name, isLook) =>
    pacer.run(
      'shop.example',
      { gapMs: 5, maxConcurrency: 1 },
      { isUrgent: false, isLook, signal: new AbortController().signal },
      async () => order.push(name),
    );
  await Promise.all([send('first'), send('look', true), send('second'), send('third')]);
  expect(order).toEqual(['first', 'second', 'third', 'look']);
});

test('the running scheduler looks by itself', async () => {
  const world = await startLooking({ scheduler: { quick_look_seconds: 0.3 } });
  await world.quick({ target: '50' });
  world.app.scheduler.start();
  world.market.ebay.add({ title: 'Gradius', price: 40 });
  await expect.poll(() => world.ntfy.pushes.at(-1).message).toContain('$40');
});
