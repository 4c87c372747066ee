import type { LookFacts } from '../../model/look.js';
import { DAY, HOUR } from '../../model/time.js';

/** Arrivals older than this say little about today's. */
export const RATE_WINDOW = 7 * DAY;
/** Every rate starts as half a match in two hours, so that a new search is tried, and none is ever zero. */
const PRIOR = { arrivals: 0.5, ms: 2 * HOUR };
/** No lookup gets less than an even share divided by this. */
const LEAST_SHARE = 20;

/** A lookup that shares its domain's looks with others. */
export interface Claimant extends Pick<LookFacts, 'arrivals' | 'watchedSince' | 'polledAt' | 'last'> {
  nextPollAt: Date;
}

const since = (moment: Date, now: Date): number => Math.abs(now.getTime() - moment.getTime());

function rateOf({ arrivals, watchedSince }: Claimant, now: Date): number {
  return (arrivals + PRIOR.arrivals) / (Math.min(since(watchedSince, now), RATE_WINDOW) + PRIOR.ms);
}

/** The part of the looks that falls to one of `all`: in proportion to the square root of its rate. */
export function shareOf(one: Claimant, all: readonly Claimant[], now: Date): number {
  const weight = (claimant: Claimant): number => Math.sqrt(rateOf(claimant, now));
  const total = all.reduce((sum, claimant) => sum + weight(claimant), 0);
  return Math.max(weight(one) / total, 1 / (LEAST_SHARE * all.length));
}

/**
 * The one to look at now, if any was not just read. A look saves each match that has arrived the wait for the next
 * reading. That is no further off than the last one, in even steps to the next poll. Taking the greatest saving
 * keeps rate × interval² the same for all, which is the square-root split.
 */
export function mostDue<One extends Claimant>(all: readonly One[], gapMs: number, now: Date): One | undefined {
  const unlooked = ({ last, watchedSince }: One): number => since(last?.at ?? watchedSince, now);
  const unread = (one: One): number => Math.min(unlooked(one), since(one.polledAt, now));
  const saving = (one: One): number => {
    const untilPoll = one.nextPollAt.getTime() - now.getTime();
    const untilNext = untilPoll / Math.max(1, Math.ceil(untilPoll / unread(one)));
    return rateOf(one, now) * unread(one) * untilNext;
  };
  const stale = all.filter((one) => unread(one) >= gapMs / 2);
  const starving = stale.filter((one) => unlooked(one) >= LEAST_SHARE * all.length * gapMs);
  return starving.length > 0 ? greatest(starving, unlooked) : greatest(stale, saving);
}

function greatest<One>(all: readonly One[], measure: (one: One) => number): One | undefined {
  return all.reduce<One | undefined>((best, one) => (best && measure(best) >= measure(one) ? best : one), undefined);
}
