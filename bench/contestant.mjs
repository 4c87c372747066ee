// One crawler's turn, in a fresh process. It sends its pages a second and its peak memory to its parent.
import { checkListings, SCRIPTED_LISTINGS, searchPages } from './pages.mjs';

const { name, site, folder, count, isScripted } = JSON.parse(process.argv[2]);
const scripted = {
  url: 'the scripted page',
  listings: SCRIPTED_LISTINGS,
  layout: { card: 'li', title: 'b', price: 'i', link: 'a' },
};
const pages = isScripted ? [scripted] : searchPages(folder).map(({ body: _, ...page }) => page);
const numbers = Array.from({ length: count }, (_, number) => number);
const finished = [];

function finish(number, rows) {
  checkListings(pages[number % pages.length], rows);
  finished.push(performance.now());
}

async function veola() {
  const { createScraper, defineRecipe } = await import('../dist/src/index.js');
  const origins = Object.fromEntries(isScripted ? [] : pages.map(({ url }) => [new URL(url).origin, site]));
  const scraper = createScraper({
    crawler: {
      requests_per_second: 1e6,
      max_concurrency: 4,
      max_pages: 1,
      robots: 'ignore',
      allow_private_hosts: ['127.0.0.1'],
      origins,
    },
  });
  const recipe = defineRecipe({
    browser: { wait: 'li', block: ['image'] },
    fields: { listings: { each: 'li', fields: { title: 'b', price: 'i', link: 'a@href' } } },
  });
  const waiting = numbers.values();
  const work = async () => {
    for (const number of waiting) {
      const { data } = await (isScripted
        ? scraper.scrape(`${site}/scripted/${number}`, { recipe })
        : scraper.scrape(`${pages[number % pages.length].url}&copy=${number}`));
      finish(number, data.listings);
    }
  };
  await Promise.all([work(), work(), work(), work()]);
  await scraper.close();
}

/** Crawlee with its defaults, except that it stores nothing and logs nothing. */
async function stock(kind, options) {
  // Keeps the proxy that Crawlee starts off the network.
  (await import('../dist/src/crawl/crawlee.js')).loadBrowserPool();
  const crawlee = await import('crawlee');
  crawlee.log.setLevel(crawlee.LogLevel.OFF);
  const crawler = new crawlee[kind](options, new crawlee.Configuration({ persistStorage: false }));
  await crawler.run(
    numbers.map((number) => ({
      url: isScripted ? `${site}/scripted/${number}` : `${site}/search?copy=${number}`,
      userData: { number },
    })),
  );
}

const cheerio = () =>
  stock('CheerioCrawler', {
    requestHandler({ $, request: { userData } }) {
      const { card, title, price, link } = pages[userData.number % pages.length].layout;
      const rowOf = (row) => ({
        title: row.find(title).text(),
        price: row.find(price).text(),
        link: row.find(link).attr('href'),
      });
      finish(
        userData.number,
        $(card)
          .toArray()
          .map((element) => rowOf($(element))),
      );
    },
  });

async function playwright() {
  const executablePath = await (await import('../dist/src/crawl/browser/find.js')).findBrowser('');
  await stock('PlaywrightCrawler', {
    launchContext: {
      // In place of Crawlee's own proxy, so that whatever else a page asks for stays on loopback.
      launchOptions: {
        executablePath,
        proxy: { server: site, bypass: '127.0.0.1' },
        args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      },
    },
    async requestHandler({ page, request: { userData } }) {
      const { layout } = pages[userData.number % pages.length];
      await page.waitForSelector(layout.card, { state: 'attached' });
      const rowsOf = (cards, { title, price, link }) =>
        cards.map((card) => ({
          title: card.querySelector(title)?.textContent,
          price: card.querySelector(price)?.textContent,
          link: card.querySelector(link)?.href,
        }));
      finish(userData.number, await page.$$eval(layout.card, rowsOf, layout));
    },
  });
}

await { veola, cheerio, playwright }[name]();
if (finished.length !== count) throw new Error(`${name} read ${finished.length} of ${count} pages rightly.`);
// The first fifth is left out: it pays for loading code and starting a browser.
const warm = finished.slice(Math.floor(count / 5));
process.send(
  { rate: (1000 * (warm.length - 1)) / (warm.at(-1) - warm[0]), megabytes: process.resourceUsage().maxRSS / 1024 },
  () => process.exit(),
);
