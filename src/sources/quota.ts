/** Counts things that are limited for each day. */
export interface Quota {
  /** Uses one of the day's allowance. False if none is left. */
  take(name: string, day: string, limit: number): Promise<boolean>;
}

/** For a command with no database. */
export function memoryQuota(): Quota {
  const used = new Map<string, number>();
  return {
    async take(name, day, limit) {
      const count = (used.get(name + day) ?? 0) + 1;
      used.set(name + day, count);
      return count <= limit;
    },
  };
}
