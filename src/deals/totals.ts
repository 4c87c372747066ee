import type { Spend } from '../model/item.js';
import { type Money, rounded } from '../model/money.js';
import type { Rates } from '../model/rates.js';

export interface Totals {
  spend: Money;
  pricedItems: number;
  saved: Money;
  savingItems: number;
  /** Kept apart from the sums, for want of a rate. */
  unconverted: Spend[];
}

/** Adds the active items' best prices, and what they save against their averages, in one currency. */
export function totalsOf(spends: readonly Spend[], currency: string, rates: Rates): Totals {
  const known = spends.filter(({ total }) => rates.convert(total, currency));
  const sum = (part: (spend: Spend) => number): number => known.reduce((total, spend) => total + part(spend), 0);
  const inCurrency = (part: 'total' | 'saved'): Money =>
    rounded({ amount: sum((spend) => rates.convert(spend[part], currency)?.amount ?? 0), currency });
  return {
    spend: inCurrency('total'),
    pricedItems: sum(({ items }) => items),
    saved: inCurrency('saved'),
    savingItems: sum(({ savingItems }) => savingItems),
    unconverted: spends.filter((spend) => !known.includes(spend)),
  };
}
