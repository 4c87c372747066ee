import { DAY, HOUR, isAhead, SECOND } from '../../model/time.js';
import type { DomainSettings } from '../settings.js';

const MAX_COOL_DOWN = 6 * HOUR;
const MAX_REQUESTED_PAUSE = DAY;

/**
 * A domain's circuit breaker. It is plain data and not a library's object, because it is stored,
 * shared between processes and reset from the dashboard. Times are Unix milliseconds.
 */
export interface Breaker {
  /** Failed fetches in a row. */
  failures: number;
  /** How often it has opened since the last success. Each time doubles the cool-down. */
  openings: number;
  openUntil: number | null;
  /** How long that pause was. More than this cannot be left, unless the clock was wrong. */
  pauseMs?: number;
  /** While a probe is out, when it is given up for lost. */
  probeUntil: number | null;
  reason: string | null;
}

type BreakerLimits = Pick<DomainSettings, 'breaker_failures' | 'breaker_cooldown_seconds'>;

export const CLOSED: Breaker = { failures: 0, openings: 0, openUntil: null, probeUntil: null, reason: null };

/** A probe renews this lease while it lives. One whose process was killed, or whose end was not stored, lets it lapse. */
export const PROBE_PATIENCE = 20 * SECOND;

export function breakerState(
  { openUntil, pauseMs = MAX_REQUESTED_PAUSE }: Breaker,
  now: number,
): 'closed' | 'open' | 'half-open' {
  if (openUntil === null) return 'closed';
  return isAhead(openUntil, now, pauseMs) ? 'open' : 'half-open';
}

/** When a request may next go out, or null if it may now. */
export function refusedUntil(breaker: Breaker, now: number): number | null {
  if (breakerState(breaker, now) === 'open') return breaker.openUntil;
  return isAhead(breaker.probeUntil, now, PROBE_PATIENCE) ? breaker.probeUntil : null;
}

export function afterFailure(breaker: Breaker, reason: string, now: number, limits: BreakerLimits): Breaker {
  const failed = { ...breaker, failures: breaker.failures + 1 };
  const opens = breaker.openUntil !== null || failed.failures >= limits.breaker_failures;
  return opens ? afterBlock(failed, reason, now, limits) : failed;
}

/** Opens at once. `requestedMs` is the site's own Retry-After. */
export function afterBlock(
  breaker: Breaker,
  reason: string,
  now: number,
  limits: BreakerLimits,
  requestedMs = 0,
): Breaker {
  // Requests that were already out when it opened do not lengthen the pause.
  if (breakerState(breaker, now) === 'open') return breaker;
  const first = limits.breaker_cooldown_seconds * SECOND;
  const coolDown = Math.min(first * 2 ** breaker.openings, Math.max(first, MAX_COOL_DOWN));
  const pauseMs = Math.max(coolDown, Math.min(requestedMs, MAX_REQUESTED_PAUSE));
  return {
    failures: breaker.failures,
    openings: breaker.openings + 1,
    openUntil: now + pauseMs,
    pauseMs,
    probeUntil: null,
    reason,
  };
}
