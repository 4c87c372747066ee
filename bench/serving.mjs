import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DOMAINS, install } from './installation.mjs';
import { footprint, percentile, report } from './measuring.mjs';
import { priceOf } from './pages.mjs';

const p95 = (times) => percentile(times, 0.95);

async function crawlAll({ database, makeDue }, meanwhile) {
  const unpolled = database.prepare('SELECT count(*) FROM items WHERE last_polled_at IS NULL').pluck();
  const started = performance.now();
  makeDue();
  while (unpolled.get() > 0) await meanwhile();
  const seconds = (performance.now() - started) / 1000;
  const wrong = database
    .prepare('SELECT id, best_price FROM items')
    .all()
    .filter(({ id, best_price }) => best_price !== priceOf(id));
  if (wrong.length > 0) throw new Error(`${wrong.length} items have the wrong price.`);
  return seconds;
}

export async function idle({ scratch, ...servers }) {
  const veola = await install(join(scratch, 'idle'), { ...servers, items: 100 });
  try {
    const load = await veola.signIn();
    const rest = async (when) => {
      await load('/');
      await sleep(45_000);
      const { megabytes, names } = footprint(veola.pid);
      const hasBrowser = names.some((name) => /chrom/i.test(name));
      report(
        `Idle with 100 items, ${when}`,
        `${megabytes.toFixed(0)} MB, ${hasBrowser ? 'a' : 'no'} browser`,
        megabytes <= 130 && !hasBrowser,
      );
    };
    await rest('before a poll');
    await crawlAll(veola, () => sleep(200));
    await rest('after polling them all');
  } finally {
    await veola.stop();
  }
}

export async function pages({ scratch, ...servers }) {
  const sizes = [
    await install(join(scratch, 'small'), { ...servers, items: 500, resultsEach: 200 }),
    await install(join(scratch, 'large'), { ...servers, items: 5000, resultsEach: 200 }),
  ];
  try {
    const loaders = await Promise.all(sizes.map(({ signIn }) => signIn()));
    for (const path of ['/', '/items', '/results', '/items/:id/results']) {
      const times = [[], []];
      for (let round = 1; round <= 230; round += 1) {
        for (const [size, load] of loaders.entries()) times[size].push(await load(path.replace(':id', round)));
      }
      const [small, large] = times.map((all) => p95(all.slice(30)));
      report(
        `${path} with a million results against a tenth`,
        `${(large / small).toFixed(2)}x (p95 ${large.toFixed(1)} ms against ${small.toFixed(1)} ms)`,
        large < 2 * small && large < 100,
      );
    }
  } finally {
    await Promise.all(sizes.map(({ stop }) => stop()));
  }
}

export async function depth({ scratch, ...servers }) {
  const veola = await install(join(scratch, 'depth'), { ...servers, items: 500, resultsEach: 200, fetches: 720_000 });
  try {
    const load = await veola.signIn();
    const deep = ['shown', 'all'].map((view) => `/api/v1/results?offset=90000&view=${view}`);
    for (const path of [...deep, '/results?page=1800', '/sites', '/api/v1/sites']) {
      const times = [];
      while (times.length < 60) times.push(await load(path));
      const time = p95(times.slice(10));
      report(`${path} with 100,000 results and 720,000 fetches`, `p95 ${time.toFixed(1)} ms`, time < 100);
    }
  } finally {
    await veola.stop();
  }
}

export async function watches({ scratch, watches: items, ...servers }) {
  const veola = await install(join(scratch, 'watches'), { ...servers, items });
  try {
    const load = await veola.signIn();
    const during = [];
    let peak = 0;
    const visit = async (times) => {
      times.push(await load('/'));
      await sleep(100);
    };
    const seconds = await crawlAll(veola, async () => {
      await visit(during);
      if (during.length % 10 === 0) peak = Math.max(peak, footprint(veola.pid).megabytes);
    });
    // Afterwards, when the dashboard has as much to show.
    const resting = [];
    await sleep(3000);
    while (resting.length < 150) await visit(resting);

    const ratio = seconds / (items / DOMAINS / 2);
    report(
      `${items} product watches`,
      `${ratio.toFixed(2)}x the limit (${seconds.toFixed(0)} s), peak ${peak.toFixed(0)} MB`,
      ratio <= 1.03 && peak < 400,
    );
    const [busy, calm] = [p95(during), p95(resting)];
    report(
      'The dashboard during that crawl against idle',
      `${(busy / calm).toFixed(1)}x (p95 ${busy.toFixed(1)} ms against ${calm.toFixed(1)} ms)`,
      busy <= 2 * calm,
    );
  } finally {
    await veola.stop();
  }
}
