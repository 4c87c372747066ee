// npm run chaos -- [--faults NUMBER] [--seed NUMBER]. docs/benchmarks.md gives the method.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs, promisify } from 'node:util';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { stringify } from 'smol-toml';
import { inScratchFolder } from '../checking.mjs';
import { importBuilt, root } from '../setup.mjs';
import { Account } from './account.mjs';
import { Server } from './server.mjs';

const { startMarket } = await importBuilt('src/demo/market.js');
const { startNtfy } = await importBuilt('src/demo/ntfy.js');
const { values } = parseArgs({
  options: { faults: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});

const DAY = 86_400_000;
const FAULTS_A_ROUND = 20;
/** Past the lease, the first back-offs and a few retries of a push. */
const STALLED_MS = 180_000;
const SITE_ANSWERS = [
  { status: 500, body: '' },
  { status: 403, body: 'Refused' },
  { status: 200, body: '<html><body><ul class=srp-results><li class=s-card>' },
  { status: 200, body: '' },
  { status: 429, body: '' },
];
const PROXY_ANSWERS = [
  { status: 200, body: '<html>Sign in to the guest network' },
  { status: 302, headers: { location: '/login' }, body: '' },
  { status: 200, body: '{"id":"1","eve' },
  { status: 403, body: '<html>Forbidden' },
  { status: 502, body: '' },
];

const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), {
  seed: Number(values.seed),
  numRuns: 20 * Number(values.faults) + 100,
});
const random = () => numbers.pop() / 2 ** 30;
const pick = (list) => list[Math.floor(random() * list.length)];

async function during(begin, end) {
  begin();
  await sleep(100 + random() * 900);
  end();
}

function faultsOf({ server, database, market, ntfy, excused }) {
  const restart = async (options) => {
    await server.kill(options);
    excused.add(ntfy.pushes.at(-1)?.sequence_id);
    await server.start();
  };
  const answerOnce = (target, answer) => {
    target.interrupt = () => {
      target.interrupt = null;
      return answer;
    };
  };
  /** Waits for a moment when the fault does most harm, if one comes soon. */
  const whenBusy = () =>
    new Promise((resolve) => {
      const [target, hook] = pick([
        [market.ebay, 'interrupt'],
        [ntfy, 'onPush'],
      ]);
      target[hook] = () => void resolve();
      setTimeout(resolve, 1200);
    });
  return [
    ['kill', 8, () => whenBusy().then(restart)],
    ['kill with a new host name', 2, () => whenBusy().then(() => restart({ movesHost: true }))],
    [
      'failed writes',
      20,
      () =>
        whenBusy().then(() =>
          during(
            () => server.setDiskFull(true),
            () => server.setDiskFull(false),
          ),
        ),
    ],
    [
      'lock',
      15,
      () =>
        during(
          () => database.exec('BEGIN IMMEDIATE'),
          () => database.exec('ROLLBACK'),
        ),
    ],
    [
      'clock jump',
      15,
      () =>
        during(
          () => server.setClockOffset(pick([30 * DAY, -30 * DAY, 400 * DAY, DAY / 12])),
          () => server.setClockOffset(0),
        ),
    ],
    ['bad answer from a site', 25, async () => answerOnce(pick([market.ebay, market.mercari]), pick(SITE_ANSWERS))],
    ['bad answer from ntfy', 15, async () => answerOnce(ntfy, pick(PROXY_ANSWERS))],
  ].flatMap(([name, weight, inject]) => Array(weight).fill({ name, inject }));
}

/** Seconds until every item has been polled well twice, and every deal told. Null if that never comes. */
async function recovery({ database, account }) {
  const unpolled = database
    .prepare(`SELECT count(*) FROM feeds WHERE NOT (failures = 0 AND polled_at BETWEEN ? AND ?)`)
    .pluck();
  const started = performance.now();
  for (let polls = 0; polls < 2; polls += 1) {
    const since = new Date().toISOString();
    while (unpolled.get(since, new Date().toISOString()) > 0 || account.untold().length > 0) {
      if (performance.now() - started > STALLED_MS) return null;
      await sleep(100);
    }
  }
  account.settle();
  return (performance.now() - started) / 1000;
}

async function run(folder, market, ntfy) {
  const account = new Account(market, ntfy);
  const config = {
    security: { session_secret: 's'.repeat(32), encryption_key: 'k'.repeat(32) },
    server: { port: 0, log_level: 'warn' },
    ntfy: { base_url: ntfy.url },
    scheduler: { global_poll_interval_minutes: 0.01 },
    // A bad answer from Mercari's API must not start a browser.
    crawler: {
      requests_per_second: 200,
      max_retries: 0,
      breaker_cooldown_seconds: 0.2,
      robots: 'ignore',
      browser_path: join(folder, 'none'),
      origins: market.origins,
    },
  };
  writeFileSync(join(folder, 'config.toml'), stringify(config));
  const server = new Server(folder);
  const veola = (args) =>
    promisify(execFile)(process.execPath, [join(root, 'dist/src/cli/main.js'), ...args], { cwd: folder });
  writeFileSync(join(folder, 'items.json'), JSON.stringify(account.items()));
  await veola(['import', 'items.json']);
  await veola(['poll']);

  const database = new Sqlite(join(folder, 'veola.db'), { timeout: 20_000 });
  const world = { server, database, market, ntfy, account, excused: new Set() };
  const [faults, counts, recoveries] = [faultsOf(world), {}, []];
  try {
    await server.start();
    for (let count = 1; count <= Number(values.faults) && !recoveries.includes(null); count += 1) {
      account.step(random);
      const { name, inject } = pick(faults);
      counts[name] = (counts[name] ?? 0) + 1;
      await inject();
      await sleep(random() * 200);
      market.requests.length = 0;
      if (count % FAULTS_A_ROUND === 0 || count === Number(values.faults)) recoveries.push(await recovery(world));
    }
    const isWhole = database.pragma('integrity_check', { simple: true }) === 'ok';
    const figures = {
      ...account.figures(world.excused),
      stalls: recoveries.filter((time) => time === null).length,
      crashes: server.crashes,
    };
    console.log({ faults: counts, ...figures, longestRecoverySeconds: Math.round(Math.max(...recoveries)), isWhole });
    const { deals, excusedRepeats: _, ...wrongs } = figures;
    if (isWhole && deals > 0 && Object.values(wrongs).every((count) => count === 0)) return;
    console.error(server.log.slice(-4000));
    const schedule = 'id, last_polled_at, next_poll_at, unfinished_polls, claimed_until';
    console.error(new Date(), database.prepare(`SELECT ${schedule} FROM items`).all());
    console.error(database.prepare(`SELECT id, state, next_attempt_at FROM alerts WHERE state != 'sent'`).all());
    process.exitCode = 1;
  } finally {
    await server.kill();
    database.close();
  }
}

const [market, ntfy] = [await startMarket(), await startNtfy()];
await inScratchFolder((folder) => run(folder, market, ntfy)).finally(() => Promise.all([market.close(), ntfy.close()]));
