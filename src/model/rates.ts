import { type Money, rounded } from './money.js';

/** One unit of `from` is worth `rate` of `to`. */
export interface Rate {
  from: string;
  to: string;
  rate: number;
}

/** Converts between currencies. A manual rate wins over the daily ones, and can add a currency that they lack. */
export class Rates {
  private readonly cache = new Map<string, ReadonlyMap<string, number>>();

  constructor(
    private readonly manual: readonly Rate[] = [],
    private readonly perEuro: Record<string, number> = {},
  ) {}

  /** Null when there is no rate. Nothing is ever compared or summed across that gap. */
  convert({ amount, currency }: Money, to: string): Money | null {
    const factor = this.factorsTo(to).get(currency);
    return factor === undefined ? null : rounded({ amount: amount * factor, currency: to });
  }

  /** What one unit of each known currency is worth in `target`. */
  factorsTo(target: string): ReadonlyMap<string, number> {
    const factors = this.cache.get(target) ?? this.spread(target);
    this.cache.set(target, factors);
    return factors;
  }

  private spread(target: string): Map<string, number> {
    const daily = Object.entries(this.perEuro).map(([to, rate]) => ({ from: 'EUR', to, rate }));
    const rates = [...this.manual, ...daily];
    const factors = new Map([[target, 1]]);
    const reachesFurther = ({ from, to }: Rate): boolean => factors.has(from) !== factors.has(to);
    // Starting from the top each time lets a manual rate claim a currency before a daily one can.
    for (let next = rates.find(reachesFurther); next; next = rates.find(reachesFurther)) {
      const known = factors.get(next.to);
      if (known === undefined) factors.set(next.to, (factors.get(next.from) ?? 0) / next.rate);
      else factors.set(next.from, known * next.rate);
    }
    return factors;
  }
}
