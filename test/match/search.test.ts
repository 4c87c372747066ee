import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matchListings } from '../../src/index.js';
import { holds } from '../support/property.js';

const priced = (rows) => rows.map(([title, price, more]) => ({ title, price, currency: 'USD', ...more }));
const USUAL = priced([
  ['Nikon FM2 body, chrome', 300],
  ['Nikon FM2 35mm SLR, titanium shutter', 340],
  ['Nikon FM2 black', 320],
  ['Nikon FM2 SLR tested', 280],
]);
/** The verdicts of the rows that are added to the usual ones. */
const among = (rows, options) =>
  matchListings('Nikon FM2', [...USUAL, ...priced(rows)], options)
    .slice(USUAL.length)
    .map(({ verdict }) => verdict);

describe('the whole search is evidence', () => {
  test('a listing that reads like the others is a match at any price', () => {
    expect(among([150, 60, 10].map((price) => ['Nikon FM2 chrome SLR, tested', price]))).toEqual([
      'match',
      'match',
      'match',
    ]);
  });

  test('words that only cheap listings have are cause for doubt, and never for more', () => {
    const rows = [
      ['Nikon FM2 leatherette, tan', 12],
      ['Nikon FM2 leatherette, olive', 14],
    ];
    expect(among(rows)).toEqual(['doubtful', 'doubtful']);
    expect(matchListings('Nikon FM2', [...USUAL, ...priced(rows)]).at(-1).reason).toContain('"leatherette"');
    expect(among([['Nikon FM2 leatherette, tan', 290]])).toEqual(['match']);
  });

  test('a word that may be a detail or the thing sold is settled by the price', () => {
    expect(among([20, 160, 310].map((price) => ['Nikon FM2 original box', price]))).toEqual([
      'other',
      'doubtful',
      'match',
    ]);
  });

  test('an opening bid is not a cheap price', () => {
    expect(among([['Nikon FM2 from an estate clearance', 1, { listingType: 'auction' }]])).toEqual(['match']);
  });

  test('prices in another currency are not compared', () => {
    expect(among([['Nikon FM2 from an estate clearance', 2, { currency: 'BTC' }]])).toEqual(['match']);
  });

  test('sold prices stand in where the search has too few listings to go by', () => {
    const alone = priced([['Nikon FM2 leatherette, tan', 12]]);
    expect(matchListings('Nikon FM2', alone)[0].verdict).toBe('match');
    expect(matchListings('Nikon FM2', alone, { soldPrice: { amount: 300, currency: 'USD' } })[0].verdict).toBe(
      'doubtful',
    );
  });

  test.each(['For parts or not working', 'Als Ersatzteil / defekt', 'Pour pièces détachées', 'ジャンク品'])(
    'the condition "%s" is a broken unit, unless those are accepted',
    (condition) => {
      const rows = [['Nikon FM2 body', 90, { condition }]];
      expect([...among(rows), ...among(rows, { accepts: { broken: true } })]).toEqual(['other', 'match']);
    },
  );

  test('a lot is doubtful, unless lots are accepted', () => {
    const rows = [['Lot of 3 Nikon FM2 bodies', 700]];
    expect([...among(rows), ...among(rows, { accepts: { lots: true } })]).toEqual(['doubtful', 'match']);
  });

  test("a site that translates its titles is believed by the word that recurs in the query's place", () => {
    const titles = ['Лего замок', 'Лего поезд', 'Лего корабль', 'Набор посуды'].map((title) => ({ title }));
    expect(matchListings('lego', titles).map(({ verdict }) => verdict)).toEqual([
      'match',
      'match',
      'match',
      'doubtful',
    ]);
  });
});

describe('corrections', () => {
  const rows = [
    ['Nikon FM2 Lapita commemorative', 250],
    ['Nikon FM2 Lapita, boxed', 260],
    ['Nikon FM2 chrome', 270],
  ];

  test('"Not this" reaches the titles that share what set it apart', () => {
    expect(among(rows, { examples: [{ title: rows[0][0], wanted: false }] })).toEqual(['other', 'doubtful', 'match']);
  });

  test('"This is it" clears the same fault elsewhere, and no other', () => {
    const faulty = [
      ['Nikon FM2N chrome', 300],
      ['Nikon FM2N black body', 310],
      ['Nikon FM2T', 900],
      ['Nikon FM2N for parts', 80],
    ];
    expect(among(faulty, { examples: [{ title: faulty[0][0], wanted: true }] })).toEqual([
      'match',
      'match',
      'other',
      'other',
    ]);
  });

  test('"Not this" learns nothing from a word that the right listings share, however few they are', () => {
    const titles = ['Gradius Famicom, nice', 'Gradius Famicom boxed'].map((title) => ({ title }));
    const judged = matchListings('Gradius', titles, { examples: [{ title: titles[0].title, wanted: false }] });
    expect(judged.map(({ verdict }) => verdict)).toEqual(['other', 'match']);
  });

  test('of two for one title the later holds', () => {
    const examples = [false, true].map((wanted) => ({ title: rows[0][0], wanted }));
    expect(among(rows, { examples })).toEqual(['match', 'match', 'match']);
  });

  test('refusing one listing with a plain title leaves its namesakes alone', () => {
    const twins = ['a', 'b'].map((key) => ['Nikon FM2', 200, { key }]);
    expect(among(twins, { examples: [{ title: 'Nikon FM2', wanted: false, listing: 'a' }] })).toEqual([
      'other',
      'match',
    ]);
  });
});

test('any text is judged, in order, and a title that is the query is a match', () => {
  const words = fc.constantFrom(
    'RTX',
    '3080',
    'ツインビー',
    'の',
    '箱',
    '用',
    'Ⅱ',
    'case',
    'for',
    'no',
    'FX-77',
    '★',
    'ps5',
    'only',
    '+',
    '64GB',
    'junk',
    'Pro',
  );
  const text = fc.array(words, { minLength: 1 }).map((parts) => parts.join(' '));
  holds(text, fc.string({ unit: 'grapheme' }), (query, other) => {
    const [own, ...rest] = matchListings(query, [{ title: query }, { title: other }, { title: '' }]);
    expect(own).toEqual({ verdict: 'match', reason: null });
    expect(
      [...rest, ...matchListings(other, [{ title: query }])].map(
        ({ verdict, reason }) => (verdict === 'match') === !reason,
      ),
    ).toEqual([true, true, true]);
  });
});

test('a listing with no title is refused by name', () => {
  expect(() => matchListings('x', [{ name: 'x' }])).toThrow('needs a title');
});
