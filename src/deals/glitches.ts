import type { PriceCount } from '../model/history.js';

/** A slipped decimal point is a factor of ten, and no ordinary sale is. */
const ABSURD_FACTOR = 9.9;

export function isAbsurd(amount: number, usual: number): boolean {
  return amount * ABSURD_FACTOR <= usual || usual * ABSURD_FACTOR <= amount;
}

/** `counts` is sorted by amount. */
export function medianOf(counts: readonly PriceCount[]): number {
  const count = counts.reduce((total, price) => total + price.count, 0);
  const amountAt = (position: number): number => {
    let passed = 0;
    for (const price of counts) {
      passed += price.count;
      if (passed > position) return price.amount;
    }
    return 0;
  };
  return (amountAt(Math.floor((count - 1) / 2)) + amountAt(Math.floor(count / 2))) / 2;
}

/** Tells the prices that are out of all proportion to an item's history. With under three there is no telling. */
export function glitchTest(counts: readonly PriceCount[]): (amount: number) => boolean {
  const median = medianOf(counts);
  const isLongEnough = counts.reduce((total, price) => total + price.count, 0) >= 3;
  // What is stored was read twice, so a round nine tenths off is taken for a clearance.
  return (amount) => isLongEnough && (amount * 10 < median || median * 10 < amount);
}
