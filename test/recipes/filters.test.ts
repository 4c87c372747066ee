import { expect, test } from 'vitest';
import { z } from 'zod';
import { extractData } from '../../src/index.js';
import { extractWith } from '../../src/library/extract.js';
import { siteFromText } from '../../src/recipes/site.js';

const url = 'https://shop.example/';
const now = new Date('2026-01-10T12:00:00Z');
const scraped = (it, body, settings = {}) => extractData({ ...settings, fields: { it } }, { url, body, now });
const read = async (...given) => (await scraped(...given)).data.it;

test.each([
  ['<sup>$</sup>1,299<sup>00</sup>', 1299],
  ['$12.<sup>99</sup>', 12.99],
  ['$12 <sup>.99</sup>', 12.99],
  ['1.299<sup>95</sup> €', 1299.95],
  ['12€<sup>50</sup>', 12.5],
  ['<b>12</b><sup>99 €</sup>', 12.99],
  ['<span>$</span><span>12</span><span class="price-cents">99</span>', 12.99],
  ['$12<small>99</small>', 12.99],
  ['$12 <small>10 left</small>', 12],
  ['$12⁹⁹', 12.99],
  ['$12.99<sup>1</sup>', 12.99],
  ['$12.99<sup>12</sup>', 12.99],
  ['$12<sup>2</sup>', 12],
  ['£450k', 450_000],
  ['£1.2m', 1_200_000],
])('the price in %s is %d', async (markup, amount) => {
  expect((await read('p | price', `<p>${markup}</p>`)).amount).toBe(amount);
});

test.each([
  'p | trim | price',
  'p | text | price',
  'p | replace:Now, | price',
  'p | nth:0 | match:[$].+ | price',
  'p | replace:(..)$,.$1 | price',
])('raised cents are still cents in %s', async (expression) => {
  expect((await read(expression, '<p>Now $12<sup>99</sup></p>')).amount).toBe(12.99);
});

test("a site's price with no filter keeps its raised cents, and its title stays as written", () => {
  const fields = { title: 'a', url: 'a@href', price: 'p', shippingPrice: { value: ['s', 'i | trim'] } };
  const recipe = { name: 'shop-a', url, fields: { listings: { each: 'li', fields } } };
  const body = '<li><a href=/1>Mk 2<sup>10</sup></a><p>$12<sup>99</sup></p><i>$4<sup>50</sup></i></li>';
  expect(extractWith(siteFromText(JSON.stringify(recipe)), { url, body }).listings).toMatchObject([
    { title: 'Mk 210', price: 12.99, shippingPrice: 4.5 },
  ]);
});

test.each([
  ['en', 'number', 'Rating 4.125', 4.125],
  ['en-GB', 'number', '4,125 views', 4125],
  ['ja', 'number', '重さ 1.250 kg', 1.25],
  ['de', 'number', '4.125 Stück', 4125],
  ['de', 'number', '4.125', 4125],
  ['de', 'number', '0.125', 0.125],
  ['de', 'number', 'Note 4,125', 4.125],
  ['de', 'attr:data-n | number', '', 1.25],
  ['de', 'number:"."', '4.125 Stück', 4.125],
  ['x-unknown', 'number', '4.125', 4.125],
  ['en', 'price | path:amount', '£1.459 a litre', 1.459],
  ['en', 'price | path:amount', '1.299 €', 1299],
])('on a page in %s, %s reads "%s" as %d', async (language, filter, text, value) => {
  expect(await read(`p | ${filter}`, `<html lang="${language}"><p data-n="1.250">${text}</p>`)).toBe(value);
});

