import { SECOND } from '../model/time.js';

/** The wait that a Retry-After header asks for, in milliseconds. It holds seconds or a date. */
export function retryAfterMs(header: string | null | undefined, now: Date): number | null {
  if (!header) return null;
  const wait = /^\d+(\.\d+)?$/.test(header.trim()) ? Number(header) * SECOND : Date.parse(header) - now.getTime();
  return Number.isNaN(wait) ? null : Math.max(0, wait);
}
