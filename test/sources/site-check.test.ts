import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN, Sites } from '../../extractors/registry.js';
import { page } from '../../src/demo/http.js';
import { startOf } from '../../src/sources/start.js';
import { scrub } from '../../src/text/scrub.js';
import { useBrowser } from '../support/browser.js';
import { veola } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { standIns } from '../support/world.js';

const openTab = useBrowser();
const COOKIES = { crawler: { domains: { 'yahoo.co.jp': { cookies: 'T=my-yahoo-cookie; n=1' } } } };
const CHANGED = () =>
  page(
    'ヤフオク',
    `<div class="NewLayout" data-seen="my-yahoo-cookie">ファミコン</div><input type=hidden name=crumb value=c4umb>`,
  );

function stock(market) {
  for (const site of ['mercari', 'yahoo', 'fleamarket', 'surugaya'])
    market[site].add({ title: 'ファミコン 本体', price: 5000 });
  market.amazon.add({ title: 'Famicom console', price: 50 });
  market.yahoo.interrupt = CHANGED;
  market.surugaya.interrupt = () => ({ status: 403, body: 'Forbidden' });
}

test('every site that is checked has a stand-in, so no check leaves this machine', async () => {
  const { market } = await standIns();
  const searched = new Sites(BUILT_IN).searchable.map(
    ({ site }) => startOf({ site, query: 'any', maxResults: 1 }).origin,
  );
  expect(Object.keys(market.origins)).toEqual(expect.arrayContaining(searched));
});

test('the Sites page checks each site, says what to do, and saves a report with nothing private', async () => {
  const world = await startDashboard(COOKIES);
  stock(world.market);
  await world.track({ name: 'Secret wish', query: 'my private words', sites: 'yahoo-auctions' });
  const {
    page: tab,
    go,
    press,
    sees,
    signIn,
    audit,
  } = await openTab(world.address, { viewport: { width: 390, height: 844 } });
  await signIn();
  await go('/sites');
  await press('Check my sites');
  await sees('1 listing read');
  const line = (label) => tab.locator('#check li', { hasText: label }).first().innerText();
  expect(await line('eBay')).toMatch(/Not searched.*Use eBay's API/s);
  for (const label of ['Mercari', 'Amazon']) expect(await line(label)).toContain('Works');
  expect(await line('Rakuma')).toMatch(/Fails.*finds nothing/s);
  expect(await line('Suruga-ya')).toMatch(/turns Veola away.*proxy/s);
  expect(await line('Yahoo Auctions')).toMatch(/not understood.*report/s);
  await audit();

  const [download] = await Promise.all([tab.waitForEvent('download'), press('Save report on Yahoo Auctions')]);
  const text = readFileSync(await download.path(), 'utf8');
  expect(JSON.parse(text)).toMatchObject({
    site: 'yahoo-auctions',
    status: 200,
    page: expect.stringContaining('class="NewLayout"'),
  });
  expect(text).not.toMatch(/my-yahoo-cookie|c4umb|Secret wish|private/);
});

test('the command fails when a site does, and writes one report for each failure', async () => {
  const { market, folder } = await standIns(COOKIES);
  stock(market);
  expect(await veola(['check-sites', 'mercari'], { cwd: folder })).toMatchObject({
    code: 0,
    stdout: 'ok    Mercari Japan: 1 listing read.\n',
  });
  const { code, stdout } = await veola(['check-sites', 'mercari', 'yahoo-auctions', '--report', 'out'], {
    cwd: folder,
  });
  expect([code, stdout]).toEqual([1, expect.stringContaining('FAIL  Yahoo Auctions Japan')]);
  expect(readdirSync(join(folder, 'out'))).toEqual([expect.stringMatching(/^veola-yahoo-auctions-[\d-]+\.json$/)]);
});

test.each([
  ['{"csrfToken":"a1\\/b2","price":"1200"}', '{"csrfToken":"REMOVED","price":"1200"}'],
  ['"{\\"sessionId\\":\\"abc\\",\\"title\\":\\"x\\"}"', '"{\\"sessionId\\":\\"REMOVED\\",\\"title\\":\\"x\\"}"'],
  ['<p data-x="{&quot;user_name&quot;:&quot;Kim&quot;}">', '<p data-x="{&quot;user_name&quot;:&quot;REMOVED&quot;}">'],
  ["<b data-auth-token='abc'>", "<b data-auth-token='REMOVED'>"],
  ['<a href="/x?q=tin&amp;access_token=abc&p=2">', '<a href="/x?q=tin&amp;access_token=REMOVED&p=2">'],
  ['<input value="abc" name="_token">', '<input value="REMOVED" name="_token">'],
  ['Hello me@home.example, your IP is 203.0.113.9.', 'Hello REMOVED, your IP is REMOVED.'],
  ['From 2001:db8::8a2e:7334 with eyJhbGciOiJI.eyJzdWIiOiIx.c2ln', 'From REMOVED with REMOVED'],
  ['next=p%40ss%20word', 'next=REMOVED'],
  [
    '<img src="logo@2x.png"> ¥1,200 at 2026-01-02 10:30:00 {"author":"Kim"}',
    '<img src="logo@2x.png"> ¥1,200 at 2026-01-02 10:30:00 {"author":"Kim"}',
  ],
])('%s is scrubbed to %s', (text, scrubbed) => {
  expect(scrub(text, ['p@ss word', '1'])).toBe(scrubbed);
});
