import { expect, test } from 'vitest';
import { html, inTurn, startCrawler, startSite } from '../support/site.js';

const pages = (site, count) => Array.from({ length: count }, (_, index) => `${site.url}/${index}`);

/** Lower bounds only, from before the first request, so that a slow machine cannot fail these. */
function expectNoFasterThan(hits, gapMs, started) {
  for (const [index, { at }] of hits.entries()) expect(at - started).toBeGreaterThanOrEqual(index * gapMs);
}

test('the site never sees more than the configured rate, over HTTP and the browser together', async () => {
  const site = await startSite();
  const { get } = startCrawler({ requests_per_second: 5, max_concurrency: 8 });
  await Promise.all([get(site.url), get(site.url, { via: 'browser' })]);
  site.hits.length = 0;
  const started = performance.now();
  await Promise.all(pages(site, 8).map((url, index) => get(url, index % 4 === 1 ? { via: 'browser' } : {})));
  const hits = site.hits.filter(({ url }) => url !== '/favicon.ico');
  expect(hits).toHaveLength(8);
  expectNoFasterThan(hits, 200, started);
});

test('Crawl-delay slows a domain further', async () => {
  const site = await startSite(undefined, { robots: 'User-agent: *\nCrawl-delay: 0.3' });
  const { get } = startCrawler();
  await get(site.url);
  const started = performance.now();
  await Promise.all(pages(site, 3).map((url) => get(url)));
  expectNoFasterThan(site.hits.slice(1), 300, started);
});

test('a domain that hangs fills only its own places, and another is served meanwhile', async () => {
  const held = [];
  const [slow, quick] = [await startSite((_, response) => held.push(response)), await startSite()];
  const { get } = startCrawler({ max_concurrency: 2 });
  const waiting = pages(slow, 5).map((url) => get(url));
  await expect.poll(() => held.length).toBe(2);
  await Promise.all(pages(quick, 5).map((url) => get(url)));
  expect(held).toHaveLength(2);
  slow.handle = html('fine');
  for (const response of held) response.end();
  expect(await Promise.all(waiting)).toHaveLength(5);
});

test('a person goes ahead of background work, and a cancelled request is never sent', async () => {
  let release;
  const site = await startSite(
    inTurn((_, response) => {
      release = () => response.end();
    }, html('fine')),
  );
  const { get, crawler } = startCrawler({ max_concurrency: 1 });
  const all = pages(site, 3).map((url) => get(url));
  await expect.poll(() => site.hits.length).toBe(1);
  const controller = new AbortController();
  const cancelled = get(`${site.url}/cancelled`, {}, { signal: controller.signal });
  all.push(get(`${site.url}/preview`, {}, { isUrgent: true }));
  await expect.poll(() => crawler.waiting).toBe(4);
  controller.abort();
  await expect(cancelled).rejects.toThrow(/abort/);
  release();
  await Promise.all(all);
  expect(site.hits.map(({ url }) => url)).toEqual(['/0', '/preview', '/1', '/2']);
});

test('identical requests share one fetch, which outlives the first caller leaving', async () => {
  const site = await startSite();
  const { get } = startCrawler();
  const controller = new AbortController();
  const [first, ...others] = [get(site.url, {}, { signal: controller.signal }), get(site.url), get(site.url)];
  setImmediate(() => controller.abort());
  await expect(first).rejects.toThrow(/abort/);
  expect((await Promise.all(others)).map(({ text }) => text)).toEqual(['fine', 'fine']);
  expect(site.hits).toHaveLength(1);
});

test('429 with Retry-After is waited out', async () => {
  const site = await startSite(inTurn(html('', 429, { 'retry-after': '1' }), html('fine')));
  expect(await startCrawler().get(site.url)).toMatchObject({ outcome: 'ok' });
  expect(site.hits[1].at - site.hits[0].at).toBeGreaterThanOrEqual(1000);
});
