import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { siteLabel } from '../../../extractors/registry.js';
import { randomToken } from '../../accounts/accounts.js';
import { createApp } from '../../app.js';
import { configSchema } from '../../config/schema.js';
import { startMarket } from '../../demo/market.js';
import { startNtfy } from '../../demo/ntfy.js';
import { DEMO_ITEMS, moveMarket, pastPrices, stockMarket } from '../../demo/story.js';
import { readItem } from '../../items/form.js';
import { createLogger, stopSignal } from '../lifetime.js';
import { tell } from '../output.js';
import { runServer } from './serve.js';

const USUAL_PORT = 8080;
const STEP_SECONDS = 6;

/** The real app on a scratch database, with stand-ins for the sites and for ntfy. */
export async function demo({ port }: { port?: number }): Promise<void> {
  const signal = stopSignal();
  const folder = await mkdtemp(join(tmpdir(), 'veola-demo-'));
  const [market, ntfy] = await Promise.all([startMarket(), startNtfy()]);
  stockMarket(market, new Date());
  let step = 0;
  const timer = setInterval(() => {
    market.requests.length = 0;
    moveMarket(market, ++step);
  }, STEP_SECONDS * 1000);
  ntfy.onPush = ({ title, message }) => {
    for (const line of ['', `[demo push] ${title}`, ...message.split('\n').map((text) => `  ${text}`)]) tell(line);
  };

  try {
    const config = configSchema.parse({
      server: { port: port ?? ((await isFree(USUAL_PORT)) ? USUAL_PORT : 0), db_path: join(folder, 'demo.db') },
      ntfy: { base_url: ntfy.url, default_topic: 'veola-demo' },
      scheduler: { global_poll_interval_minutes: STEP_SECONDS / 60 },
      crawler: { requests_per_second: 20, origins: market.origins, domains: { 'ebay.com': { robots: 'ignore' } } },
    });
    const security = { session_secret: randomToken(), encryption_key: randomToken() };
    const app = await createApp({ ...config, security }, { logger: createLogger('warn') });
    await app.accounts.setUp('demo', 'demo-password');
    for (const [game, values] of DEMO_ITEMS.entries()) {
      const { id } = await app.editor.add(readItem(values, 'USD'));
      const past = pastPrices(game, new Date()).map((point) => ({
        ...point,
        store: siteLabel(point.site),
        listingId: null,
      }));
      await app.store.history.add(
        id,
        past.map((point) => ({ ...point, kind: 'asking' })),
      );
    }
    const welcome = async (address: string): Promise<void> => {
      tell('This is a demo. The sites, listings and prices are made up, and nothing is kept.');
      tell(`Dashboard: ${address} (sign in as demo, password demo-password)`);
      tell(`Pushes:    ${ntfy.url} and below. Press Ctrl-C to stop.`);
    };
    await runServer(app, signal, welcome, true);
  } finally {
    clearInterval(timer);
    await Promise.all([market.close(), ntfy.close(), rm(folder, { recursive: true, force: true })]);
  }
}

async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
    await once(probe.close(), 'close');
    return true;
  } catch {
    return false;
  }
}
