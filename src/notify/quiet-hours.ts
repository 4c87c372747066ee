import type { QuietHours } from '../model/settings.js';
import { wallClock } from '../text/wall-clock.js';

export function isQuiet(hours: QuietHours | null, now: Date, timeZone: string): boolean {
  if (!hours) return false;
  const { time } = wallClock(now, timeZone);
  return hours.start <= hours.end ? time >= hours.start && time < hours.end : time >= hours.start || time < hours.end;
}
