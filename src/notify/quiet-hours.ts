import { wallClock } from '../text/wall-clock.js';

/** Wall-clock times as HH:MM. The span may cross midnight. */
export interface QuietHours {
  start: string;
  end: string;
}

export function isQuiet(hours: QuietHours | null, now: Date, timeZone: string): boolean {
  if (!hours) return false;
  const { time } = wallClock(now, timeZone);
  return hours.start <= hours.end ? time >= hours.start && time < hours.end : time >= hours.start || time < hours.end;
}
