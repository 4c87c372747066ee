import type { PriceCount, PriceCounts } from '../model/history.js';
import { glitchTest, medianOf } from './glitches.js';

/** Fewer sales than this say too little, and asking prices are used. */
export const ENOUGH_SALES = 5;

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
  return {
    basis,
    count,
    lowest: first.amount,
    highest: last.amount,
    median: medianOf(counts),
    mean: sum((price) => price.amount * price.count) / count,
    recentMean: recentCount < 2 ? null : sum((price) => price.amount * price.recentCount) / recentCount,
  };
}

export interface Baselines {
  sold: Baseline | null;
  asking: Baseline | null;
  /** The one that badges and savings use. */
  chosen: Baseline | null;
}

export function baselinesOf(prices: PriceCounts): Baselines {
  const isGlitch = glitchTest(prices.asking);
  const sold = summarise('sold', prices.sold);
  const asking = summarise(
    'asking',
    prices.asking.filter(({ amount }) => !isGlitch(amount)),
  );
  return { sold, asking, chosen: sold && sold.count >= ENOUGH_SALES ? sold : asking };
}

/** The median sale, if there are enough to go by. */
export function usualSoldPrice(prices: PriceCounts): number | undefined {
  const { chosen } = baselinesOf(prices);
  return chosen?.basis === 'sold' ? chosen.median : undefined;
}
