import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Server } from '../../scripts/chaos/server.mjs';
import { page } from '../../src/demo/http.js';
import { after, DAY, HOUR, MINUTE } from '../../src/model/time.js';
import { pullInSchedule } from '../../src/poll/horizon.js';
import { veola } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { HEAVY_PAGES } from '../support/heavy-pages.js';
import { closedAfterTest } from '../support/scratch.js';
import { html, startSite } from '../support/site.js';
import { standIns, startWorld, titles } from '../support/world.js';

const SOON = { timeout: 40_000 };
const canLimitFiles = execFileSync('sh', ['-c', 'command -v prlimit || true']).length > 0;

/** A real server, with one item whose first poll is behind it. */
async function startServed({
  tables = {},
  add = ['--query', 'gradius', '--site', 'ebay'],
  nodeFlags = [],
  isPolled = true,
} = {}) {
  const world = await standIns(tables);
  const options = { cwd: world.folder };
  await veola(['item', 'add', '--name', 'Gradius', '--target', '60', ...add], options);
  if (isPolled) await veola(['poll'], options);
  world.ntfy.pushes.length = 0;
  const database = closedAfterTest(new Sqlite(join(world.folder, 'veola.db')));
  const server = new Server(world.folder, nodeFlags);
  onTestFinished(() => server.kill());
  await server.start();
  const makeDue = () => database.prepare('UPDATE items SET next_poll_at = ?').run(new Date().toISOString());
  return { ...world, options, database, server, makeDue, told: () => titles(world.ntfy.pushes) };
}

test('an 18 MB page is refused by a stated limit, and a server with 512 MB lives on', async () => {
  const site = await startSite(html(HEAVY_PAGES.rows(560_000)));
  const { server, ntfy } = await startServed({
    tables: { crawler: { origins: { 'https://shop.example': site.url } } },
    add: ['--url', 'https://shop.example/kettle'],
    nodeFlags: ['--max-old-space-size=512'],
    isPolled: false,
  });
  await expect.poll(() => ntfy.pushes[0]?.message, SOON).toContain('400,000 elements');
  expect([await server.health(), server.crashes]).toMatchObject([{ status: 'ok' }, 0]);
});

describe.skipIf(!canLimitFiles)('a full disk', () => {
  test('during a poll is owned up to by /healthz, and the poll is stored when it passes', async () => {
    const { server, market, makeDue, told } = await startServed();
    market.ebay.add({ title: 'Gradius', price: 30 });
    market.ebay.interrupt = () => void server.setDiskFull(true);
    makeDue();
    await expect
      .poll(() => server.health(), SOON)
      .toMatchObject({ status: 'failing', problem: expect.stringContaining('disk') });
    market.ebay.interrupt = null;
    server.setDiskFull(false);
    await expect.poll(told, SOON).toEqual(['Veola Alert: Gradius']);
    expect(await server.health()).toMatchObject({ status: 'ok' });
  });

  test('just after ntfy took a push neither repeats it nor holds the next, and the log names the disk', async () => {
    const { server, market, ntfy, makeDue, database } = await startServed();
    for (const price of [30, 40]) market.ebay.add({ title: 'Gradius', price });
    ntfy.onPush = () => void (ntfy.pushes.length === 1 && server.setDiskFull(true));
    makeDue();
    await expect.poll(() => server.log, SOON).toMatch(/the disk .*not stored yet/);
    server.setDiskFull(false);
    await expect
      .poll(() => database.prepare("SELECT count(*) FROM alerts WHERE state != 'sent'").pluck().get(), SOON)
      .toBe(0);
    expect([ntfy.pushes.length, server.log.includes('rollback')]).toEqual([2, false]);
  });
});

test('while another program holds the lock, pages and the API answer and /healthz says why, and the poll then ends', async () => {
  const { app, market, server, track, poll, visitor, skip } = await startDashboard();
  const [item, person, token] = [
    await track({ target: '60' }),
    await visitor().signIn('user'),
    await app.accounts.createToken('a'),
  ];
  const other = closedAfterTest(new Sqlite(app.config.server.db_path));
  market.ebay.add({ title: 'Gradius', price: 30 });
  market.ebay.interrupt = () => void other.exec('BEGIN IMMEDIATE');
  skip(HOUR);
  const polling = poll(item);
  await expect.poll(() => other.inTransaction).toBe(true);
  const answers = [
    await person.get('/items/1/results'),
    await server.inject({ url: '/api/v1/items', headers: { authorization: `Bearer ${token}` } }),
    await server.inject('/healthz'),
  ];
  expect([...answers.map(({ statusCode }) => statusCode), answers[2].json().problem]).toEqual([
    200,
    200,
    503,
    expect.stringContaining('lock'),
  ]);
  other.exec('ROLLBACK');
  expect(titles(await polling)).toEqual(['Veola Alert: Gradius']);
});

