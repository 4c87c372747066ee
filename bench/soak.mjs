// 5,000 HTTP pages and 300 browser pages through one crawler. Fails if memory grows or anything is left behind.
// Run it with `npm run soak`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [ROUNDS, BATCHES] = [10, 10];
const [HTTP_PAGES, BROWSER_PAGES] = [5000, 300];
const MAX_GROWTH = 0.1;

// Whatever Crawlee, Playwright or Chromium writes then lands where it can be seen.
const scratch = mkdtempSync(join(tmpdir(), 'veola-soak-'));
process.env.TMPDIR = scratch;
process.chdir(scratch);

const { Crawler } = await import('../dist/src/crawl/crawler.js');
const { startMarket } = await import('../dist/src/demo/market.js');
const { LocalSource } = await import('../dist/src/sources/local.js');
const { PageFetcher } = await import('../dist/src/crawl/page-fetcher.js');

const market = await startMarket();
for (let count = 0; count < 50; count += 1) {
  for (const shelf of [market.ebay, market.mercari]) shelf.add({ title: `Gradius ${count}`, price: 900 + count });
}
const crawler = new Crawler({ requests_per_second: 5000, robots: 'ignore', origins: market.origins });
const source = new LocalSource(new PageFetcher(crawler), () => new Date());

function descendants() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,comm=']).toString().trim().split('\n');
  const all = lines.map((line) => line.trim().split(/\s+/)).filter(([, , name]) => name !== 'ps');
  const under = (parent) => all.filter(([, ppid]) => ppid === parent).flatMap((child) => [child, ...under(child[0])]);
  return under(String(process.pid)).map(([pid]) => Number(pid));
}

async function fetchMany(count, lookupFor) {
  const lookups = Array.from({ length: count }, (_, index) => lookupFor(index)).values();
  const work = async () => {
    for (const lookup of lookups) {
      const { listings, problem } = await source.find({ ...lookup, maxResults: 50 });
      if (listings.length !== 50) throw new Error(`A page gave ${listings.length} listings: ${problem}`);
    }
  };
  await Promise.all([work(), work()]);
}

const samples = [];
const seen = new Set();
for (let round = 1; round <= ROUNDS; round += 1) {
  // Mixed, as in real use, so that the first tenth has done all that the later ones do.
  for (let batch = 1; batch <= BATCHES; batch += 1) {
    const tag = (index) => `r${round}b${batch}n${index}`;
    await fetchMany(HTTP_PAGES / ROUNDS / BATCHES, (index) => ({ site: 'ebay', query: `gradius ${tag(index)}` }));
    // A filter that the API call cannot express sends a Mercari search to the browser.
    await fetchMany(BROWSER_PAGES / ROUNDS / BATCHES, (index) => ({
      site: 'mercari',
      url: `https://jp.mercari.com/search?keyword=gradius&x=${tag(index)}`,
    }));
  }
  market.requests.length = 0;
  // Dead buffers are swept in the background, and count as external memory until the next collection.
  globalThis.gc();
  await sleep(500);
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  const browsers = descendants();
  for (const pid of browsers) seen.add(pid);
  samples.push({
    liveMb: Math.round((heapUsed + external) / 1e5) / 10,
    residentMb: Math.round(rss / 1e6),
    browserProcesses: browsers.length,
  });
}
await crawler.close();
await market.close();
await sleep(2000);

const states = (pid) =>
  execFileSync('sh', ['-c', `ps -o stat= -p ${pid} || true`])
    .toString()
    .trim();
const processesLeft = [...seen].filter((pid) => /^[^Z]/.test(states(pid))).length;
const filesLeft = readdirSync(scratch);
const growth = (figure) => samples.at(-1)[figure] / samples[0][figure] - 1;
rmSync(scratch, { recursive: true });

console.table(samples);
console.log(
  `Growth after the first tenth: live ${(growth('liveMb') * 100).toFixed(1)}%, resident ${(growth('residentMb') * 100).toFixed(1)}%`,
);
console.log(`Left behind: ${processesLeft} processes, ${filesLeft.length} files ${filesLeft.join(' ')}`);
const holds =
  growth('liveMb') < MAX_GROWTH && growth('residentMb') < MAX_GROWTH && processesLeft + filesLeft.length === 0;
process.exitCode = holds ? 0 : 1;
