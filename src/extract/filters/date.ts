import type * as Luxon from 'luxon';
import { loadOnce } from '../../system/package.js';
import { parseDate } from '../../text/dates.js';
import { parseTimeOfDay, type TimeOfDay } from '../../text/time-of-day.js';
import { isTimeZone } from '../../text/wall-clock.js';
import type { Step } from '../context.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
import { onText } from './values.js';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
const STYLES = ['long', 'short', 'narrow'] as const;

/** `date`, or `date:"format","locale","zone"`. It gives ISO 8601: a bare date unless the text has a time. */
export function dateFilter({ list: [format = '', given = '', zone = 'UTC'] }: FilterArguments): Step<string | null> {
  const locale = given || 'en';
  if (!/^[a-z]{2,3}(-[A-Za-z]{2,4})*$/.test(locale))
    throw new ExpressionError(`"${locale}" is not a locale such as de or pt-BR.`);
  if (!isTimeZone(zone)) throw new ExpressionError(`"${zone}" is not a time zone such as Asia/Tokyo.`);
  const { DateTime } = loadOnce<typeof Luxon>('luxon');
  const phrasings = STYLES.flatMap((style) =>
    (['always', 'auto'] as const).map((numeric) => new Intl.RelativeTimeFormat(locale, { style, numeric })),
  );
  const iso = (moment: Luxon.DateTime): string | null => moment.toISO({ suppressMilliseconds: true });
  const squeezed = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');

  /** Asks the locale how it would say each distance, so that no language needs a table. */
  const relative = (text: string, now: Date): string | null => {
    const said = squeezed(text.replace(/\ban? (?=\w+ ago)/i, '1 '));
    const count = /\d{1,6}/.exec(said)?.[0];
    const distances = count ? [-Number(count), Number(count)] : [-2, -1, 0, 1, 2];
    const matches = UNITS.flatMap((unit) =>
      distances.flatMap((distance) =>
        phrasings.map((phrasing) => ({ unit, distance, phrase: squeezed(phrasing.format(distance, unit)) })),
      ),
    ).filter(({ phrase }) => said.includes(phrase));
    const [best] = matches.sort((a, b) => b.phrase.length - a.phrase.length);
    return best ? iso(DateTime.fromJSDate(now, { zone }).plus({ [best.unit]: best.distance })) : null;
  };

  const onDay = (day: string, { zone: named = zone, ...time }: TimeOfDay): string | null =>
    iso(DateTime.fromISO(day, { zone: named }).set(time));

  /** "Yesterday 14:30" is a day and a time. "2 hours ago" is a distance. */
  const inWords = (text: string, now: Date): string | null => {
    const time = parseTimeOfDay(text);
    const day = parseDate(text.replace(/(?<=\d)(st|nd|rd|th)\b/, ''));
    if (day) return time ? onDay(day, time) : day;
    const named = time && relative(text.replace(/\d/g, ''), now);
    return named ? onDay(named.slice(0, 10), time) : relative(text, now);
  };

  return onText((text, { now }) => {
    if (format) {
      const moment = DateTime.fromFormat(text.slice(0, 200), format, { locale, zone, setZone: true });
      return /[Hh]/.test(format.replace(/'[^']*'/g, '')) ? iso(moment) : moment.toISODate();
    }
    if (/^\d{10}(\d{3})?$/.test(text)) return iso(DateTime.fromMillis(Number(text.padEnd(13, '0')), { zone }));
    const isIso = /^\d{4}-\d\d-\d\d[T ]\d/.test(text);
    const exact = isIso ? iso(DateTime.fromISO(text.replace(' ', 'T'), { zone, setZone: true })) : null;
    return exact ?? inWords(text.slice(0, 200), now);
  });
}
