import fc from 'fast-check';
import { chromium } from 'playwright';
import { expect, test } from 'vitest';
import { findBrowser } from '../../src/crawl/browser/find.js';
import { defineRecipe, extractData } from '../../src/index.js';
import { closedAfterTest } from '../support/scratch.js';

const TAGS = 'div p span b i a ul li dl dt dd table tbody tr td th caption form h2 button'.split(' ');
const STEPS = [' ', ' > ', ' + ', ' ~ '];
const tag = fc.constantFrom(...TAGS);
const piece = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(tag, fc.constantFrom('', ' class=x', ' CLASS="y"', '/')).map((parts) => `<${parts.join('')}>`),
  },
  { weight: 2, arbitrary: tag.map((name) => `</${name}>`) },
  { weight: 3, arbitrary: fc.constantFrom('word', 'a &amp b', '1 < 2', '&pound;5', '<!-- <p> -->', '<img>', '<hr>') },
  // Templates are whole: parse5 lets an unclosed table in one close a table outside it, which Chromium does not.
  { weight: 1, arbitrary: fc.constant('<template><li class=x>word</li></template>') },
);
const compound = fc.oneof(
  fc.constantFrom(...TAGS, 'body'),
  fc.constantFrom('.x', '.y', '*', ':first-child', 'td:last-child', ':nth-child(2)', ':not(.x)'),
);
const selector = fc.tuple(compound, fc.array(fc.tuple(fc.constantFrom(...STEPS), compound), { maxLength: 2 }));

/** Each start tag gets a number, so that an answer names its elements and not only their text. */
const numbered = (pieces) => pieces.map((one, index) => one.replace(/^<(\w+)/, `<$1 n=${index} `)).join('');

test('on untidy HTML, a selector finds what it finds in Chromium', async () => {
  const cases = fc
    .sample(
      fc.tuple(
        fc.constantFrom('<!doctype html>', '<title>t</title>', '<!doctype html><body>'),
        fc.array(piece, { minLength: 8, maxLength: 40 }).map(numbered),
        fc.array(selector, { minLength: 12, maxLength: 12 }),
      ),
      { seed: 21, numRuns: 600 },
    )
    .map(([start, rest, selectors]) => ({
      body: start + rest,
      selectors: selectors.map((parts) => `body ${parts.flat(2).join('')}`),
    }));
  const browser = closedAfterTest(await chromium.launch({ executablePath: await findBrowser('') }));
  const answers = await (await browser.newPage()).evaluate(
    (given) =>
      given.map(({ body, selectors }) => {
        const page = new DOMParser().parseFromString(body, 'text/html');
        const described = (element) => ({
          n: element.getAttribute('n'),
          text: (element.content ?? element).textContent.replace(/\s+/g, ' ').trim() || null,
        });
        return selectors.map((one) => [...page.querySelectorAll(one)].map(described));
      }),
    cases,
  );

  let matched = 0;
  for (const [index, { body, selectors }] of cases.entries()) {
    const fields = Object.fromEntries(selectors.map((each) => [each, { each, fields: { n: '@n', text: '.' } }]));
    const { data } = await extractData(defineRecipe({ fields }), { url: 'https://shop.example/', body });
    for (const [position, one] of selectors.entries()) {
      const theirs = answers[index][position];
      matched += Number(theirs.length > 0);
      // Here a selector that was written against the source keeps its matches, which a browser would deny it.
      if (theirs.length === 0 && /[>+~]/.test(one) && /<table.*<t[rdh]/.test(body)) continue;
      expect(data[one], `${one} in ${body}`).toEqual(theirs);
    }
  }
  expect(matched).toBeGreaterThan(1500);
});