describe('a poll that is cut off', () => {
  const killInMidPoll = async ({ server, market, makeDue }, options) => {
    await new Promise((resolve) => {
      market.ebay.interrupt = () => new Promise(() => resolve());
      makeDue();
    });
    await server.kill(options);
    market.ebay.interrupt = null;
  };

  test('is made again under a new host name, once its short lease is out', { timeout: 90_000 }, async () => {
    const world = await startServed();
    world.market.ebay.add({ title: 'Gradius', price: 30 });
    await killInMidPoll(world, { movesHost: true });
    const lease = Date.parse(world.database.prepare('SELECT claimed_until FROM items').pluck().get()) - Date.now();
    await world.server.start();
    await expect.poll(world.told, SOON).toEqual(['Veola Alert: Gradius']);
    expect(lease).toBeLessThan(25_000);
  });

  test('again and again is tried later each time', async () => {
    const world = await startServed();
    const waits = [];
    for (let kills = 0; kills < 3; kills += 1) {
      await killInMidPoll(world);
      waits.push(Date.parse(world.database.prepare('SELECT next_poll_at FROM items').pluck().get()) - Date.now());
      world.database.prepare('UPDATE items SET next_poll_at = ?').run(after(new Date(), MINUTE).toISOString());
      await world.server.start();
    }
    expect([waits[0] <= 0, waits[1] > 5000, waits[2] > 45_000]).toEqual([true, true, true]);
  });

  test('is not one that merely takes long, since its process renews the lease', async () => {
    const { market, makeDue, database } = await startServed();
    market.ebay.interrupt = () => new Promise(() => {});
    makeDue();
    const lease = () => database.prepare('SELECT claimed_until FROM items').pluck().get();
    await expect.poll(lease, SOON).not.toBeNull();
    const first = lease();
    await expect.poll(() => lease() > first, SOON).toBe(true);
  });
});

describe('a clock that was a month ahead for one poll', () => {
  test('or only two hours ahead for one attempt at a push, holds no push', async () => {
    const { add, poll, pushes, ntfy, skip } = await startWorld();
    ntfy.interrupt = () => page('', '', 502);
    skip(2 * HOUR);
    await poll(await add());
    skip(-2 * HOUR);
    ntfy.interrupt = null;
    expect(titles(await pushes())).toEqual(['Now watching: Gradius']);
  });

  test('delays no poll, breaker, push or rate', async () => {
    const { app, market, ntfy, track, poll, pushes, skip, item, clock } = await startWorld();
    const watched = await track({ sites: ['ebay', 'mercari'], target: '60' });
    market.mercari.add({ title: 'Gradius', price: 1500 });
    market.ebay.interrupt = () => page('Security Measure | eBay', '');
    ntfy.interrupt = () => page('', '', 502);
    skip(30 * DAY);
    await poll(watched);
    skip(-30 * DAY);
    market.ebay.interrupt = ntfy.interrupt = null;
    expect(titles(await pushes())).toContain('Veola Alert: Gradius');

    await pullInSchedule(app);
    const { nextPollAt, nextSoldAt } = await item(watched);
    expect([nextPollAt <= clock(), nextSoldAt <= clock()]).toEqual([true, true]);
    market.perEuro.JPY = 90;
    expect((await app.poller.poll(watched.id, { when: 'due' })).problems).toEqual([]);
    expect((await app.store.rates.latest()).perEuro.JPY).toBe(90);
  });

  test('does not make later listings look old, if that was the first poll', async () => {
    const { market, track, poll, skip } = await startWorld();
    skip(30 * DAY);
    const item = await track();
    skip(-30 * DAY);
    market.ebay.add({ title: 'Gradius', price: 30 });
    expect(titles(await poll(item))).toEqual(['New listing: Gradius']);
  });

  test('deletes nothing, while a leap that lasts is followed', async () => {
    const { app, market, track, poll, skip, results } = await startWorld({ retention: { results_days: 10 } });
    const ware = market.ebay.add({ title: 'Gradius', price: 30 });
    const item = await track();
    market.ebay.remove(ware);
    await poll(item);
    const kept = [];
    for (const days of [0, 30, 0.5, -30.5, 30, 3]) {
      skip(days * DAY);
      await app.keepHouse();
      kept.push((await results(item)).length);
    }
    expect(kept).toEqual([1, 1, 1, 1, 1, 0]);
  });
});

