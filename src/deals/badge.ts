import type { ItemInput } from '../model/item.js';
import type { Money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import type { Baseline } from './baseline.js';

const BELOW_AVERAGE_PERCENT = 10;

export interface Badge {
  kind: 'all-time-low' | 'below-average' | 'below-target';
  text: string;
  /** The prices that it was measured against. */
  basis: Baseline['basis'] | null;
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

/** `total` is given when the item compares by total cost. */
export function badgeOf(
  price: Money,
  total: Money | null,
  item: ItemInput,
  baseline: Baseline | null,
  rates: Rates,
): Badge | null {
  const factor = rates.factorsTo(item.currency).get(price.currency);
  const cost = rates.convert(total ?? price, item.currency)?.amount;
  if (factor === undefined || cost === undefined) return null;
  return badgeFor(price.amount * factor, baseline, item.targetPrice ? { cost, amount: item.targetPrice } : null);
}
