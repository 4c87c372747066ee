import type { PriceCount } from '../model/history.js';

/** Fewer sales than this say too little, and asking prices are used. */
const ENOUGH_SALES = 5;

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
