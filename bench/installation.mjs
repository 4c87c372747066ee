// A real `veola serve` on a database that is filled beforehand.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { stringify } from 'smol-toml';
import { createApp } from '../dist/src/app.js';
import { loadServerConfig } from '../dist/src/config/load.js';
import { Cipher } from '../dist/src/store/cipher.js';
import { startServer } from '../scripts/checking.mjs';

const MAIN = fileURLToPath(new URL('../dist/src/cli/main.js', import.meta.url));
const SECURITY = { session_secret: 's'.repeat(32), encryption_key: 'k'.repeat(32) };
const USER = { username: 'bench', password: 'a benchmark password' };
export const DOMAINS = 10;

/** No item is due until `makeDue` is called. */
export async function install(folder, { site, ntfy, items, resultsEach = 0, fetches = 0 }) {
  mkdirSync(folder);
  const origins = Object.fromEntries(Array.from({ length: DOMAINS }, (_, n) => [`https://shop${n}.example`, site]));
  const config = {
    security: SECURITY,
    server: { port: 0 },
    ntfy: { base_url: ntfy },
    crawler: { requests_per_second: 2, origins },
  };
  writeFileSync(join(folder, 'config.toml'), stringify(config));
  const app = await createApp(loadServerConfig(join(folder, 'config.toml')));
  await app.accounts.setUp(USER.username, USER.password);
  const token = await app.accounts.createToken('bench');
  const item = await app.editor.read({
    name: 'Kettle',
    url: 'https://shop0.example/',
    target: '15',
    poll_minutes: '10000',
  });
  await app.store.transaction(async (store) => {
    for (let n = 1; n <= items; n += 1) {
      await store.items.add(
        { ...item, name: `Kettle ${n}`, url: `https://shop${n % DOMAINS}.example/product/${n}` },
        new Date(),
        new Date(Date.now() + 6 * 86_400_000),
      );
    }
  });
  await app.close();

  const database = new Sqlite(join(folder, 'veola.db'));
  if (resultsEach > 0) addResults(database, resultsEach);
  if (fetches > 0) addFetches(database, fetches);
  const server = await startServer(MAIN, ['serve'], folder);
  return {
    ...server,
    database,
    makeDue: () => database.prepare('UPDATE items SET next_poll_at = ?').run(new Date().toISOString()),
    signIn: () => signIn(server.address, token),
    async stop() {
      await server.stop();
      database.close();
    },
  };
}

/** Results and as many prices, spread evenly over the last 100 days. */
function addResults(database, each) {
  const sealed = new Cipher(SECURITY.encryption_key, () => {}).seal(
    'Copper kettle, 1.2 litres, boxed, with its papers',
  );
  const rows = `FROM (WITH RECURSIVE counter(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < ${each}) SELECT n FROM counter) CROSS JOIN items`;
  const at = `strftime('%Y-%m-%dT%H:%M:%fZ', 'now', ((n - ${each} - id % 97 / 97.0) * 100 / ${each}) || ' days')`;
  database.pragma('cache_size = -500000');
  database
    .prepare(`INSERT INTO results (item_id, source, listing_id, feed, fetched_by, title, url, price, currency, status, found_at, last_seen_at, judged_for)
    SELECT id, 'shop', n, 'url', 'local', ?, url, 20 + n % 50, 'USD', iif(n > ${each} - 20, 'live', 'missing'), ${at}, ${at}, '' ${rows}`)
    .run(sealed);
  database.exec(`INSERT INTO price_history (item_id, kind, site, price, currency, polled_at) SELECT id, 'asking', 'shop', 20 + n % 50, 'USD', ${at} ${rows};
    UPDATE items SET best_price = 20, best_price_currency = 'USD', average_price = 40, last_polled_at = created_at; PRAGMA wal_checkpoint(TRUNCATE)`);
}

/** Spread over the last 29 days and the domains, with one in a hundred failed on half of those. */
function addFetches(database, count) {
  database.exec(`WITH RECURSIVE counter(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < ${count})
    INSERT INTO fetches (domain, fetched_at, outcome, via, duration_ms, error)
    SELECT 'shop' || (n % ${DOMAINS}) || '.example', strftime('%Y-%m-%dT%H:%M:%fZ', 'now', ((n - ${count}) * 29.0 / ${count}) || ' days'),
      iif(n % 202 = 0, 'timeout', 'ok'), 'http', 100 + n % 400, iif(n % 202 = 0, 'It did not answer.', NULL) FROM counter;
    PRAGMA wal_checkpoint(TRUNCATE)`);
}

/** Gives a function that loads a page and says how many milliseconds that took. */
async function signIn(address, token) {
  const cookieOf = (response) =>
    response.headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ');
  const form = await fetch(`${address}/login`);
  const [, _csrf] = /name="_csrf" value="([^"]+)"/.exec(await form.text());
  const body = new URLSearchParams({ ...USER, _csrf });
  const cookie = cookieOf(
    await fetch(`${address}/login`, { method: 'POST', body, headers: { cookie: cookieOf(form) }, redirect: 'manual' }),
  );
  return async (path) => {
    const started = performance.now();
    const response = await fetch(address + path, {
      headers: { cookie, authorization: `Bearer ${token}` },
      redirect: 'manual',
    });
    await response.text();
    if (response.status !== 200) throw new Error(`${path} answered HTTP ${response.status}.`);
    return performance.now() - started;
  };
}
