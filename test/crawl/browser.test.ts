import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findBrowser } from '../../src/crawl/browser/find.js';
import { SharedBrowser } from '../../src/crawl/browser/pool.js';
import { browsersOf } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';
import { html, inTurn, startCrawler, startSite, unusedPort } from '../support/site.js';

const BROWSER = { via: 'browser' };
const shell = html(`<p>SHELL</p><script>setTimeout(() => { document.body.textContent = 'filled' }, 300)</script>`);

test('nothing that the browser brings along listens beyond loopback', async () => {
  const listen = vi.spyOn(Object.getPrototypeOf(createServer()), 'listen');
  const site = await startSite();
  await startCrawler().get(site.url, BROWSER);
  expect(listen.mock.contexts.map((server) => server.address()?.address)).toEqual([
    '127.0.0.1',
    '127.0.0.1',
    '127.0.0.1',
  ]);
  listen.mockRestore();
});

test('a shell goes to the browser, which is remembered for a while before HTTP is tried again', async () => {
  const site = await startSite(shell);
  let skipped = 0;
  const { get } = startCrawler({}, { clock: () => new Date(Date.now() + skipped) });
  expect(await get(site.url)).toMatchObject({ outcome: 'ok', via: 'browser', text: expect.stringContaining('filled') });
  site.handle = html('fine');
  expect(await get(site.url)).toMatchObject({ via: 'browser' });
  skipped = 7 * 3_600_000;
  expect(await get(site.url)).toMatchObject({ via: 'http' });
});

test('a browser check that clears by itself is waited for, and its cookie is kept', async () => {
  const check = html(
    `CHECKING<script>setTimeout(() => { document.cookie = 'passed=1'; location.reload() }, 300)</script>`,
    403,
  );
  const site = await startSite((request, response) =>
    (request.headers.cookie ? html('fine') : check)(request, response),
  );
  const { get } = startCrawler();
  expect(await get(site.url)).toMatchObject({ outcome: 'ok', via: 'browser' });
  expect(await get(site.url, { via: 'http' })).toMatchObject({ outcome: 'ok' });
});

test('a shell that never fills in is unreadable, and with no browser the error says what to do', async () => {
  const site = await startSite(html('SHELL'));
  expect(await startCrawler({ timeout_seconds: 3 }).get(site.url)).toMatchObject({ outcome: 'unreadable' });
  await expect(startCrawler({ browser_path: '/no/such' }).get(site.url)).rejects.toThrow(
    /needs a browser.*browser_path/,
  );
});

test('it waits for a selector, scrolls a lazy list, captures JSON, skips pictures when asked and takes a screenshot', async () => {
  const page = `<img src=/picture.png><div style="height:4000px"></div><p id=end></p><script>
    fetch('/data').then(() => setTimeout(() => document.body.append(document.createElement('main')), 400));
    new IntersectionObserver(([seen]) => { if (seen.isIntersecting) end.textContent = 'la' + 'zy' }).observe(end)</script>`;
  const site = await startSite((request, response) => html(request.url === '/' ? page : '{"a":1}')(request, response));
  const { get } = startCrawler();
  const scrolled = await get(site.url, {
    ...BROWSER,
    browser: { waitFor: 'main', scroll: true, block: ['image'], screenshot: true },
  });
  expect(scrolled.text).toMatch(/>lazy<.*<main>/s);
  expect(scrolled.screenshot.subarray(1, 4).toString()).toBe('PNG');
  expect(site.hits.map(({ url }) => url)).not.toContain('/picture.png');

  const { captured } = await get(site.url, { ...BROWSER, browser: { waitFor: 'main', capture: '/data' } });
  expect(captured).toEqual([{ url: `${site.url}/data`, status: 200, body: '{"a":1}' }]);
  expect(site.hits.map(({ url }) => url)).toContain('/picture.png');

  // Now a browser that loads pictures is running.
  await get(site.url, { ...BROWSER, browser: { waitFor: 'main', block: ['image'] } });
  expect(site.hits.filter(({ url }) => url === '/picture.png')).toHaveLength(1);
});

async function expectSubrequestsGuarded(settings) {
  const inner = await startSite();
  const page = `<img src="${inner.url}/a"><img src=/bounce><iframe src="${inner.url}/b"></iframe><script type=module>
    await fetch('${inner.url}/c', { mode: 'no-cors' }).catch(() => {}); document.body.append(document.createElement('main'))</script>`;
  const site = await startSite((request, response) =>
    (request.url === '/' ? html(page) : html('', 302, { location: inner.url }))(request, response),
  );
  const { get } = startCrawler({ ...settings, allow_private_hosts: [`127.0.0.1:${site.port}`] });
  expect((await get(site.url, { ...BROWSER, browser: { waitFor: 'main' } })).text).toContain('<main>');
  expect(site.hits.map(({ url }) => url)).toContain('/bounce');
  expect(inner.hits).toEqual([]);
}

