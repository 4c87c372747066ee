import type { Config } from '../config/schema.js';
import { after, DAY } from '../model/time.js';
import type { TrustedTime } from '../store/heartbeat.js';
import type { Store } from '../store/store.js';

/** A longer step since the last housekeeping is downtime or a wrong clock, and only waiting tells which. */
const LONGEST_STEP = 2 * DAY;

/** A leap forward is followed once the clock has kept to it for as long again. */
function trustedTime({ trustedAt, leaptAt }: TrustedTime, now: Date): TrustedTime & { trustedAt: Date } {
  if (!trustedAt || now <= after(trustedAt, LONGEST_STEP)) return { trustedAt: now, leaptAt: null };
  if (!leaptAt || now < leaptAt) return { trustedAt, leaptAt: now };
  const confirmedAt = after(leaptAt, LONGEST_STEP);
  if (now < confirmedAt) return { trustedAt, leaptAt };
  return trustedTime({ trustedAt: confirmedAt, leaptAt: null }, now);
}

/** Deletes what is older than `[retention]` allows. 0 days keeps them for ever. */
export async function applyRetention(
  { retention, heartbeat }: Store,
  days: Config['retention'],
  now: Date,
  signal?: AbortSignal,
): Promise<void> {
  const time = trustedTime(await heartbeat.time(), now);
  await heartbeat.setTime(time);
  const before = (count: number): Date => (count === 0 ? new Date(0) : after(time.trustedAt, -count * DAY));
  await retention.retireResults(before(days.results_days), signal);
  for (const table of ['alerts', 'reports'] as const) await retention.prune(table, before(days.alerts_days), signal);
  for (const table of ['fetches', 'failed_pages'] as const)
    await retention.prune(table, before(days.fetches_days), signal);
}
