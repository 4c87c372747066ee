import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newsOf } from '../../src/deals/alert-rules.js';
import { badgeFor } from '../../src/deals/badge.js';
import { summarise } from '../../src/deals/baseline.js';
import { withoutOutliers } from '../../src/deals/history.js';
import { totalsOf } from '../../src/deals/totals.js';
import { listingSchema } from '../../src/extract/listings.js';
import { itemValues, readItem } from '../../src/items/form.js';
import { matchConfidence } from '../../src/match/confidence.js';
import { Rates } from '../../src/model/rates.js';
import { isLegalTopic, suggestTopic } from '../../src/text/topic.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 500 });
const now = new Date('2026-10-01T12:00:00Z');
const amounts = fc.integer({ min: 1, max: 20_000 });

/** The kinds of news that one listing gives over several polls. */
function replay(polls) {
  const item = readItem({ name: 'a', query: 'a', target: '60' }, 'USD');
  let previous;
  return polls.map(({ yen = 150, ...fields }) => {
    const listing = listingSchema.parse({
      site: 'ebay',
      id: '1',
      title: 'a',
      url: 'https://a.example',
      currency: 'JPY',
      ...fields,
    });
    const rules = {
      item,
      now,
      fees: {},
      dropPercent: 5,
      endingSoonMinutes: 15,
      rates: new Rates([{ from: 'USD', to: 'JPY', rate: yen }]),
    };
    const { news, memory } = newsOf({ listing }, previous, { since: now, isOneListing: false }, rules);
    previous = { ...memory, listing };
    return news?.kind;
  });
}

test.each([
  ['RTX 3080', 'MSI GeForce RTX3080 10GB'],
  ['ＲＴＸ　３０８０', 'rtx-3080'],
  ['グラディウス', 'FC ぐらでぃうす 箱説付'],
  ['ツインビー', '【動作品】ﾂｲﾝﾋﾞｰFC'],
  ['ファミコングラディウス', 'グラディウス ファミコン ソフト'],
  ['遊戯王カード', '遊戯王 初期 カード'],
  ['gradius 2', 'Gradius II Famicom'],
  ['グラディウスⅡ', 'グラディウス2'],
  ['twin bee', 'TwinBee'],
  ['ツインビー ファミコン', 'FC ツインビー 箱説付'],
  ['PS5', 'PlayStation 5'],
  ['004/102 charizard', 'Charizard 4/102'],
  ['4988602000000', 'グラディウス'],
  ['spiderman comics', 'Spider-Man Comic'],
  ['pokemon -proxy', 'Pokémon cards'],
  ['the legend of zelda', 'Zelda Legend'],
  ['gradius (famicom, nes)', 'Gradius NES'],
])('"%s" fully matches "%s"', (query, title) => {
  expect(matchConfidence(query, title)).toBe(1);
});

test.each([
  ['Nvidia GeForce RTX 3080', 'Nvidia GeForce RTX 3060'],
  ['RTX 3080', 'RTX 30800'],
  ['RTX 3080', 'RTX 30 80'],
  ['GeForce RTX 3080 Ti', 'GeForce RTX 3080'],
  ['gradius II', 'Gradius III'],
  ['パロディウス', 'グラディウス'],
  ['nes', 'Sega Genesis'],
  ['Final Fantasy X', 'Final Fantasy XIII'],
  ['PS5', 'PlayStation 4'],
])('"%s" does not match "%s"', (query, title) => {
  expect(matchConfidence(query, title)).toBeLessThan(0.6);
});

test('any text matches itself, and any score is between 0 and 1', () => {
  const words = fc.array(
    fc.constantFrom('RTX', '3080', 'ツインビー', 'の', '箱', 'Ⅱ', 'é', 'FX-77', '★', 'カード', 'ps5', 'the'),
    { minLength: 1 },
  );
  holds(words, fc.constantFrom(' ', '', '　'), fc.string({ unit: 'grapheme' }), (parts, gap, other) => {
    expect(matchConfidence(parts.join(gap), parts.join(gap))).toBe(1);
    expect(Math.abs(matchConfidence(other, parts.join(gap)) - 0.5)).toBeLessThanOrEqual(0.5);
  });
});

