import type { Config } from '../config/schema.js';
import { after, DAY } from '../model/time.js';
import { trustedTime } from '../store/heartbeat.js';
import type { Store } from '../store/store.js';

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
