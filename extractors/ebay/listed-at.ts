import { DAY, HOUR, MINUTE } from '../../src/model/time.js';
import { parseDate } from '../../src/text/dates.js';
import { startOfDay } from '../../src/text/wall-clock.js';
import { marketplaceAt } from './urls.js';

/** "Oct-27 21:06", "27-Oct 21:06" or "27. Okt. 21:06". */
const LISTED = /^(?:(\p{L}{3,5})\.?[- ](\d{1,2})|(\d{1,2})\.?[- ](\p{L}{3,5})\.?),? (\d{1,2}):(\d\d)$/u;

/**
 * A card's time is in its site's zone. Every other site is read as Pacific time, the zone of ebay.com. A wrong
 * guess then makes a listing newer than it is, and never hides a new one.
 */
const ZONES: [marketplaces: RegExp, zone: string][] = [
  [/\.(uk|ie)$/, 'Europe/London'],
  [/\.(de|fr|it|es|at|nl|be|ch|pl)$/, 'Europe/Berlin'],
];

/** Finding one is slow, and a page's cards share a few. */
const midnights = new Map<string, number>();

/** The listing time among a card's texts. It has no year, so it is the latest such time that has passed. */
export function listedAtIn(texts: readonly string[], url: URL, now: Date): string | null {
  const found = texts.map((text) => LISTED.exec(text)).find(Boolean);
  if (!found) return null;
  const [, monthFirst, daySecond, day = daySecond, month = monthFirst, hour, minute] = found;
  const zone = ZONES.find(([sites]) => sites.test(marketplaceAt(url) ?? ''))?.[1] ?? 'America/Los_Angeles';
  const dates = [1, 0, -1].map((years) => parseDate(`${day} ${month} ${now.getUTCFullYear() + years}`));
  const date = dates.find((candidate) => candidate && Date.parse(candidate) < now.getTime() + DAY);
  if (!date) return null;
  const midnight = midnights.get(date + zone) ?? startOfDay(date, zone).getTime();
  midnights.set(date + zone, midnight);
  const time = midnight + Number(hour) * HOUR + Number(minute) * MINUTE;
  return new Date(Math.min(time, now.getTime())).toISOString();
}