test('a listing alerts if and only if it ever meets the target, and each later alert is at least 5% cheaper', () => {
  holds(fc.array(amounts), (prices) => {
    const kinds = replay(prices.map((price) => ({ price })));
    const alerted = prices.filter((_, index) => kinds[index]);
    expect(alerted[0]).toBe(prices.find((price) => price <= 9000));
    for (const [index, price] of alerted.slice(1).entries())
      expect(price).toBeLessThanOrEqual(alerted[index] * 0.95 + 1e-9);
  });
});

test('however the rate moves, one price alerts at most once and never as a drop', () => {
  holds(amounts, fc.array(fc.integer({ min: 50, max: 300 })), (price, rates) => {
    expect([[], ['target']]).toContainEqual(replay(rates.map((yen) => ({ price, yen }))).filter(Boolean));
  });
});

test('no bid alerts before the last minutes', () => {
  holds(amounts, fc.integer({ min: 16, max: 20_000 }), (price, minutes) => {
    expect(
      replay([{ price, listingType: 'auction', endsAt: new Date(+now + minutes * 60_000).toISOString() }]),
    ).toEqual([undefined]);
  });
});

test('rates convert through the euro, a manual one wins and can add a currency, and a missing one gives null', () => {
  const rates = new Rates(
    [
      { from: 'USD', to: 'JPY', rate: 100 },
      { from: 'USD', to: 'TWD', rate: 32 },
    ],
    { USD: 1.25, JPY: 200, GBP: 0.5 },
  );
  const convert = (amount, currency, to) => rates.convert({ amount, currency }, to)?.amount;
  expect([
    convert(100, 'JPY', 'USD'),
    convert(1, 'USD', 'JPY'),
    convert(10, 'GBP', 'USD'),
    convert(80, 'TWD', 'GBP'),
    convert(1, 'KRW', 'USD'),
  ]).toEqual([1, 100, 25, 1, undefined]);
});

test('a currency with no rate is left out of the totals and named', () => {
  const spend = (amount, currency) => ({
    total: { amount, currency },
    items: 1,
    saved: { amount: amount / 10, currency },
    savingItems: 1,
  });
  expect(
    totalsOf(
      [spend(10, 'USD'), spend(1500, 'JPY'), spend(9000, 'KRW')],
      'USD',
      new Rates([{ from: 'USD', to: 'JPY', rate: 150 }]),
    ),
  ).toMatchObject({
    spend: { amount: 20 },
    saved: { amount: 2 },
    pricedItems: 2,
    unconverted: [{ total: { currency: 'KRW' } }],
  });
});

test.each([
  [40, [40, 50, 60], 'All-time low'],
  [45, [40, 50, 60], '10% below 30-day avg'],
  [46, [40, 50, 60], '8% below target'],
  [40, [40], '20% below target'],
  [50, [50, 50, 50], undefined],
])('%d against %j and a target of 50 is "%s"', (price, history, text) => {
  const counts = [...new Set(history)].map((amount) => {
    const count = history.filter((other) => other === amount).length;
    return { amount, count, recentCount: count };
  });
  expect(badgeFor(price, summarise('asking', counts), { cost: price, amount: 50 })?.text).toBe(text);
});

test('leaving out outliers keeps at least half', () => {
  holds(fc.array(amounts), (sales) => {
    const kept = withoutOutliers(sales, (amount) => amount);
    expect(kept.length).toBeGreaterThanOrEqual(sales.length / 2);
  });
  expect(withoutOutliers([3, 40, 41, 45, 60, 400], (amount) => amount)).toEqual([40, 41, 45, 60]);
});

test('any name gives a legal topic', () => {
  holds(fc.string({ unit: 'grapheme', maxLength: 200 }), (name) => isLegalTopic(suggestTopic(name, 'veola')));
  expect([suggestTopic('ツインビー', 'veola'), suggestTopic('Pokémon Red', 'veola')]).toEqual([
    'veola',
    'veola-pokemon-red',
  ]);
});

test('an item comes back the same from its own form values', () => {
  const item = readItem(
    {
      name: 'ツインビー',
      query: 'a',
      query_mercari: 'b',
      target: '1.2500',
      currency: 'kwd',
      excluded_words: 'x, y z',
      marketplace_ebay: 'www.ebay.de',
      fallback: 'apify',
    },
    'USD',
  );
  expect(readItem(itemValues(item), 'EUR')).toEqual(item);
});
