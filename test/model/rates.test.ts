import { expect, test } from 'vitest';
import { Rates } from '../../src/model/rates.js';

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
