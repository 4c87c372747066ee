import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startCommand, veola } from '../support/command.js';
import { closedAfterTest } from '../support/scratch.js';
import { standIns } from '../support/world.js';

async function watchedShop() {
  const world = await standIns();
  const options = { cwd: world.folder };
  await veola(['item', 'add', '--name', 'Gradius', '--query', 'gradius', '--site', 'ebay', '--target', '60'], options);
  await veola(['poll'], options);
  const stock = () => world.market.ebay.add({ title: `Gradius lot${world.market.ebay.wares.length}x`, price: 30 });
  const mentions = ({ title }) => world.ntfy.pushes.filter(({ message }) => message.includes(title));
  return { ...world, options, stock, mentions };
}

test('killed 50 times while polling and delivering, the database is whole and no alert is lost', {
  timeout: 400_000,
}, async () => {
  const { market, ntfy, folder, options, stock, mentions } = await watchedShop();
  const database = closedAfterTest(new Sqlite(join(folder, 'veola.db')));
  const stored = () => database.prepare('SELECT count(*) FROM results').pluck().get();
  market.ebay.pageSize = 500;
  const moments = fc.sample(fc.tuple(fc.constantFrom('polling', 'delivering'), fc.noBias(fc.nat(100))), {
    seed: 7,
    numRuns: 50,
  });

  for (const [phase, share] of moments) {
    // More than a summary can name would make a delivered alert look lost.
    if (market.ebay.wares.length - stored() < 6) for (let count = 0; count < 3; count += 1) stock();
    const { child, finished } = startCommand(['poll'], options);
    const killSoon = () => void sleep(phase === 'polling' ? share * 1.5 : share / 10).then(() => child.kill('SIGKILL'));
    market.ebay.interrupt = phase === 'polling' ? killSoon : null;
    // The answer is slow, which widens the window between ntfy taking a push and Veola knowing it.
    ntfy.onPush = () => sleep(5, phase === 'delivering' && killSoon());
    await finished;
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  }
  market.ebay.interrupt = ntfy.onPush = null;
  expect(await veola(['poll'], options)).toMatchObject({ code: 0 });

  expect(database.pragma('foreign_key_check')).toEqual([]);
  // A repeat is the same alert again, never a second alert.
  const alertsFor = (ware) => new Set(mentions(ware).map((push) => push.sequence_id)).size;
  expect(new Set(market.ebay.wares.map(alertsFor))).toEqual(new Set([1]));
  expect(ntfy.pushes.length - new Set(ntfy.pushes.map((push) => push.sequence_id)).size).toBeLessThanOrEqual(
    moments.length,
  );
});

test('processes that share a database never poll or push the same thing twice', async () => {
  const { market, ntfy, options, stock, mentions } = await watchedShop();
  const wares = [stock(), stock(), stock()];
  market.requests.length = 0;
  ntfy.onPush = () => sleep(50);
  const polls = [1, 2, 3].map(() => startCommand(['poll'], options));
  // The site answers only when the other two have found the item taken.
  market.ebay.interrupt = async () => {
    await expect.poll(() => polls.filter(({ printed }) => printed.stderr.includes('another process')).length).toBe(2);
  };
  await Promise.all(polls.map(({ finished }) => finished));
  expect(market.requests).toHaveLength(1);
  expect(wares.map((ware) => mentions(ware).length)).toEqual([1, 1, 1]);
});