test("a page's own requests cannot reach a private address", () => expectSubrequestsGuarded({}));

test('a remote browser is used when one is set, under the same guard', async () => {
  const port = await unusedPort();
  const flags = [
    '--headless',
    '--no-sandbox',
    '--disable-background-networking',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  const remote = spawn(
    await findBrowser(''),
    [...flags, `--remote-debugging-port=${port}`, `--user-data-dir=${scratchFolder()}`],
    { stdio: 'ignore', detached: true },
  );
  onTestFinished(() => process.kill(-remote.pid, 'SIGKILL') && once(remote, 'exit'));
  await expect.poll(() => fetch(`http://127.0.0.1:${port}/json/version`).then(({ ok }) => ok)).toBe(true);
  await expectSubrequestsGuarded({ browser_url: `http://127.0.0.1:${port}`, browser_path: '/no/such' });
});

test('an origin sends the browser to the mirror, redirects included, and the page keeps the real address', async () => {
  const site = await startSite(
    inTurn(html('', 302, { location: '/landed' }), html('<script>document.write(location.origin)</script>')),
  );
  const fetched = await startCrawler({ origins: { 'https://shop.example': site.url }, allow_private_hosts: [] }).get(
    'https://shop.example/start',
    BROWSER,
  );
  expect(fetched).toMatchObject({
    url: 'https://shop.example/landed',
    text: expect.stringContaining('https://shop.example<'),
  });
});

test('Chromium killed in mid-page is an error, and the next page gets a new one', async () => {
  const kill = () => browsersOf(process.pid).map((pid) => process.kill(pid, 'SIGKILL'));
  const site = await startSite(inTurn(kill, html('fine')));
  const { get } = startCrawler({ max_retries: 0 });
  await expect(get(site.url, BROWSER)).rejects.toMatchObject({ fault: 'browser' });
  expect(await get(site.url, BROWSER)).toMatchObject({ outcome: 'ok' });
});

test('a frozen page times out and does not hold up the next', async () => {
  const site = await startSite(inTurn(html('<body onload="for(;;);">'), html('fine')));
  const { get } = startCrawler({ max_retries: 0, timeout_seconds: 3, max_concurrency: 1 });
  await expect(get(site.url, BROWSER)).rejects.toMatchObject({ fault: 'timeout' });
  expect(await get(site.url, BROWSER)).toMatchObject({ outcome: 'ok' });
});

test('a page that is used again keeps nothing that could show an old price', async () => {
  let price = 0;
  const page = `<script type=module>
    const kept = sessionStorage.price ?? localStorage.price;
    const price = sessionStorage.price = localStorage.price = kept ?? await (await fetch('/price')).text();
    document.body.innerHTML += '<main>' + price + '</main>'</script>`;
  const site = await startSite((request, response) =>
    html(request.url === '/' ? `<b>${price}</b>${page}` : String(price), 200, { 'cache-control': 'max-age=3600' })(
      request,
      response,
    ),
  );
  const { get } = startCrawler();
  for (price of [10, 20, 30]) {
    const { text } = await get(site.url, { ...BROWSER, browser: { waitFor: 'main' } });
    expect(text).toMatch(new RegExp(`<b>${price}</b>.*<main>${price}</main>`, 's'));
  }
});

test('a page is closed after ten loads, so that its requests do not pile up in memory', async () => {
  const site = await startSite();
  const browser = new SharedBrowser({ browser_path: '', browser_idle_seconds: 60, browser_restart_pages: 100 });
  onTestFinished(() => browser.close());
  const visitor = {};
  const pages = [];
  for (let load = 0; load < 11; load += 1) {
    pages.push(await browser.withPage(visitor, {}, (page) => page.goto(site.url).then(() => page)));
  }
  expect(pages.lastIndexOf(pages[0])).toBe(9);
  expect(pages[0].isClosed()).toBe(true);
  expect(pages[10].isClosed()).toBe(false);
});

test('one Chromium starts on demand, is replaced after so many pages, and closes when idle', async () => {
  const running = [];
  const site = await startSite((request, response) => {
    if (request.url === '/') running.push(browsersOf(process.pid).at(-1));
    response.end('<script>document.write(localStorage.seen ?? "fresh"); localStorage.seen = "seen before"</script>');
  });
  const { get } = startCrawler({ browser_restart_pages: 2, browser_idle_seconds: 2 });
  await get(site.url, { via: 'http' });
  for (let page = 0; page < 3; page += 1) expect((await get(site.url, BROWSER)).text).toContain('fresh</body>');
  expect(running[0]).toBeUndefined();
  expect(running[2]).toBe(running[1]);
  expect(running[3]).not.toBe(running[1]);
  await expect.poll(() => browsersOf(process.pid)).toEqual([]);
});
