import type { LookBudget } from '../../model/look.js';
import { isAhead } from '../../model/time.js';

const SLOWEST = 32;
/** Slowing down is quick and speeding up is gradual, so that a site's limit is not met again at once. */
const RECOVERY = 0.8;

/** How long until the domain may be looked at. */
export function waitOf(budget: LookBudget | null, gapMs: number, now: Date): number {
  if (!budget) return 0;
  const wait = gapMs * budget.slowdown;
  const until = budget.spentAt.getTime() + wait;
  return isAhead(until, now.getTime(), wait) ? until - now.getTime() : 0;
}

export function spent(budget: LookBudget | null, wasRefused: boolean, now: Date): LookBudget {
  const slowdown = budget?.slowdown ?? 1;
  return { spentAt: now, slowdown: wasRefused ? Math.min(2 * slowdown, SLOWEST) : Math.max(RECOVERY * slowdown, 1) };
}
