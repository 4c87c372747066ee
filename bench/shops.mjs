import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { extract } from '../dist/src/index.js';
import { median, report } from './measuring.mjs';
import { productPage } from './pages.mjs';

const ROUNDS = 5;

function timeOf(page) {
  const times = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    extract(page);
    return performance.now() - started;
  });
  return median(times);
}

function listOf(rows) {
  const card = (_, n) =>
    `<li><a href="/p/${n}"><img src="/${n}.jpg"><h3>Kettle ${n}</h3></a><del>$99.00</del><b>$${10 + (n % 80)}.50</b></li>`;
  const page = {
    url: 'https://shop.example/search?q=kettle',
    body: `<h1>Kettles</h1><ul>${Array.from({ length: rows }, card).join('')}</ul>`,
  };
  if (extract(page).listings.length !== rows) throw new Error(`A list of ${rows} was misread.`);
  return page;
}

function savedPages(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.html.gz'))
    .map((file) => ({
      url: JSON.parse(readFileSync(join(folder, file.replace(/html\.gz$/, 'json')), 'utf8')).url,
      body: gunzipSync(readFileSync(join(folder, file))),
    }));
}

export function shops({ folder }) {
  const saved = ['lists', 'recent-shops'].filter((set) => folder && existsSync(join(folder, set)));
  const generated = [listOf(60), { url: 'https://shop.example/kettle', body: productPage(1) }];
  for (const [name, pages] of saved.length > 0
    ? saved.map((set) => [set, savedPages(join(folder, set))])
    : [['generated', generated]]) {
    const time = median(pages.map(timeOf));
    report(`The median of ${pages.length} pages (${name})`, `${time.toFixed(0)} ms`, time < 100);
  }
  const [short, long] = [listOf(500), listOf(5000)].map(timeOf);
  report('Ten times the rows', `${(long / short).toFixed(1)}x (${short.toFixed(0)} ms for 500)`, long / short < 15);
}
