import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { json, page } from '../../src/demo/http.js';
import { browsersOf, isRunning, startCommand, veola } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';
import { standIns, titles } from '../support/world.js';

const SEARCH = 'https://www.ebay.com/sch/i.html?_nkw=lamp';

test('search prints each format, keeps text as text, and leaves no file behind', async () => {
  const { market, folder } = await standIns();
  market.mercari.add({ title: '=1+1 \u001b[2J グラディウス', price: 900 });
  const search = async (format) =>
    (await veola(['search', 'mercari', 'グラディウス', '--format', format], { cwd: folder })).stdout;
  expect(JSON.parse(await search('json'))).toMatchObject([{ site: 'mercari', price: 900, currency: 'JPY' }]);
  expect(JSON.parse(await search('jsonl')).price).toBe(900);
  expect(await search('csv')).toMatch(/^site,id,title,.*\nmercari,m\d+,'=1\+1/);
  expect(await search('table')).toMatch(/^PRICE.*\n¥900 .*=1\+1 {2}\[2J/);
  expect(readdirSync(folder)).toEqual(['config.toml']);
});

test('an empty search succeeds with an empty list, and a blocked one fails with none', async () => {
  const { market, configPath } = await standIns();
  const search = () => veola(['search', 'ebay', 'lamp', '--format', 'json', '--config', configPath]);
  expect(await search()).toMatchObject({ code: 0, stdout: '[]\n' });
  market.ebay.interrupt = () => page('Security Measure | eBay', '');
  expect(await search()).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('CAPTCHA') });
});

test('scrape gives one array for several addresses, and a failure loses none of the others', async () => {
  const { market, configPath } = await standIns();
  const [lamp, pot] = [market.ebay.add({ title: 'Lamp', price: 30 }), market.yahoo.add({ title: '急須', price: 900 })];
  market.mercari.interrupt = () => page('', '', 500);
  const urls = [
    `https://ebay.com/itm/${lamp.id}?tracking=1`,
    'https://jp.mercari.com/item/m1',
    `https://page.auctions.yahoo.co.jp/jp/auction/${pot.id}`,
  ];
  const { code, stdout } = await veola(['--config', configPath, 'scrape', ...urls, '--format', 'json']);
  expect([code, JSON.parse(stdout).map(({ id }) => id)]).toEqual([1, [lamp.id, pot.id]]);
});

test('extract reads standard input with no config file', async () => {
  const { code, stdout } = await veola(['extract', '-', '--url', SEARCH], {
    cwd: scratchFolder(),
    input: readFileSync('fixtures/ebay/not-results.html'),
  });
  expect([code, JSON.parse(stdout).listings.length]).toEqual([0, 2]);
});

test('items are added, listed and polled, and a push that ntfy missed comes with the next poll', async () => {
  const { market, ntfy, folder } = await standIns();
  const run = (...args) => veola(args, { cwd: folder });
  expect(
    await run(
      'item',
      'add',
      '--name',
      'ツインビー',
      '--query',
      'ツインビー',
      '--site',
      'mercari',
      '--target',
      '60',
      '--set',
      'min_price=2',
    ),
  ).toMatchObject({ code: 0, stdout: '1\n' });
  expect(await run('poll')).toMatchObject({ code: 0, stdout: '' });
  market.mercari.add({ title: 'ツインビー', price: 900 });
  ntfy.interrupt = () => json({}, 503);
  expect(await run('poll', '1')).toMatchObject({ code: 1, stderr: expect.stringContaining('1 alert kept for later') });
  ntfy.interrupt = null;
  await run('poll');
  expect(titles(ntfy.pushes)).toEqual(['Now watching: ツインビー', 'Veola Alert: ツインビー']);
  expect((await run('item', 'list')).stdout).toMatch(/1 +ツインビー .*\$60.00 +¥900 +active/);
});

