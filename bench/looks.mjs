// The real scheduler, store and matcher under a fake clock. Only the site and the phone are made up.
import { join } from 'node:path';
import { createApp } from '../dist/src/app.js';
import { configSchema } from '../dist/src/config/schema.js';
import { toListings } from '../dist/src/extract/listings.js';
import { DAY, MINUTE } from '../dist/src/model/time.js';
import { success } from '../dist/src/sources/source.js';
import { report } from './measuring.mjs';

const ITEMS = 50;
const STEP = MINUTE;
const START = Date.parse('2026-03-01T00:00:00Z');
const PAGE_SIZE = 20;
/** Listings a day, from the quietest item to the busiest, evenly spread on a log scale. */
const [QUIETEST, BUSIEST] = [0.1, 100];

const sum = (values) => values.reduce((total, value) => total + value, 0);

function seeded(seed) {
  let state = (seed * 2_654_435_761) % 2_147_483_647;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

function searchesFor(random, days) {
  return Array.from({ length: ITEMS }, (_, index) => {
    const rate = (QUIETEST * (BUSIEST / QUIETEST) ** (index / (ITEMS - 1))) / DAY;
    const arrivals = [];
    const gap = () => -Math.log(random()) / rate;
    for (let at = START + gap(); at < START + days * DAY; at += gap()) arrivals.push(Math.round(at));
    return { query: `kettle${index}x`, rate, arrivals, readings: [] };
  });
}

function pageOf({ query, arrivals }, now) {
  const listed = arrivals.filter((at) => at <= now).slice(-PAGE_SIZE);
  return toListings(
    listed.reverse().map((at) => ({
      site: 'mercari',
      id: `m${at}${query.replace(/\D/g, '')}`,
      title: query,
      url: `https://jp.mercari.com/item/m${at}`,
      price: 1000,
      currency: 'JPY',
      listingType: 'fixed',
      listedAt: new Date(at).toISOString(),
    })),
  );
}

/** The mean delay that these readings give when the luck of the arrival times is averaged out. */
function expectedDelay(searches) {
  const gaps = searches.flatMap(({ rate, readings }) =>
    readings.slice(1).map((at, index) => ({ rate, gap: at - readings[index] })),
  );
  return sum(gaps.map(({ rate, gap }) => (rate * gap ** 2) / 2)) / sum(gaps.map(({ rate, gap }) => rate * gap));
}

/** Mean delays in minutes. The first day, in which the rates are learnt, is left out of each. */
async function simulate({ folder, seed, days, pollMinutes }) {
  const random = seeded(seed);
  const searches = searchesFor(random, days);
  let now = START;
  const config = configSchema.parse({
    security: { session_secret: 's'.repeat(32), encryption_key: 'k'.repeat(32) },
    server: { db_path: join(folder, `looks-${seed}-${pollMinutes}.db`) },
    scheduler: { global_poll_interval_minutes: pollMinutes },
  });
  const app = await createApp(config, { clock: () => new Date(now) });
  const [from, until] = [START + DAY, START + days * DAY];
  let requests = 0;
  app.sources.find = async ({ query, sold }) => {
    if (now >= from && now < until) requests += 1;
    if (sold) return success('local', []);
    const search = searches.find((one) => one.query === query);
    if (now >= from && now < until) search.readings.push(now);
    return success('local', pageOf(search, now));
  };
  const pushedAt = new Map();
  app.outbox.nudge = async () => {};
  try {
    await app.settings.save({ home_currency: 'JPY' });
    for (const { query } of searches) {
      const item = await app.editor.add(
        await app.editor.read({ name: query, query, sites: 'mercari', target: '2000', quick: 'yes' }),
      );
      await app.poller.poll(item.id, { when: 'now' });
      await app.store.items.schedule(item.id, { pollAt: new Date(now + random() * pollMinutes * MINUTE) });
    }
    // It runs on until the last listing has had its poll.
    for (; now < until + (pollMinutes + 2) * MINUTE; now += STEP) await app.scheduler.step();
    for (const alert of await app.store.alerts.list({}, { limit: 1e6, offset: 0 }))
      for (const { listing } of await app.store.results.findAll(await app.store.deliveries.resultsOf(alert.id))) {
        if (pushedAt.has(listing.id)) throw new Error('A listing was pushed twice.');
        pushedAt.set(listing.id, { listed: Date.parse(listing.listedAt), pushed: alert.createdAt.getTime() });
      }
  } finally {
    await app.close();
  }
  const listings = sum(searches.map(({ arrivals }) => arrivals.length));
  if (pushedAt.size !== listings) throw new Error(`${pushedAt.size} of ${listings} listings were pushed.`);
  const delays = [...pushedAt.values()]
    .filter(({ listed }) => listed >= from)
    .map(({ listed, pushed }) => pushed - listed);
  const [gap, rates] = [(until - from) / requests / MINUTE, searches.map(({ rate }) => rate)];
  return {
    measured: sum(delays) / delays.length / MINUTE,
    expected: expectedDelay(searches) / MINUTE,
    fixed: (ITEMS * gap) / 2,
    limit: (gap * sum(rates.map(Math.sqrt)) ** 2) / (2 * sum(rates)),
  };
}

export async function looks({ scratch, seed }) {
  for (const pollMinutes of [60, 360]) {
    const { measured, expected, fixed, limit } = await simulate({ folder: scratch, seed, days: 4, pollMinutes });
    report(
      `Listing to push, with a poll every ${pollMinutes} minutes`,
      `${(measured / limit).toFixed(2)}x the square-root limit (${measured.toFixed(1)} minutes against ${limit.toFixed(1)}, and ${fixed.toFixed(1)} at fixed intervals); expected ${(expected / limit).toFixed(2)}x`,
      measured <= 1.15 * limit,
    );
  }
}
