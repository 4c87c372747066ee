import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extractData, matchListings, parseRecipe, VeolaError } from '../../src/index.js';
import { parseDate, parseDuration } from '../../src/text/dates.js';
import { addressIn } from '../../src/text/form.js';
import { parseLonePrice, parseMarkedPrice, parsePrice } from '../../src/text/price.js';
import { readTable } from '../../src/text/table.js';
import { readTypedAmount } from '../../src/text/typed-amount.js';
import { decodeUserFile } from '../../src/text/user-file.js';
import { splitWords } from '../../src/text/word-list.js';

const PAGE = { url: 'https://shop.example/', body: '<ul><li><a href="/a">Kettle</a> <b>$12.50</b></ul>' };

/** Each parser, with the pieces that its language is made of. */
const PARSERS = {
  prices: [
    (text) => [parsePrice, parseLonePrice, parseMarkedPrice].map((parse) => parse(text)),
    ['1', '0', '.', ',', ' ', '$', '€', 'US', '円', '万', '-', 'kr', "'", 'a'],
  ],
  'typed amounts': [(text) => readTypedAmount(text, 'USD'), ['1', '.', ',', ' ', '$', "'", '万', 'a']],
  dates: [
    (text) => [parseDate(text), parseDuration(text)],
    ['1', '2026', '-', '/', '.', ' ', 'Oct', 'de ', '年', 'h', 'a'],
  ],
  CSV: [
    (text) => readTable(`name\n${text}`, (heading) => heading === 'name', 'name'),
    ['a', ',', ';', '"', '""', '\n', '\r', ' ', "'", '='],
  ],
  'word lists': [splitWords, ['a', ',', '"', '""', ' ', '、', '\n']],
  'the field language': [
    (text) => extractData(parseRecipe(JSON.stringify({ fields: { value: text } })), PAGE),
    [
      'a',
      'b',
      ' ',
      '|',
      '@',
      'href',
      ':',
      '"',
      "'",
      '(',
      ')',
      '[',
      ']',
      '$',
      '.',
      ',',
      '\\',
      '>',
      '*',
      'price',
      'match',
      'nth',
      'xpath',
      '0',
    ],
  ],
  addresses: [addressIn, ['https://', 'a', '.', '/', '?', '=', '#', ' ', ':', '%', ')', '-', 'www.', '1']],
  encodings: [
    (text) => decodeUserFile(Buffer.from(text, 'latin1')),
    ['a', '\n', '\xe9', '\x83', '\xb0', '\xff', '\0', ' '],
  ],
  titles: [(text) => matchListings(text, [{ title: text }]), ['a', '1', ' ', 'case', '用', 'ア', '(', ',', '-', '"']],
};

async function givesValueOrTypedError(parse, text) {
  const failure = await (async () => parse(text))().then(
    () => null,
    (error) => error,
  );
  if (failure) expect(failure, JSON.stringify(text.slice(0, 80))).toBeInstanceOf(VeolaError);
}

describe.each(Object.keys(PARSERS))('%s', (name) => {
  const [parse, pieces] = PARSERS[name];
  const piece = fc.constantFrom(...pieces);
  const check = (text, numRuns) =>
    fc.assert(
      fc.asyncProperty(text, (input) => givesValueOrTypedError(parse, input)),
      { seed: 16, numRuns, endOnFailure: true },
    );

  test('any input gives a value or a typed error', () =>
    check(
      fc.oneof(
        fc.array(piece).map((parts) => parts.join('')),
        fc.string({ unit: 'binary' }),
      ),
      1000,
    ));

  // At this length a quadratic parser is far past the test's time limit.
  test('so does a short pattern repeated to 100,000 characters', () => {
    const repeated = fc
      .tuple(piece, fc.array(piece, { minLength: 1, maxLength: 2 }), piece)
      .map(([start, parts, end]) => {
        const unit = parts.join('');
        return start + unit.repeat(100_000 / unit.length) + end;
      });
    return check(repeated, 25);
  });
});
