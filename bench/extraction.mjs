import { load } from 'cheerio';
import { defineScraper } from 'xscrape';
import { z } from 'zod';
import { extract } from '../dist/src/index.js';
import { median, report } from './measuring.mjs';
import { checkListings, searchPages } from './pages.mjs';

const [WARM_UP, ROUNDS] = [5, 15];

function contestantsFor({ url, body, layout: { card, title, price, link } }) {
  const text = z.string().optional();
  const scraper = defineScraper({
    schema: z.object({ rows: z.array(z.object({ title: text, price: text, link: text })) }),
    extract: {
      rows: [
        {
          selector: card,
          value: { title: { selector: title }, price: { selector: price }, link: { selector: link, value: 'href' } },
        },
      ],
    },
  });
  const html = body.toString();
  return {
    veola: () => extract({ url, body: html }).listings,
    cheerio() {
      const $ = load(html);
      return $(card)
        .toArray()
        .map((row) => ({
          title: $(row).find(title).text(),
          price: $(row).find(price).text(),
          link: $(row).find(link).attr('href'),
        }));
    },
    xscrape: async () => (await scraper(html)).data.rows,
  };
}

export async function extraction({ folder }) {
  const pages = searchPages(folder);
  const mean = { veola: 0, cheerio: 0, xscrape: 0 };
  for (const page of pages) {
    const contestants = Object.entries(contestantsFor(page)).map(([name, read]) => ({ name, read, times: [] }));
    for (let round = 0; round < WARM_UP + ROUNDS; round += 1) {
      for (const { read, times } of contestants) {
        const started = performance.now();
        const rows = await read();
        times.push(performance.now() - started);
        checkListings(page, rows);
      }
    }
    for (const { name, times } of contestants) mean[name] += median(times.slice(WARM_UP)) / pages.length;
  }
  for (const peer of ['cheerio', 'xscrape']) {
    const ratio = mean[peer] / mean.veola;
    report(
      `Extraction against ${peer}`,
      `${ratio.toFixed(1)}x (${mean.veola.toFixed(1)} ms against ${mean[peer].toFixed(0)} ms, ${pages.length} pages)`,
      ratio >= 10,
    );
  }
}
