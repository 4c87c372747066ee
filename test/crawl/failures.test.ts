import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { memoryState } from '../../src/crawl/state.js';
import { html, inTurn, startCrawler, startSite, unusedPort } from '../support/site.js';

function skippingClock() {
  const time = { skipped: 0, clock: () => new Date(Date.now() + time.skipped) };
  return time;
}

const cutShort = (body, headers) => (request, response) =>
  response.writeHead(200, { 'content-length': 99_999, ...headers }).write(body, () => request.socket.destroy());

test.each([
  ['a 500 storm', html('', 500), 'http', 3],
  ['a hang', () => {}, 'timeout', 3],
  ['a body that never ends', (_, response) => response.write('<p>'), 'timeout', 3],
  ['a reset in mid-body', cutShort('<p>$1'), 'network', 3],
  [
    'a reset in a compressed body',
    cutShort(gzipSync('<p>$100</p>').subarray(0, 15), { 'content-encoding': 'gzip' }),
    'network',
    3,
  ],
  ['a redirect loop', html('', 302, { location: '/again' }), 'redirects', 11],
  ['a page over the limit', html('x'.repeat(2 << 20)), 'too-large', 1],
  [
    'a page that unpacks over the limit',
    html(gzipSync('x'.repeat(50 << 20)), 200, { 'content-encoding': 'gzip' }),
    'too-large',
    1,
  ],
  ['a redirect to a file', html('', 302, { location: 'file:///nowhere' }), 'private-address', 1],
])('%s is an error, retried only if it may heal, and the next fetch works', async (_, handle, fault, requests) => {
  const site = await startSite(handle);
  const { get } = startCrawler({ max_retries: 2, timeout_seconds: fault === 'timeout' ? 1 : 30, max_body_mb: 1 });
  await expect(get(site.url)).rejects.toMatchObject({ fault });
  expect(site.hits).toHaveLength(requests);
  site.handle = html('fine');
  expect(await get(site.url)).toMatchObject({ outcome: 'ok', text: 'fine' });
});

test('a passing server error is retried without the caller knowing', async () => {
  const site = await startSite(inTurn(html('', 503), html('', 502), html('fine')));
  expect(await startCrawler().get(site.url)).toMatchObject({ outcome: 'ok' });
});

test('a refused connection is named in plain words', async () => {
  await expect(startCrawler().get(`http://127.0.0.1:${await unusedPort()}/`)).rejects.toThrow(/refused the connection/);
});

test('a block opens the breaker, one probe follows the pause, and each failed probe doubles it', async () => {
  const site = await startSite(html('BLOCKED'));
  const time = skippingClock();
  const { get } = startCrawler({}, { clock: time.clock });
  expect((await get(site.url)).problem).toMatch(/asked for a CAPTCHA\. Paused until .*\d\d:\d\d\.$/);
  await expect(get(site.url)).rejects.toMatchObject({ fault: 'paused', retryAt: expect.any(Date) });
  expect(site.hits).toHaveLength(1);

  time.skipped += 61_000;
  const attempts = await Promise.allSettled(['a', 'b', 'c'].map((path) => get(`${site.url}/${path}`)));
  expect(attempts.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected', 'rejected']);
  expect(site.hits).toHaveLength(2);

  site.handle = html('fine');
  time.skipped += 61_000;
  await expect(get(site.url)).rejects.toMatchObject({ fault: 'paused' });
  time.skipped += 61_000;
  expect([await get(site.url), await get(site.url)]).toMatchObject([{ outcome: 'ok' }, { outcome: 'ok' }]);
});

test('requests that were in line when a block came are not sent', async () => {
  const site = await startSite(html('BLOCKED'));
  const { get } = startCrawler({ requests_per_second: 0.2, robots: 'ignore' });
  await Promise.allSettled(['a', 'b', 'c', 'd'].map((path) => get(`${site.url}/${path}`)));
  expect(site.hits).toHaveLength(1);
});

test('failures in a row open the breaker, and a success in between starts the count again', async () => {
  const site = await startSite(inTurn(html('', 500), html('fine'), html('', 500)));
  const { get } = startCrawler({ max_retries: 0, breaker_failures: 2 });
  const faults = [];
  for (let turn = 0; turn < 5; turn += 1)
    faults.push(
      await get(site.url).then(
        ({ outcome }) => outcome,
        ({ fault }) => fault,
      ),
    );
  expect(faults).toEqual(['http', 'ok', 'http', 'http', 'paused']);
});

test.each([
  ['NOTHING', 404],
  ['REMOVED', 403],
  ['SIGN_IN', 200],
])('%s does not open the breaker', async (body, status) => {
  const site = await startSite(html(body, status));
  const { get } = startCrawler({ breaker_failures: 1 });
  await get(site.url);
  await get(site.url);
  expect(site.hits).toHaveLength(2);
});

test.each([429, 503])('%d with a long Retry-After pauses the domain for that long, up to a day', async (status) => {
  const site = await startSite(html('', status, { 'retry-after': String(30 * 86_400) }));
  const { get } = startCrawler();
  await get(site.url).catch(() => {});
  const { retryAt } = await get(site.url).catch((error) => error);
  expect(Math.round((retryAt - Date.now()) / 3_600_000)).toBe(24);
  expect(site.hits).toHaveLength(1);
});

test('robots.txt is obeyed, on redirects too, and read again after a day', async () => {
  const site = await startSite(html('', 302, { location: '/closed' }), { robots: 'User-agent: *\nDisallow: /closed' });
  const time = skippingClock();
  const { get } = startCrawler({}, { clock: time.clock });
  await expect(get(`${site.url}/closed`)).rejects.toMatchObject({ fault: 'disallowed' });
  await expect(get(`${site.url}/open`)).rejects.toMatchObject({ fault: 'disallowed' });
  expect([site.robotsHits, site.hits.length]).toEqual([1, 1]);

  Object.assign(site, { robots: '', handle: html('fine') });
  time.skipped += 25 * 3_600_000;
  expect(await get(`${site.url}/closed`)).toMatchObject({ outcome: 'ok' });
});

test('a missing robots.txt allows everything, and one that fails allows nothing', async () => {
  const [missing, failing] = [await startSite(undefined, { robots: 404 }), await startSite(undefined, { robots: 500 })];
  const { get } = startCrawler();
  expect(await get(missing.url)).toMatchObject({ outcome: 'ok' });
  await expect(get(failing.url)).rejects.toThrow(/HTTP 500 for robots.txt/);
  expect(failing.hits).toEqual([]);
});

test('a probe whose end could not be stored holds the domain for seconds, not minutes', async () => {
  const site = await startSite(inTurn(html('BLOCKED'), html('fine')));
  const [time, memory] = [skippingClock(), memoryState()];
  const update = async (...change) => {
    if (site.hits.length === 2 && time.skipped === 61_000) throw new Error('The disk is full.');
    return memory.update(...change);
  };
  const { get } = startCrawler({}, { clock: time.clock, state: { ...memory, update } });
  await get(site.url);
  time.skipped = 61_000;
  await expect(get(site.url)).rejects.toThrow('disk');
  time.skipped += 21_000;
  expect(await get(site.url)).toMatchObject({ outcome: 'ok' });
});