test.each([
  [['search', 'etsy', 'lamp'], '', 2, 'Unknown site "etsy"'],
  [['search', 'ebay', 'lamp', '--domain', 'ebay.jp'], '', 2, 'no site "ebay.jp"'],
  [['search', 'ebay', 'lamp', '--max', 'many'], '', 2, 'whole number'],
  [['serach'], '', 2, 'Did you mean search'],
  [['scrape', 'ftp://a.example'], '', 2, 'not a web address'],
  [['extract', 'none.html', '--url', SEARCH], '', 1, 'none.html: it does not exist'],
  [['extract', 'config.toml', '--url', SEARCH], '# words', 1, 'not a web page'],
  [['poll', '--config', 'none.toml'], '', 1, 'no config file at none.toml'],
  [['poll'], '[server]\nport = 80', 1, 'security.session_secret and security.encryption_key are missing'],
  [['serve'], '[server]\nprot = 80', 1, 'server.prot is not a known key. Did you mean "port"?'],
  [
    ['serve'],
    '[crawler.domains."ebay.com"]\nrobots = true',
    1,
    'crawler.domains."ebay.com".robots must be "obey" or "ignore"',
  ],
  [['serve'], '[server]\nport = "80"', 1, 'server.port must be a number'],
  [['serve'], '[server]\nport 80', 1, 'line 2 is not valid TOML'],
  [
    ['serve'],
    '[security]\nsession_secret = "short"\nencryption_key = "short"',
    1,
    'security.session_secret must be at least 32 bytes',
  ],
])('%j with %j exits %d with one clear line', async (args, config, code, cause) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'config.toml'), config);
  const result = await veola(args, { cwd });
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).toMatch(/^veola: .*\n$/);
});

test('the first start writes a private config with its own secrets', async () => {
  const secrets = [];
  for (const cwd of [scratchFolder(), scratchFolder()]) {
    expect(await veola(['item', 'list'], { cwd })).toMatchObject({ code: 0 });
    expect(statSync(join(cwd, 'config.toml')).mode & 0o777).toBe(0o600);
    secrets.push(...Object.values(loadConfig(join(cwd, 'config.toml')).security));
  }
  expect(new Set(secrets).size).toBe(4);
});

test('the example config, saved by Windows, gives the defaults', () => {
  const path = join(scratchFolder(), 'config.toml');
  writeFileSync(
    path,
    `\uFEFF${readFileSync('config.toml.example', 'utf8')
      .replace(/^\[security\]\n(.+\n)+/m, '')
      .replaceAll('\n', '\r\n')}`,
  );
  const { server, ntfy, scheduler, apify } = loadConfig(path);
  writeFileSync(path, '');
  expect(loadConfig(path)).toMatchObject({
    server: { ...server, db_path: resolve(path, '../veola.db') },
    ntfy,
    scheduler,
    apify,
  });
});

test.each(['SIGINT', 'SIGTERM'])('%s stops the server cleanly in mid-page, browser included', async (signal) => {
  const { market, folder } = await standIns();
  market.mercari.interrupt = (url) => (url.pathname === '/search' ? new Promise(() => {}) : json({}, 403));
  await veola(['item', 'add', '--name', 'a', '--query', 'a', '--site', 'mercari'], { cwd: folder });
  const { child, finished } = startCommand(['serve'], { cwd: folder });
  await expect.poll(() => market.requests.some(({ url }) => url.pathname === '/search')).toBe(true);
  const browsers = browsersOf(child.pid);
  expect(browsers).toHaveLength(1);
  child.kill(signal);
  expect(await finished).toMatchObject({ code: 0, stderr: expect.stringContaining('Veola shutting down') });
  expect(isRunning(browsers[0])).toBe(false);
});

test('with no browser the server still starts, and says what will not work', async () => {
  const { folder } = await standIns({ crawler: { browser_path: '/no/such' } });
  const { printed } = startCommand(['serve'], { cwd: folder });
  await expect.poll(() => printed.stderr).toMatch(/running at .*pages that need scripts will fail/s);
});

test('the demo says that it is one, and pushes a deal', async () => {
  const { printed } = startCommand(['demo', '--port', '0'], { cwd: scratchFolder() });
  await expect.poll(() => printed.stderr, { timeout: 50_000 }).toContain('[demo push] Veola Alert');
  expect(await (await fetch(/Dashboard: (\S+)/.exec(printed.stderr)[1])).text()).toContain(
    'Demo: sites and prices are made up',
  );
});
