import type { Config } from '../config/schema.js';
import { after, DAY } from '../model/time.js';
import type { Store } from '../store/store.js';

/** Deletes what is older than `[retention]` allows. 0 days keeps them for ever. */
export async function applyRetention(
  { retention }: Store,
  days: Config['retention'],
  now: Date,
  signal?: AbortSignal,
): Promise<void> {
  const before = (count: number): Date => (count === 0 ? new Date(0) : after(now, -count * DAY));
  await retention.retireResults(before(days.results_days), signal);
  for (const table of ['alerts', 'reports'] as const) await retention.prune(table, before(days.alerts_days), signal);
  for (const table of ['fetches', 'failed_pages'] as const)
    await retention.prune(table, before(days.fetches_days), signal);
}
