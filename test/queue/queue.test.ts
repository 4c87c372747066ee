import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { startCommand } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { skipsRedis, startRedis } from '../support/redis.js';
import { titles } from '../support/world.js';

const PATIENT = { timeout: 90_000 };

async function startFleet({ queue, ...tables } = {}) {
  const redis = await startRedis();
  const world = await startDashboard({ ...tables, queue: { redis_url: redis.url, ...queue } });
  // No secrets, no database, and no word on the pace.
  const configPath = join(world.folder, 'worker.toml');
  writeFileSync(configPath, stringify({ queue: { redis_url: redis.url }, crawler: { origins: world.market.origins } }));
  const hire = async (name, ...args) => {
    const worker = startCommand(['worker', '--config', configPath, '--name', name, ...args]);
    await expect
      .poll(async () => (await world.app.dispatcher.workers())?.map((known) => known.name), PATIENT)
      .toContain(name);
    return worker;
  };
  return { ...world, redis, hire };
}

describe.skipIf(skipsRedis)('with Redis', { timeout: 180_000 }, () => {
  test('three workers keep one rate limit, and every job finishes although one is killed and Redis restarts', async () => {
    const gapMs = 400;
    const world = await startFleet({ crawler: { requests_per_second: 1000 / gapMs } });
    const workers = await Promise.all(['a', 'b', 'c'].map((name) => world.hire(name, '--concurrency', '1')));
    const items = [];
    for (let number = 1; number <= 18; number += 1) {
      const ware = world.market.ebay.add({ title: `Gradius ${number}`, price: 30 });
      items.push(
        await world.add({
          name: `Item ${number}`,
          query: '',
          url: `https://www.ebay.com/itm/${ware.id}`,
          target: '50',
        }),
      );
    }
    const polled = async () => (await Promise.all(items.map(world.item))).filter((item) => item.lastPolledAt).length;
    world.app.scheduler.start();

    await expect.poll(polled, PATIENT).toBeGreaterThanOrEqual(4);
    workers[0].child.kill('SIGKILL');
    await expect.poll(polled, PATIENT).toBeGreaterThanOrEqual(10);
    await world.redis.close();
    await world.redis.start();
    await expect.poll(polled, PATIENT).toBe(18);

    for (const item of items)
      expect(await world.item(item)).toMatchObject({ lastError: null, best: { price: { amount: 30 } } });
    expect(titles(await world.pushes()).sort()).toEqual(items.map(({ name }) => `Now watching: ${name}`).sort());
    for (const { printed } of workers.slice(1)) expect(printed.stderr).toContain('Job finished');
    const times = world.market.requests.filter(({ url }) => url.pathname.startsWith('/itm')).map(({ at }) => at);
    // Over three gaps, since a busy test process notes one arrival late now and then.
    expect(Math.min(...times.slice(3).map((at, index) => at - times[index]))).toBeGreaterThan(2.5 * gapMs);
  });

  test('two workers share one budget of looks', async () => {
    const world = await startFleet();
    await Promise.all([world.hire('a'), world.hire('b')]);
    for (const query of ['gradius', 'twinbee']) await world.track({ query, quick: 'yes', target: '50' });
    for (const title of ['Gradius', 'TwinBee']) world.market.ebay.add({ title, price: 30 });
    const pushes = [];
    for (const seconds of [61, 20, 41]) {
      world.skip(seconds * 1000);
      await world.app.scheduler.step();
      pushes.push((await world.pushes()).length);
    }
    expect(pushes).toEqual([1, 0, 1]);
  });

  test("a killed worker's job goes to another, and alerts once", async () => {
    const world = await startFleet();
    const first = await world.hire('first');
    const item = await world.track();
    world.market.ebay.add({ title: 'Gradius', price: 30 });
    world.market.ebay.interrupt = async () => {
      world.market.ebay.interrupt = null;
      await world.hire('second');
      first.child.kill('SIGKILL');
      return new Promise(() => {});
    };
    expect(titles(await world.poll(item))).toEqual(['New listing: Gradius']);
  });

  test('a labelled domain waits for its worker, fails visibly without one, and resumes by itself', async () => {
    const world = await startFleet({ queue: { labels: { 'yahoo.co.jp': 'jp' } } });
    await world.hire('home');
    world.market.yahoo.add({ title: 'Gradius', price: 3000 });
    const item = await world.track({ sites: 'ebay, yahoo-auctions' });
    expect((await world.item(item)).lastError).toBe('No worker has the label "jp". Start "veola worker --label jp".');
    expect(world.market.requests.filter(({ url }) => url.hostname.includes('yahoo'))).toEqual([]);

    world.app.scheduler.start();
    const tokyo = await world.hire('tokyo', '--label', 'jp');
    await expect
      .poll(async () => (await world.item(item)).best?.price, PATIENT)
      .toEqual({ amount: 3000, currency: 'JPY' });
    expect((await (await world.visitor().signIn('user')).get('/sites')).body).toMatch(
      /<b>home<\/b>.*<b>tokyo<\/b> <span class="pill">jp/s,
    );
    tokyo.child.kill();
    expect((await tokyo.finished).code).toBe(0);
  });

  test('a block pauses every worker, outlives Redis, and is lifted by a reset', async () => {
    const world = await startFleet();
    await Promise.all([world.hire('a'), world.hire('b')]);
    const item = await world.track();
    world.market.ebay.interrupt = () => ({ ...page('Access Denied', 'Access Denied'), status: 403 });
    await world.poll(item);
    await expect
      .poll(async () => (await world.app.store.domains.health(new Date(0)))[0])
      .toMatchObject({ breaker: { openings: 1 }, pages: [{ status: 403 }] });
    world.market.ebay.interrupt = null;

    await world.redis.close();
    await world.poll(item);
    expect((await world.item(item)).lastError).toMatch(/^Redis at 127.0.0.1:\d+ cannot be reached/);
    await world.redis.start();
    const asked = world.market.requests.length;
    for (let count = 0; count < 4; count += 1) await world.poll(item);
    expect((await world.item(item)).lastError).toContain('Paused until');
    expect(world.market.requests).toHaveLength(asked);

    await world.app.domains.reset('ebay.com');
    await world.poll(item);
    expect((await world.item(item)).lastError).toBeNull();
  });
});
