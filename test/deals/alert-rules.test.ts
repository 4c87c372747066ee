import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newsOf } from '../../src/deals/alert-rules.js';
import { listingSchema } from '../../src/extract/listings.js';
import { readItem } from '../../src/items/form.js';
import { Rates } from '../../src/model/rates.js';
import { holds } from '../support/property.js';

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

test('a listing alerts if and only if it ever meets the target, and each later alert of one sale is at least 5% cheaper', () => {
  holds(fc.array(amounts), (prices) => {
    const kinds = replay(prices.map((price) => ({ price })));
    const alerted = prices.filter((_, index) => kinds[index]);
    expect(alerted[0]).toBe(prices.find((price) => price <= 9000));
    let mark = Infinity;
    for (const [index, price] of prices.entries()) {
      if (kinds[index]) expect(price).toBeLessThanOrEqual(mark * 0.95 + 1e-9);
      mark = kinds[index] ? price : price >= 9440 ? Infinity : mark;
    }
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
