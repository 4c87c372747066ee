export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export type Clock = () => Date;

export function after(moment: Date, milliseconds: number): Date {
  return new Date(moment.getTime() + milliseconds);
}

/** Whether a wait is still on. One that ends further off than it could ever be long was set by a wrong clock, and is over. */
export function isAhead(until: number | null | undefined, now: number, longestMs: number): boolean {
  return typeof until === 'number' && until > now && until - now <= longestMs + MINUTE;
}

/** Whether something happened less than so long ago. What a wrong clock dated in the future did not. */
export const isRecent = (at: number, now: number, withinMs: number): boolean => isAhead(at + withinMs, now, withinMs);