describe('more new listings than a poll reads', () => {
  async function flood(count, maxResults, target = '60') {
    const world = await startWorld({ scheduler: { max_results: maxResults } });
    world.market.ebay.add({ title: 'Gradius, known', price: 90 });
    const item = await world.track({ target });
    for (let place = count; place > 0; place -= 1)
      world.market.ebay.add({ title: 'Gradius', price: place === 216 ? 30 : 90 });
    return { ...world, watched: item };
  }

  test('are read on until a known one is met, and then no further than usual', async () => {
    const { poll, watched, market } = await flood(230, 200);
    expect(titles(await poll(watched))).toEqual(['Veola Alert: Gradius']);
    market.requests.length = 0;
    expect(await poll(watched)).toEqual([]);
    expect(
      market.requests.filter(({ url }) => url.pathname === '/sch/i.html' && !url.searchParams.has('_udhi')),
    ).toHaveLength(4);
  });

  test('are all read after a poll that failed half-way through them', async () => {
    const { poll, watched, market, results } = await flood(230, 200, '');
    market.ebay.interrupt = (url) => (url.searchParams.get('_pgn') === '4' ? { status: 503, body: '' } : undefined);
    await poll(watched);
    market.ebay.interrupt = undefined;
    await poll(watched);
    expect(await results(watched)).toHaveLength(231);
  });

  test('are all read though an old listing is bumped among them', async () => {
    const { poll, track, market, results } = await startWorld({ scheduler: { max_results: 100 } });
    const stock = (count, price) => Array.from({ length: count }, () => market.ebay.add({ title: 'Gradius', price }));
    stock(150, 90);
    const watched = await track({ target: '' });
    stock(130, 50);
    market.ebay.wares.splice(70, 0, ...market.ebay.wares.splice(140, 1));
    await poll(watched);
    expect((await results(watched)).filter(({ listing }) => listing.price === 50)).toHaveLength(130);
  });

  test('and than the limit of reading on are told of, once', async () => {
    const { poll, watched, market, item } = await flood(230, 20, '');
    expect(titles(await poll(watched))).toContain('Listings were missed: Gradius');
    for (let count = 0; count < 150; count += 1) market.ebay.add({ title: 'Gradius', price: 90 });
    expect(titles(await poll(watched))).not.toContain('Listings were missed: Gradius');
    expect((await item(watched)).lastError).toContain('More than 100 listings are new');
  });

  test('are no gap when all that meets the target was read', async () => {
    const { poll, watched } = await flood(230, 20);
    expect(titles(await poll(watched))).toEqual(['Veola Alert: Gradius']);
  });
});

test('poll --due keeps to each interval, and keeps house', async () => {
  const { folder, market } = await standIns();
  const options = { cwd: folder };
  await veola(['item', 'add', '--name', 'Gradius', '--query', 'gradius', '--site', 'ebay'], options);
  expect((await veola(['poll', '--due'], options)).stderr).toContain('Gradius: 0 listings');
  const database = closedAfterTest(new Sqlite(join(folder, 'veola.db')));
  database.prepare('UPDATE fetches SET fetched_at = ?').run(after(new Date(), -60 * DAY).toISOString());
  market.requests.length = 0;
  expect(await veola(['poll', '--due'], options)).toMatchObject({ code: 0, stderr: '' });
  expect([market.requests, database.prepare('SELECT * FROM fetches').all()]).toEqual([[], []]);
});

test('poll --due leaves a refused push alone, and poll tries it again', async () => {
  const { folder, market, ntfy } = await standIns();
  const options = { cwd: folder };
  market.ebay.add({ title: 'Gradius', price: 9 });
  await veola(['item', 'add', '--name', 'Gradius', '--query', 'gradius', '--site', 'ebay'], options);
  ntfy.authorization = 'Bearer another';
  await veola(['poll', '--due'], options);
  ntfy.authorization = null;
  await veola(['poll', '--due'], options);
  expect(ntfy.pushes).toEqual([]);
  await veola(['poll'], options);
  expect(ntfy.pushes).toHaveLength(1);
});
