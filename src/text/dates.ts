import { DAY, HOUR, MINUTE, SECOND } from '../model/time.js';

/** How month names start in English, German, French, Italian, Spanish, Portuguese, Dutch and Polish. */
const MONTHS = [
  /^(jan|jän|gen|ene|sty)/,
  /^(feb|fév|fev|lut)/,
  /^(mar|mär|mrz|maa|mrt)/,
  /^(apr|avr|abr|kwi)/,
  /^(may|mai|mag|mei|maj)/,
  /^(jun|juin|giu|cze)/,
  /^(jul|juil|lug|lip)/,
  /^(aug|aoû|ago|sie)/,
  /^(sep|set|wrz)/,
  /^(oct|okt|ott|out|paź)/,
  /^(nov|lis)/,
  /^(dec|dez|déc|dic|gru)/,
];

const DATE_FORMS = [
  /(?<year>\d{4}) ?[-/.年년] ?(?<month>\d{1,2}) ?[-/.月월] ?(?<day>\d{1,2})/u,
  /(?<!\d)(?<day>\d{1,2})\.?[ -](?:de )?(?<month>\p{L}{3,})\.?,?[ -](?:de )?(?<year>\d{4})/u,
  /(?<!\p{L})(?<month>\p{L}{3,})\.? (?<day>\d{1,2}),? (?<year>\d{4})/u,
];

/** The calendar date in a text, as YYYY-MM-DD. Forms such as 01/02/2026 are ambiguous and give null. */
export function parseDate(text: string): string | null {
  const plain = text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  for (const form of DATE_FORMS) {
    const { year, month = '', day } = form.exec(plain)?.groups ?? {};
    const number = Number(month) || MONTHS.findIndex((name) => name.test(month)) + 1;
    const date = new Date(Date.UTC(Number(year), number - 1, Number(day)));
    if (date.getUTCMonth() === number - 1) return date.toISOString().slice(0, 10);
  }
  return null;
}

const UNITS: [RegExp, number][] = [
  [/^(h|std|stund|ore|ora|u|godz|時間|시간|小時|小时)/, HOUR],
  [/^(d|t|j|g|日|일|天)/, DAY],
  [/^(m|分|분)/, MINUTE],
  [/^(s|秒|초)/, SECOND],
];

/** Milliseconds in a countdown such as "6d 13h left", "Noch 6T 23Std" or "残り5時間". */
export function parseDuration(text: string): number | null {
  let total: number | null = null;
  for (const [, count, word = ''] of text.toLowerCase().matchAll(/(?<!\d)(\d{1,9})\s*(\p{L}+)/gu)) {
    const unit = UNITS.find(([name]) => name.test(word));
    if (unit) total = (total ?? 0) + Number(count) * unit[1];
  }
  return total;
}

/** ISO 8601 in Japan's zone, which has no daylight saving. Takes Unix seconds or an ISO time. */
export function japanTime(moment: number | string | null): string | null {
  const time = typeof moment === 'number' ? moment * SECOND : Date.parse(moment ?? '');
  const shifted = new Date(time + 9 * HOUR);
  return time > 0 && !Number.isNaN(shifted.getTime()) ? `${shifted.toISOString().slice(0, 19)}+09:00` : null;
}
