import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { onTestFinished } from 'vitest';
import { createApp } from '../../src/app.js';
import { loadServerConfig } from '../../src/config/load.js';
import { startMarket } from '../../src/demo/market.js';
import { startNtfy } from '../../src/demo/ntfy.js';
import { closedAfterTest, scratchFolder } from './scratch.js';

export const SECURITY = { session_secret: 's'.repeat(32), encryption_key: 'k'.repeat(32) };

/** The stand-in sites and ntfy, and a config file that points at them. `skip` moves everyone's clock on. */
export async function standIns(tables = {}) {
  const folder = scratchFolder();
  let skipped = 0;
  const clock = () => new Date(Date.now() + skipped);
  const market = closedAfterTest(await startMarket(clock));
  const ntfy = closedAfterTest(await startNtfy());
  const configPath = join(folder, 'config.toml');
  const configure = (changes) =>
    writeFileSync(
      configPath,
      stringify({
        security: SECURITY,
        ...changes,
        server: { port: 0, ...changes.server },
        ntfy: { base_url: ntfy.url, default_topic: 'deals', ...changes.ntfy },
        crawler: {
          requests_per_second: 5000,
          max_retries: 0,
          domains: { 'ebay.com': { robots: 'ignore' } },
          ...changes.crawler,
          origins: { ...market.origins, ...changes.crawler?.origins },
        },
      }),
    );
  configure(tables);
  const skip = (milliseconds) => {
    skipped += milliseconds;
  };
  return { folder, configPath, configure, clock, skip, market, ntfy };
}

/** The real app on a real database, against the stand-ins. */
export async function startWorld(tables = {}) {
  const outside = await standIns(tables);
  const open = () =>
    createApp(
      loadServerConfig(outside.configPath, () => {}),
      { clock: outside.clock },
    );
  let taken = 0;
  const world = {
    ...outside,
    app: await open(),
    async restart(changes = tables) {
      await world.app.close();
      outside.configure(changes);
      world.app = await open();
    },
    /** Delivers what is waiting, and gives the pushes that have arrived since the last call. */
    async pushes() {
      await world.app.outbox.deliver();
      const fresh = outside.ntfy.pushes.slice(taken);
      taken += fresh.length;
      return fresh;
    },
    add: async (values) =>
      world.app.editor.add(
        await world.app.editor.read({ name: 'Gradius', query: 'gradius', sites: 'ebay', ...values }),
      ),
    async poll(...items) {
      for (const { id } of items) await world.app.poller.poll(id, { when: 'now' });
      return world.pushes();
    },
    /** An item whose first poll is behind it. */
    async track(values = {}) {
      const item = await world.add(values);
      await world.poll(item);
      return item;
    },
    item: ({ id }) => world.app.store.items.find(id),
    results: ({ id }) =>
      world.app.store.results.list({ itemId: id, view: 'all', direction: 'asc', slice: { limit: 999, offset: 0 } }),
    history: async ({ id }, kind = 'asking') =>
      (await world.app.store.history.inOrder(id, { limit: 999, offset: 0 }))
        .filter((point) => point.kind === kind)
        .map(({ price }) => price.amount),
  };
  onTestFinished(() => world.app.close());
  return world;
}

export const titles = (pushes) => pushes.map(({ title }) => title);
