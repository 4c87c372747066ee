import { after, DAY, HOUR } from '../model/time.js';
import type { PollParts } from './parts.js';

/** Polls that catch up after downtime are spread over 30 minutes. */
const LEAST_MINUTES = 31;

/** A time that is further off than any wait could be is due. */
export async function pullInSchedule({
  store,
  settings,
  clock,
}: Pick<PollParts, 'store' | 'settings' | 'clock'>): Promise<void> {
  const { pollMinutes } = await settings.current();
  const now = clock();
  await store.schedule.pullIn(now, {
    pollMinutes,
    leastMinutes: LEAST_MINUTES,
    goneAt: after(now, DAY + HOUR),
    soldAt: after(now, 7 * DAY + HOUR),
  });
}
