import type { PriceCount } from '../store/history.js';

/** Fewer sales than this say too little, and asking prices are used. */
const ENOUGH_SALES = 5;
const BELOW_AVERAGE_PERCENT = 10;

/** What an item usually costs, in the item's currency. */
export interface Baseline {
  basis: 'sold' | 'asking';
  count: number;
  lowest: number;
  highest: number;
  median: number;
  mean: number;
  /** Of the last 30 days. Null with fewer than two prices in them. */
  recentMean: number | null;
}

export interface Badge {
  kind: 'all-time-low' | 'below-average' | 'below-target';
  text: string;
  /** The prices that it was measured against. */
  basis: Baseline['basis'] | null;
}

/** `counts` is sorted by amount. */
export function summarise(basis: Baseline['basis'], counts: readonly PriceCount[]): Baseline | null {
  const [first, last] = [counts[0], counts.at(-1)];
  if (!first || !last) return null;
  const sum = (part: (price: PriceCount) => number): number => counts.reduce((total, price) => total + part(price), 0);
  const [count, recentCount] = [sum((price) => price.count), sum((price) => price.recentCount)];
  const amountAt = (position: number): number => {
    let passed = 0;
    for (const price of counts) {
      passed += price.count;
      if (passed > position) return price.amount;
    }
    return last.amount;
  };
  return {
    basis,
    count,
    lowest: first.amount,
    highest: last.amount,
    median: (amountAt(Math.floor((count - 1) / 2)) + amountAt(Math.floor(count / 2))) / 2,
    mean: sum((price) => price.amount * price.count) / count,
    recentMean: recentCount < 2 ? null : sum((price) => price.amount * price.recentCount) / recentCount,
  };
}

export function chooseBaseline(sold: Baseline | null, asking: Baseline | null): Baseline | null {
  return sold && sold.count >= ENOUGH_SALES ? sold : asking;
}

/**
 * The one best thing to be said of a price. `amount` is set against the baseline, which holds
 * no shipping, and `cost` against the target, since an item may compare by total cost.
 */
export function badgeFor(
  amount: number,
  baseline: Baseline | null,
  target: { cost: number; amount: number } | null,
): Badge | null {
  const percentBelow = (value: number, mark: number): number => Math.round((1 - value / mark) * 1e8) / 1e6;
  if (baseline) {
    const { basis, count, lowest, highest, recentMean } = baseline;
    // A price that has never been anything else is not a low. The slack is for rounding in conversions.
    if (count > 1 && amount <= lowest * 1.0001 && highest > amount * 1.0001)
      return { kind: 'all-time-low', text: 'All-time low', basis };
    const below = recentMean ? percentBelow(amount, recentMean) : 0;
    if (below >= BELOW_AVERAGE_PERCENT)
      return { kind: 'below-average', text: `${Math.round(below)}% below 30-day avg`, basis };
  }
  const below = target ? Math.round(percentBelow(target.cost, target.amount)) : 0;
  return below >= 1 ? { kind: 'below-target', text: `${below}% below target`, basis: null } : null;
}

/**
 * Leaves out sales far from the rest, such as an empty box or a lot of ten. Prices spread by
 * ratio, so this measures in logarithms: over three robust deviations, and over a factor of two.
 */
export function withoutOutliers<Sale>(sales: readonly Sale[], amountOf: (sale: Sale) => number): Sale[] {
  if (sales.length < 4) return [...sales];
  const median = (values: number[]): number => {
    const sorted = values.toSorted((a, b) => a - b);
    return ((sorted[Math.floor((sorted.length - 1) / 2)] ?? 0) + (sorted[Math.floor(sorted.length / 2)] ?? 0)) / 2;
  };
  const middle = median(sales.map((sale) => Math.log(amountOf(sale))));
  const distance = (sale: Sale): number => Math.abs(Math.log(amountOf(sale)) - middle);
  const reach = Math.max(3 * 1.4826 * median(sales.map(distance)), Math.LN2);
  return sales.filter((sale) => distance(sale) <= reach);
}
