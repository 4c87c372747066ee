import { ENOUGH_SALES } from './baseline.js';

/** With fewer asking prices than this, their spread says nothing. */
const ENOUGH_ASKING = 3;

export interface SuggestedTarget {
  amount: number;
  /** `best` is a tenth under the lowest asking price. */
  basis: 'sold' | 'asking' | 'best';
  count: number;
}

/**
 * A price that is good, and that turns up: the lower quartile of what has sold. Sellers ask more than buyers pay, so
 * among asking prices it is the lowest tenth. All amounts are in one currency.
 */
export function suggestTarget(sold: readonly number[], asking: readonly number[]): SuggestedTarget | null {
  const at = (amounts: readonly number[], share: number): number =>
    amounts.toSorted((a, b) => a - b)[Math.floor((amounts.length - 1) * share)] ?? 0;
  const [basis, count, exact] =
    sold.length >= ENOUGH_SALES
      ? (['sold', sold.length, at(sold, 0.25)] as const)
      : asking.length >= ENOUGH_ASKING
        ? (['asking', asking.length, at(asking, 0.1)] as const)
        : (['best', asking.length, at(asking, 0) * 0.9] as const);
  return exact >= 1 ? { amount: roundFigure(exact), basis, count } : null;
}

/** To a figure that a person would type, within 5%. */
function roundFigure(amount: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(amount));
  const step = magnitude / (magnitude >= 100 && amount < 3 * magnitude ? 20 : 10);
  return Number((Math.round(amount / step) * step).toPrecision(3));
}