test.each([
  ['date', 'March 3, 2026', '2026-03-03'],
  ['date', 'March 3rd, 2026 at 2:30 p.m. PST', '2026-03-03T14:30:00-08:00'],
  ['date', 'July 3, 2026 12am ET', '2026-07-03T00:00:00-04:00'],
  ['date', 'Tue, 03 Mar 2026 14:30:15 +0900', '2026-03-03T14:30:15+09:00'],
  ['date', 'Tue, 03 Mar 2026 14:30:15 -0500', '2026-03-03T14:30:15-05:00'],
  ['date', '3 March 2026, 14:30 GMT+2', '2026-03-03T14:30:00+02:00'],
  ['date', '3 March 2026, 10:00-14:00', '2026-03-03T10:00:00Z'],
  ['date', '2026-03-03 14:30 UTC', '2026-03-03T14:30:00Z'],
  ['date', '3 mars 2026 à 14h30', '2026-03-03T14:30:00Z'],
  ['date:"",ja,Asia/Tokyo', '2026年3月3日（火）午後2時30分', '2026-03-03T14:30:00+09:00'],
  ['date:"",ja,Asia/Tokyo', '2026/03/03 14:30', '2026-03-03T14:30:00+09:00'],
  ['date', 'Yesterday 09:15', '2026-01-09T09:15:00Z'],
  ['date:"",ja', '3時間前', '2026-01-10T09:00:00Z'],
  ['date', '3 March 2026 25:61', '2026-03-03'],
  ['boolean', 'In stock', true],
  ['boolean', 'Now available', true],
  ['boolean', 'Notebook', true],
  ['boolean', 'Sold out!', false],
  ['boolean', 'Not available', false],
  ['boolean', 'Currently unavailable.', false],
  ['boolean', '在庫なし', false],
  ['boolean', 'https://schema.org/OutOfStock', false],
  ['boolean', '', null],
])('%s reads "%s"', async (filter, text, value) => {
  expect(await read(`p | ${filter}`, `<p>${text}</p>`)).toBe(value);
});

test.each([
  ['input@checked | boolean', true],
  ['input@checked', null],
  ['input@data-sale | exists', true],
  ['input@data-sale | boolean', null],
  ['input | attr:checked | exists', true],
  ['input@disabled | exists', false],
  [{ each: 'input', value: '@checked | exists' }, [true, false]],
  [{ each: 'input', value: '@checked | count' }, [1, 0]],
  [{ cases: [{ when: 'input@checked', value: { literal: 'on' } }] }, 'on'],
  [{ cases: [{ when: 'input@data-sale', value: { literal: 'on' } }] }, null],
  ['p@html', 'a <b>b</b>'],
  ['p@text | all', ['a b', 'c']],
  [{ in: 'b', value: '@outerHTML' }, '<b>b</b>'],
  ['i@text', 'its own'],
  ['p | join:"\\n"', 'a b\nc'],
])('%j gives %j', async (field, value) => {
  expect(await read(field, '<input checked data-sale=""><input><p>a <b>b</b><p>c</p><i text="its own">x</i>')).toEqual(
    value,
  );
});

const DATA = JSON.stringify({
  a: { 'b-c': [{ n: 1, t: 'aa' }, { n: 2, t: 'ab' }, { n: 3 }], 'x..y': 4 },
  grid: [[1], [2]],
});

test.each([
  ['$..n', [1, 2, 3]],
  ['$.a.b-c[-1].n', 3],
  ['$.a.b-c[-9].n', null],
  ['$.a.b-c[1:].n', [2, 3]],
  ['$.a.b-c[0,2].n', [1, 3]],
  ['$.a.b-c[?(@.n > 2 || @.t == "aa")].n', [1, 3]],
  ["$.a.b-c[?search(@.t, 'b$')].n", [2]],
  ["$['a']['b-c'].0['n','t']", [1, 'aa']],
  ['$.a["x..y"]', 4],
  ['$.grid[*]', [1, 2]],
  ['$.grid.length', 2],
  ['$ | path:..t | join:+', 'aa+ab'],
])('the path %s gives %j', async (path, value) => {
  expect(await read(path, DATA)).toEqual(value);
});

test('a wrong path is refused, and a pattern in one cannot hang', async () => {
  await expect(read('$.a[?(@.n >)]', DATA)).rejects.toThrow(/fields\.it: .* JSONPath/);
  expect(await read("$[?match(@, '(a+)+')]", JSON.stringify([`${'a'.repeat(5000)}!`]))).toEqual([]);
});

test.each([
  [
    'js:state',
    "var state = {}; state = {a: 'x', 'b-c': [1, -2, !0, undefined,], /* } */ d: `t`}",
    { a: 'x', 'b-c': [1, -2, true, null], d: 't' },
  ],
  ['js:window.S', 'if (window.S == 1) go()\nwindow.S = window.T = {n: 0x10}\nrun()', { n: 16 }],
  ['js:product', 'init({"product": {id: 7, buy() {}, at: new Date()}, next: 1})', { id: 7, buy: null, at: null }],
  ['js:dataLayer.push', 'dataLayer.push({price: 9.5});', { price: 9.5 }],
  ['js:cost', 'let cost = 1299, other = 2;', 1299],
  ['js', String.raw`x = JSON.parse('{"a":"it\'s"}')`, { a: "it's" }],
  ['js:state', 'state = {a: (globalThis.wasRun = 1), b: process.exit()}', { a: 1, b: null }],
  ['js:state', `state = ${'['.repeat(50_000)}`, null],
  ['js:missing', 'state = {}', null],
])('%s reads a literal and runs nothing', async (filter, script, value) => {
  expect(await read(`script | ${filter}`, `<script>other()</script><script>${script}</script>`)).toEqual(value);
  expect(globalThis.wasRun).toBeUndefined();
});

