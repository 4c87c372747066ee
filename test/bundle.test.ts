import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { html, startSite } from './support/site.js';

// The other tests import the source. In the bundle, a package that is loaded later meets the bundled copies of its own.
const PROGRAM = `
import { cleanHtml, extractData, matchListings, parseRecipe, scrape } from 'veola';
const [url, body] = process.argv.slice(1);
const recipe = parseRecipe(\`fields:
  xpath: //b
  markdown: p | markdown
  date: time | date
  name: . | jsonld:Product | path:[0].name
  matched: b | match:(\\\\d+)\`);
const own = { fields: { changed: (page) => page.find('p').append('<i>new</i>').length, added: { each: 'i', value: '' } } };
const crawler = { allow_private_hosts: ['127.0.0.1'], requests_per_second: 100 };
console.log(JSON.stringify({
  ...(await scrape(url, { recipe, crawler })).data,
  ...(await extractData(own, { url, body })).data,
  isClean: !(await cleanHtml('<script>run()</script><p>text</p>')).includes('run()'),
  verdict: matchListings('グラディウス', [{ title: 'グラディウス ジャンク' }])[0].verdict,
}));`;

test('the built library is one file, and works with the packages that it loads later', async () => {
  const page = `<script type="application/ld+json">{"@type":"Product","name":"Kettle"}</script>
    <p>Only <b>12 left</b></p><time>2026-03-04</time>`;
  const site = await startSite(html(page));
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--input-type=module',
    '-e',
    PROGRAM,
    site.url,
    page,
  ]);
  expect(JSON.parse(stdout)).toEqual({
    xpath: '12 left',
    markdown: 'Only **12 left**',
    date: expect.stringContaining('2026-03-04'),
    name: 'Kettle',
    matched: '12',
    changed: 1,
    added: ['new'],
    isClean: true,
    verdict: 'other',
  });
  expect(readFileSync('dist/src/index.js', 'utf8')).not.toMatch(/^(import|export) .* from ["']\./m);
});
