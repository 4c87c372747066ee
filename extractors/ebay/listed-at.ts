import { DateTime } from 'luxon';
import { DAY } from '../../src/model/time.js';
import { parseDate } from '../../src/text/dates.js';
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

/** The listing time among a card's texts. It has no year, so it is the latest such time that has passed. */
export function listedAtIn(texts: readonly string[], url: URL, now: Date): string | null {
  const found = texts.map((text) => LISTED.exec(text)).find(Boolean);
  if (!found) return null;
  const [, monthFirst, daySecond, day = daySecond, month = monthFirst, hour, minute] = found;
  const zone = ZONES.find(([sites]) => sites.test(marketplaceAt(url) ?? ''))?.[1] ?? 'America/Los_Angeles';
  const times = [1, 0, -1].map((years) => {
    const date = parseDate(`${day} ${month} ${now.getUTCFullYear() + years}`);
    return DateTime.fromISO(`${date}T${hour?.padStart(2, '0')}:${minute}`, { zone }).toMillis();
  });
  const time = times.find((candidate) => candidate < now.getTime() + DAY);
  return time === undefined ? null : new Date(Math.min(time, now.getTime())).toISOString();
}
