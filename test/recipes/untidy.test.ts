import { expect, test } from 'vitest';
import { extractData } from '../../src/index.js';
import { extractWith } from '../../src/library/extract.js';
import { siteFromText } from '../../src/recipes/site.js';

const url = 'https://shop.example/';
const now = new Date('2026-01-10T12:00:00Z');
const scraped = (it, body, settings = {}) => extractData({ ...settings, fields: { it } }, { url, body, now });
const read = async (...given) => (await scraped(...given)).data.it;

const TABLE = '<table id=t><caption>C</caption><tr><td>A<td><td>3<tr><td>B<td>2<td></table>';

test.each([
  ['#t > tbody > tr > td', TABLE, 'A'],
  ['table > tr > td', TABLE, 'A'],
  ['table > tr > td, caption | all', TABLE, ['C', 'A', '3', 'B', '2']],
  ['table > * | count', TABLE, 2],
  ['table:has(> tr) caption', TABLE, 'C'],
  ['//table/tr[2]/td', TABLE, 'B'],
  ['//table/tbody/tr[2]/td', TABLE, 'B'],
  ['xpath:count(//table/tr)', TABLE, '2'],
  [{ in: 'table', value: '> tr > td' }, TABLE, 'A'],
  ['table > tr', '<table><tbody><tr><td>A</table>', null],
  ['tr td | all', '<tr><td>A</td></tr><tr><td>B</td></tr>', ['A', 'B']],
  [':root > li', '<ul><li>A</ul>', 'A'],
  ['//li | count', '<template><li>x</li></template><li>A', 1],
  ['. | links', '<template><a href=/x></a></template><a href=/a>', [`${url}a`]],
  ['template li', '<template><li>x</li></template>', 'x'],
  ['template | html', '<template><li>x</li></template>', '<li>x</li>'],
  ['b', '<div><template shadowrootmode=open><b>shown</b></template></div>', 'shown'],
  ['noscript img@src', '<head><noscript><img src=real.jpg></noscript>', 'real.jpg'],
  ['head > meta@content', '<head><noscript><img src=p.gif></noscript><meta content=a>', 'a'],
  ['svg@viewBox', '<svg viewBox="0 0 1 1"></svg>', '0 0 1 1'],
  ['linearGradient use@xlink:href', '<svg><linearGradient><use xlink:href="#a"/></svg>', '#a'],
  [{ each: 'dt', value: '+ dd b' }, '<dl><dt>a<dd><b>1</b><dt>b<dd>none<dt>c<dd><b>3</b></dl>', ['1', '3']],
  [{ in: 'h2', value: '~ p | all' }, '<p>0<h2>T</h2><p>1<div><p>inner</div><p>2', ['1', '2']],
  [{ in: 'h2', value: 'b, + p | all' }, '<h2><b>T</b></h2><p>1 <b>x</b><p>2', ['T', '1 x']],
  [{ in: 'ul', value: '> li | count' }, '<div><ul><li><ul><li></ul><li></ul></div>', 2],
])('%j finds in %s what a browser does, or what the source has', async (field, body, value) => {
  expect(await read(field, body)).toEqual(value);
});

const FEED =
  '<feed xmlns:g="urn:g"><entry><title><![CDATA[Tea &amp; <b>]]> caf&eacute;</title><link href="/1?a&amp;copy=2"/><pubDate>soon</pubDate><g:price>5 EUR</g:price><summary>&lt;img src="a.jpg"&gt;</summary></entry></feed>';

test.each([
  ['title', 'Tea &amp; <b> café'],
  ['link@href', '/1?a&copy=2'],
  ['entry > pubDate', 'soon'],
  ['//entry/pubDate', 'soon'],
  ['//entry/pubdate', 'soon'],
  ['g\\:price', '5 EUR'],
  ['//entry/child::g:price', '5 EUR'],
  ['summary | select:img | attr:src', 'a.jpg'],
])('%s reads a feed as XML', async (field, value) => {
  expect(await read(field, FEED)).toEqual(value);
});

test('XHTML is HTML, and other XML is known by its content type', async () => {
  expect(await read('tbody td', '<?xml version="1.0"?><html><table><tr><td>A</td></tr></table></html>')).toBe('A');
  const input = { url, body: '<shop><link>L</link></shop>', contentType: 'application/xml' };
  expect((await extractData({ fields: { it: 'link' } }, input)).data.it).toBe('L');
});

test.each([
  ['tr:last-child td | all', TABLE, ['B', '2', null]],
  ['tr:last-child td | all | number', TABLE, [null, 2, null]],
  [{ each: '.r', value: '.c | all' }, '<p class=r><i class=c></i><i class=c>2</i>', [[null, '2']]],
  [{ each: '$', value: { each: '$' } }, '[["A", null, 3]]', [['A', null, 3]]],
  ['$ | nth:2', '["A", null, 3]', 3],
  ['li | all', '<li>A<li><li>C', ['A', 'C']],
])('%j keeps columns in their places, and closes the gaps of other lists', async (field, body, value) => {
  expect(await read(field, body)).toEqual(value);
});

const NESTED_LINKS = '<a class=card href=/1><h2>Kite</h2><a href=/shop>By Mika</a><b>£8</b></a>';

test('a field that matches only in the source is reported, and parser: source reads it', async () => {
  expect(await scraped('.card b', NESTED_LINKS)).toMatchObject({
    data: { it: null },
    problems: [{ path: 'it', message: expect.stringContaining('only in the source') }],
  });
  expect(await scraped('.card b', NESTED_LINKS, { parser: 'source' })).toMatchObject({
    data: { it: '£8' },
    problems: [],
  });
  expect((await scraped('.none', NESTED_LINKS)).problems).toEqual([]);
});

test('a recipe that would fail on the rearranged page reads the source', async () => {
  expect(await scraped({ value: '.card b', required: true }, NESTED_LINKS)).toMatchObject({
    data: { it: '£8' },
    problems: [{ path: 'parser' }],
  });
  const site = siteFromText(
    "name: kites\ndomains: [shop.example]\nfields:\n  listings: {each: a.card, fields: {title: h2, url: '@href', price: b | price}}",
  );
  expect(extractWith(site, { url, body: NESTED_LINKS })).toMatchObject({ outcome: 'ok', listings: [{ price: 8 }] });
});

test.each([
  ['<div>'.repeat(600), 'nested over 512'],
  ['<br>'.repeat(400_001), 'over 400,000'],
])('a page past a limit is an error', async (body, cause) => {
  await expect(read('p', body)).rejects.toThrow(cause);
});

test('a long table with no tbody, and a long list of terms, are read whole', async () => {
  expect(await read('table > tr:nth-child(odd) | count', `<table>${'<tr><td>1'.repeat(3000)}`)).toBe(1500);
  expect(await read({ each: 'dt', value: '+ dd' }, `<dl>${'<dt>a<dd>b'.repeat(20_000)}`)).toHaveLength(20_000);
});
