import { exec, execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { FILTERS } from '../../src/extract/filters/index.js';
import { extractData, parseRecipe, scrape } from '../../src/index.js';
import { scratchFolder } from '../support/scratch.js';
import { html, startSite } from '../support/site.js';

const reference = readFileSync('docs/recipes.md', 'utf8');
const blocks = (language) =>
  [...reference.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);
const [body] = blocks('html');
const page = { url: 'https://shop.example/search', body, now: new Date('2026-01-10T12:00:00Z') };
const rows = [...reference.matchAll(/^\| (.+?) \| `(.+)` \| `(.+)` \|$/gm)].map(([, ability, field, gives]) => ({
  ability,
  field: field.replaceAll('\\|', '|'),
  gives,
}));

const startShop = () =>
  startSite((request, response) =>
    html(request.url.startsWith('/tea/') ? '<p class=maker>Mika</p>' : body)(request, response),
  );

test.each(rows)('$ability', async ({ field, gives }) => {
  expect((await extractData(parseRecipe(`fields:\n  it: ${field}`), page)).data.it).toEqual(JSON.parse(gives));
});

const crawls = [...reference.matchAll(/^\| `(\{.+\})` \| ([^`].+) \| `(.+)` \|$/gm)].map(
  ([, recipe, ability, gives]) => ({
    ability,
    recipe: recipe.replaceAll('\\|', '|'),
    gives,
  }),
);

test.each(crawls)('$ability', async ({ recipe: written, gives }) => {
  const site = await startSite(async (request, response) =>
    html(`<h1>${request.url}</h1><p id=method>${request.method}<p id=key>${request.headers['x-key']}<p id=body>${await text(request)}
      <p id=window></p><script>document.querySelector('#window').textContent = [innerWidth, navigator.language]</script>
      <ul><li>Row</ul><button id=agree onclick="this.textContent = 'Agreed'">Agree</button>
      <button id=more onclick="this.outerHTML = '<li>Another row, which is the last of the list'">More</button>
      <a href=/a></a><a href=/b></a>${/^\/[ab]$/.test(request.url) ? `<link href=${request.url}/2>` : ''}`)(
      request,
      response,
    ),
  );
  const crawler = { requests_per_second: 5000, allow_private_hosts: ['127.0.0.1'] };
  const { data, problems } = await scrape(site.url, { recipe: parseRecipe(written), crawler });
  expect([data.it, problems]).toEqual([JSON.parse(gives), []]);
});

test('no table of examples is passed over', () => {
  expect(rows.length + crawls.length).toBe(reference.match(/^\|.* \| `[^`]+` \|$/gm).length);
});

test('every filter has an example', () => {
  expect(
    Object.keys(FILTERS).filter((name) => !rows.some(({ field }) => new RegExp(`\\| ${name}\\b`).test(field))),
  ).toEqual([]);
});

test('the first recipe gives what the page says', async () => {
  expect((await extractData(parseRecipe(blocks('yaml')[0]), page)).data).toEqual(JSON.parse(blocks('json')[0]));
});

test('each command runs', async () => {
  const [site, cwd] = [await startShop(), scratchFolder()];
  const config = `[crawler]\nrequests_per_second = 5000\n[crawler.origins]\n"https://shop.example" = "${site.url}"`;
  const files = {
    'teapots.yaml': blocks('yaml')[0],
    'kettle.yaml': blocks('yaml')[1],
    'page.html': body,
    'config.toml': config,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const outputs = [];
  for (const line of blocks('sh')[0].trim().split('\n')) {
    outputs.push(
      (
        await promisify(exec)(line.replace('veola', `"${process.execPath}" "${resolve('dist/src/cli/main.js')}"`), {
          cwd,
        })
      ).stdout,
    );
  }
  expect(outputs).toEqual([
    'title,url,price,price.currency,heading\nIron teapot,https://shop.example/tea/iron,49.5,EUR,Teapots\nClay teapot,https://shop.example/tea/clay,1200,EUR,Teapots\n',
    expect.stringMatching(/^\{"site":"kettle","id":"\/tea\/iron".*"seller":"Mika".*\n.*"inStock":false.*\n$/),
    expect.stringMatching(/(Iron teapot.*){2}/s),
    expect.stringContaining('"heading":"Teapots"'),
    expect.stringContaining('"heading": "Teapots"'),
    'fixtures/teapots.json\n',
    '1 passed, 0 failed\n',
  ]);
  expect(site.hits.map(({ url }) => url)).toEqual(expect.arrayContaining(['/search?q=iron&page=2', '/search?q=clay']));
  expect(
    readdirSync(join(cwd, 'pages'))
      .map((name) => name.slice(9))
      .sort(),
  ).toEqual(['clay', 'iron']);
  expect(readFileSync(join(cwd, 'fixtures/teapots.html'), 'utf8')).not.toMatch(/autumn|app\.js/);
});

test('the library example prints what the page says', async () => {
  const site = await startShop();
  const program = blocks('js')[0].replaceAll(
    'crawler: {',
    `crawler: { origins: { 'https://shop.example': '${site.url}' },`,
  );
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', program], {
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(stdout).toBe(blocks('text')[0]);
});
