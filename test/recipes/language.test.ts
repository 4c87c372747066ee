import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { FILTERS } from '../../src/extract/filters/index.js';
import {
  cleanHtml,
  createHtmlCleaner,
  defineRecipe,
  extractData,
  parseRecipe,
  RecipeError,
  VeolaError,
} from '../../src/index.js';

const url = 'https://shop.example/';
const now = new Date('2026-01-10T12:00:00Z');
const read = async (field, body) =>
  (await extractData(defineRecipe({ fields: { it: field } }), { url, body, now })).data.it;

test.each([
  [
    'fields:\n  a:\n    each: li\n    fields:\n      b: b | prise',
    'fields.a.b: There is no filter "prise". Did you mean "price"?',
  ],
  ['fields:\n  a: {each: li, feilds: {}}', 'fields.a: feilds is not a known key. Did you mean "fields"?'],
  ['fields:\n  a: "p:nonsense"', 'fields.a: "p:nonsense" is not a CSS selector'],
  ['fields:\n  a: //p[', 'fields.a: A closing ] is missing'],
  ['fields:\n  a: p | match:(a)\\1', 'not a pattern that RE2 accepts'],
  ['fields:\n  a: #id', 'Put "#id" in quotes'],
  ['fields:\n  a: {template: "{b}"}', 'names "b", which is not a field beside it'],
  ['fields:\n  a: !!js/function "() => 1"', 'not valid YAML'],
  ['fields: {a: p}\nfilters: {run: code}', 'only in TypeScript'],
  ['fields: {a: p}\npaging: {limit: 2}', 'paging needs exactly one of'],
  ['fields: &loop\n  a: {fields: *loop}', 'nested over'],
  ['fields:\n\ta: p', 'line 2'],
  ['', 'must be a table'],
])('%j is refused with the file, the place and the cause', (text, cause) => {
  expect(() => parseRecipe(text, 'shop.yaml')).toThrow(/^shop\.yaml: [^\n]+$/);
  expect(() => parseRecipe(text, 'shop.yaml')).toThrow(cause);
});

test('any string gives a recipe that runs, or a clear error', async () => {
  const pieces = [
    'p',
    '.a',
    '@',
    '@href',
    '|',
    ' | ',
    ':',
    ',',
    '"',
    "'",
    '(',
    ')',
    '[',
    ']',
    '$',
    '$.a',
    '//',
    '*',
    '\\',
    '1',
    '-1',
    '=',
    '>',
    '$1',
    'constructor',
    ...Object.keys(FILTERS).map((name) => ` | ${name}`),
  ];
  const sources = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join('')),
  );
  const property = fc.asyncProperty(sources, async (source) => {
    const outcome = await read(source, '<p class=a href=x style="a:b">{"a": [1]} 2 <b>x</b></p><p>').then(
      (value) => JSON.stringify(value),
      (error) => error,
    );
    if (typeof outcome === 'string') return;
    expect(outcome).toBeInstanceOf(VeolaError);
    expect(outcome.message).toMatch(/\bit: \S/);
  });
  await fc.assert(property, { seed: 7, numRuns: 4000 });
});

test('a pattern that would backtrack for ever ends', async () => {
  expect(await read('p | test:^(a+)+$', `<p>${'a'.repeat(50_000)}!</p>`)).toBe(false);
});

test('a bad row is reported with its place and reason, and a missing required field fails the page', async () => {
  const recipe = parseRecipe(
    '{\n\t"fields": {"rows": {"each": "li", "required": true, "fields": {"n": {"value": "b | number", "required": true}}}}}',
  );
  expect(await extractData(recipe, { url, body: '<li><b>1</b><li><li><b>3</b>' })).toMatchObject({
    data: { rows: [{ n: 1 }, { n: 3 }] },
    problems: [{ path: 'rows[1].n', message: expect.stringContaining('required') }],
  });
  await expect(extractData(recipe, { url, body: '<p>' })).rejects.toMatchObject({
    name: 'ScrapeError',
    outcome: 'unreadable',
  });
});

test('dropping children for one field leaves them for the next', async () => {
  expect(await read({ fields: { a: 'p | drop:b | html', b: 'p' } }, '<p>é<b>y</b></p>')).toEqual({ a: 'é', b: 'éy' });
});

test('a JSON response is read by path', async () => {
  expect(await read({ each: '$.hits', fields: { cost: '$.cost | price:EUR' } }, '{"hits": [{"cost": 1.299}]}')).toEqual(
    [{ cost: { amount: 1.299, currency: 'EUR' } }],
  );
});

test.each([
  ['number', '-1,234.5 kg', -1234.5],
  ['number', '3M followers', 3e6],
  ['number', '5 m', 5],
  ['number:","', '1.250', 1250],
  ['size', '1,5 KiB', 1536],
  ['date:"",de', 'vor 2 Stunden', '2026-01-10T10:00:00Z'],
  ['date:"",ja', '3日前', '2026-01-07T12:00:00Z'],
  ['date', 'Posted yesterday', '2026-01-09T12:00:00Z'],
  ['date:"d MMMM yyyy HH:mm",fr,Europe/Paris', '2 août 2025 09:30', '2025-08-02T09:30:00+02:00'],
  ['date', 'soon', null],
])('%s reads "%s"', async (filter, text, value) => {
  expect(await read(`p | ${filter}`, `<p>${text}</p>`)).toBe(value);
});

test('a Standard Schema checks and reshapes the data', async () => {
  const recipe = defineRecipe({ fields: { n: 'p' }, schema: z.object({ n: z.coerce.number().max(5) }) });
  expect((await extractData(recipe, { url, body: '<p>4</p>' })).data).toEqual({ n: 4 });
  await expect(extractData(recipe, { url, body: '<p>9</p>' })).rejects.toThrow(/does not fit the schema: n: /);
  expect(() => defineRecipe({ fields: {} })).toThrow(RecipeError);
});

test('the cleaner takes out comments, tracking and dataless scripts, however the stream is cut', async () => {
  const kept = '<script>window.state = {"price": 1}</script><p class=a>A &amp; B</p>';
  const page = `<!-- note --><script>gtag({"a": 1})</script><script src=a.js></script><img width=1 height=1 src=p.gif><a onclick="x()" href="/a?utm_source=b&c=d">${kept}`;
  const stream = createHtmlCleaner();
  for (const character of page) stream.write(character);
  expect((await stream.end().toArray()).join('')).toBe(`<a href="/a?c=d">${kept}`);
  expect(await cleanHtml(page, { scripts: 'none' })).not.toContain('script');
});

test('the types are inferred as test/recipes/types.ts asserts', () => {
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  expect(
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, 'test/recipes/types.ts'], {
      encoding: 'utf8',
    }),
  ).toBe('');
});

test('a no-break space in a selector is a space', async () => {
  expect(await read('p\u00A0b', '<p><b>found</b></p>')).toBe('found');
});
