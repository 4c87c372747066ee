/** Counts things that are limited for each day or month. */
export interface Quota {
  /** Adds to the period's count, which starts at 0 in a new period, and gives the sum. */
  add(name: string, period: string, amount: number): Promise<number>;
}

/** Uses one of the day's allowance. False if none is left. */
export async function takeOne(quota: Quota, name: string, day: string, limit: number): Promise<boolean> {
  return (await quota.add(name, day, 1)) <= limit;
}

/** For a command with no database. */
export function memoryQuota(): Quota {
  const used = new Map<string, number>();
  return {
    async add(name, period, amount) {
      const sum = (used.get(name + period) ?? 0) + amount;
      used.set(name + period, sum);
      return sum;
    },
  };
}
