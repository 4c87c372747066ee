import { after, DAY, HOUR, MINUTE } from '../model/time.js';

export function isTimeZone(name: string): boolean {
  try {
    formatIn(name);
    return true;
  } catch {
    return false;
  }
}

export const systemTimeZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';

const formats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  formats.set(timeZone, format);
  return format;
}

/** What a calendar and a clock in that zone show: "2026-12-20" and "14:20". */
export function wallClock(moment: Date, timeZone: string): { date: string; time: string } {
  const text = formatIn(timeZone).format(moment);
  return { date: text.slice(0, 10), time: text.slice(11, 16) };
}

/** The time alone if it is today in that zone, otherwise with its date. */
export function formatMoment(moment: Date, now: Date, timeZone: string): string {
  const { date, time } = wallClock(moment, timeZone);
  return date === wallClock(now, timeZone).date ? time : `${date} ${time}`;
}

/** The first moment of a calendar date in a zone. */
export function startOfDay(date: string, timeZone: string): Date {
  // Offsets are whole quarter hours, and a change of daylight saving can skip midnight itself.
  let moment = after(new Date(`${date}T00:00:00Z`), -14 * HOUR);
  while (wallClock(moment, timeZone).date < date) moment = after(moment, 15 * MINUTE);
  return moment;
}

/** "6d 13h", "2h 5m" or "12m". */
export function formatDuration(milliseconds: number): string {
  const days = Math.floor(milliseconds / DAY);
  const hours = Math.floor((milliseconds % DAY) / HOUR);
  const minutes = Math.floor((milliseconds % HOUR) / MINUTE);
  if (days > 0) return `${days}d ${hours}h`;
  return hours > 0 ? `${hours}h ${minutes}m` : `${minutes}m`;
}