test('HTML held in JSON is read with selectors', async () => {
  const body = JSON.stringify({ rows: ['<tr><td>A<td>£1', '<tr><td>B<td>£2'] });
  expect(await read({ each: '$.rows', fields: { name: 'td', cost: 'td | nth:1' } }, body)).toEqual([
    { name: 'A', cost: '£1' },
    { name: 'B', cost: '£2' },
  ]);
  expect(await read('$.rows | select:td:first-child | all', body)).toEqual(['A', 'B']);
});

test('innerText breaks lines where a browser does', async () => {
  const body =
    '<div>One\n two <br> three<br><br>four<p>A <b>b</b></p><ul><li>x<li>y</ul><pre>a\n  b</pre><table><tr><td>1<td>2</table></div>';
  expect(await read('div | innerText', body)).toBe('One two\nthree\n\nfour\n\nA b\n\nx\ny\na\n  b\n1\t2');
});

test('a table in Markdown keeps its columns', async () => {
  const body =
    '<div><p>Sizes</p><table><thead><tr><td>A<td>B<td>C<tbody><tr><td colspan=2><b>x|y</b><td>1<br>2<tr><td><td>z</table></div>';
  expect(await read('div | markdown', body)).toBe(
    'Sizes\n\n| A | B | C |\n| --- | --- | --- |\n| **x\\|y** |  | 1<br>2 |\n|  | z |  |',
  );
});

test.each([
  ['p | lower:en', 'lower takes no argument, and was given 1'],
  ['p | slice:0,1,2', 'slice takes 2 arguments, and was given 3'],
  ['p | prefix:"a","b"', 'prefix takes 1 argument, and was given 2'],
  ['p | match:"(x)",1', 'match takes 1 argument'],
  ['p | attr:a,b', 'attr takes 1 argument'],
  ['p | date:yyyy,en,UTC,more', 'date takes 3 arguments'],
  ['p | all:3', 'all takes no argument'],
])('%s is reported', async (field, message) => {
  expect((await scraped({ each: 'body', fields: { a: field } }, '<p>x')).problems).toEqual([
    { path: 'it.a', message: expect.stringContaining(message) },
  ]);
});

test.each(['p | join:,', 'p | split:", "', 'p | match:x{1,2}', 'p | drop:b, i', 'p | number:,', 'p | map:a=b,c=d'])(
  'the comma in %s is no second argument',
  async (field) => expect((await scraped(field, '<p>x')).problems).toEqual([]),
);

test('a promise is awaited, with defaults and alternatives, and one that fails costs only its row', async () => {
  const twice = async (element) =>
    element.text() === 'x' ? Promise.reject(new Error('No number')) : element.text() * 2;
  const fields = { n: twice, or: [async () => null, '.'], usual: { value: async () => undefined, default: 0 } };
  expect(await scraped({ each: 'li', fields }, '<li>1<li>x<li>3')).toMatchObject({
    data: { it: [{ n: 2, or: '1', usual: 0 }, { n: 6 }] },
    problems: [{ path: 'it[1].n', message: 'No number' }],
  });
  await expect(read(twice, '<p>x')).rejects.toMatchObject({
    name: 'ScrapeError',
    message: expect.stringContaining('it: No number'),
  });
  const filters = { later: async (text) => text };
  expect(await read('li | all | later', '<li>1<li>2', { filters })).toEqual(['1', '2']);
  await expect(read('li | later | upper', '<li>1', { filters })).rejects.toThrow(/it: It is given a promise/);
});

test.each([
  ['at once', z.object({ n: z.coerce.number().max(5, 'Too many') })],
  ['later', z.object({ n: z.coerce.number().refine(async (n) => n <= 5, 'Too many') })],
])('a schema for each row that answers %s leaves out only the bad row', async (_, schema) => {
  const { data, problems } = await scraped({ each: 'li', fields: { n: '.' }, schema }, '<li>1<li>9<li>3');
  expect(data.it).toEqual([{ n: 1 }, { n: 3 }]);
  expect(problems).toEqual([{ path: 'it[1].n', message: 'Too many' }]);
});
