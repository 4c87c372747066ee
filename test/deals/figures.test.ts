import fc from 'fast-check';
import { expect, test } from 'vitest';
import { badgeFor } from '../../src/deals/badge.js';
import { summarise } from '../../src/deals/baseline.js';
import { withoutOutliers } from '../../src/deals/history.js';
import { totalsOf } from '../../src/deals/totals.js';
import { Rates } from '../../src/model/rates.js';
import { holds } from '../support/property.js';

const amounts = fc.integer({ min: 1, max: 20_000 });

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
