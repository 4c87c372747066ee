import { decimalPlaces, isCurrencyCode } from '../model/currency.js';
import { CURRENCY_SIGNS, currencyOfSign, isAlsoAWord } from './currency-signs.js';
import { plainPrice } from './plain-price.js';

export interface Price {
  amount: number;
  currency: string | null;
}

export interface PriceHints {
  /** The currency meant by a shared sign such as "$" or "kr", or by a bare number. */
  currency?: string;
  /** Settles "1.234", which is otherwise read as a thousand and more. */
  decimalSeparator?: '.' | ',';
}

interface PriceSign {
  currency: string | null;
  length: number;
}

interface WrittenPrice extends Price {
  start: number;
  end: number;
  markBefore: PriceSign | null;
  markAfter: PriceSign | null;
}

const SIGN = CURRENCY_SIGNS.map((sign) => sign.replace(/[$./]/g, '\\$&')).join('|');
const LETTER = '[a-zà-žа-я]';
const SIGN_BEFORE = new RegExp(`(?:(?<!${LETTER})|(?!${LETTER}))(${SIGN})[.:]? ?$`, 'i');
const SIGN_AFTER = new RegExp(`^(?:[.,]-+|[.,])? ?(${SIGN})(?:(?!${LETTER})|(?<!${LETTER}))`, 'i');
const ANY_SIGN = new RegExp(`(?:(?<!${LETTER})|(?!${LETTER}))(?:${SIGN})(?:(?!${LETTER})|(?<!${LETTER}))`, 'i');
const CODE_BEFORE = /(?<![A-Za-z])([A-Z]{3}) ?[$£¥€]?:? ?$/;
const CODE_AFTER = /^(?:[.,]-+)? ?[$£¥€]? ?([A-Z]{3})(?![A-Za-z])(?! ?\d)/;

const NUMBER = /(?:\d{1,3}(?:[ '’]\d{3})+(?!\d)|\d+)(?:[.,]\d+)*(?:[.,] \d{2}(?![\d%]))?|(?<![\p{L}/])\.\d+/gu;
const GROUPED = /^(?:\d{1,3}(?:[.,]\d{3})+|\d{1,2}(?:,\d{2})+,\d{3})$/;
/** Words that multiply the number before them. A single letter counts only when it touches the number. */
const MULTIPLIERS: [word: RegExp, factor: number][] = [
  [/^(?:k| ?(?:thousand|tys\.?|тыс\.?|тис\.?|rb|ribu|nghìn))(?!-?[\p{L}\d])/iu, 1e3],
  [/^ ?(?:lakhs?|lacs?)(?!\p{L})/iu, 1e5],
  [/^(?:m| ?(?:million|mio\.?|mln\.?|млн\.?|jt|juta|triệu))(?!-?[\p{L}\d²])/iu, 1e6],
  [/^ ?(?:crores?|cr)(?!\p{L})/iu, 1e7],
];
const MEASURE = /^ ?(?:%|(?:ft|cm|mm|kg|ml|oz|lbs?|[gmt]b)\b)/;
const FORMER_PRICE = /\b(?:was|rrp|uvp|msrp|statt|save)\b\D{0,7}$/i;
const RANGE_JOINER = /^ ?(?:to|bis|à|a|[-–~〜]) ?$/i;
const FREE = /^\W*(?:free|gratis|gratuit|kostenlos|無料)\W*$/i;

/** Reads the first price in a text, in any locale. A range gives its low end. */
export function parsePrice(text: string | null | undefined, hints: PriceHints = {}): Price | null {
  if (typeof text !== 'string') return null;
  const plain = plainPrice(text, hints.currency);
  const candidates = findCandidates(plain, hints);
  const price = choose(plain, candidates);
  if (price) return { amount: price.amount, currency: price.currency };
  return FREE.test(plain) ? { amount: 0, currency: hints.currency ?? null } : null;
}

/** Like `parsePrice`, but a number with no currency beside it ("2-4 days") does not count. */
export function parseMarkedPrice(text: string, hints: PriceHints = {}): Price | null {
  const plain = plainPrice(text, hints.currency);
  const price = choose(plain, findCandidates(plain, hints).filter(isMarked));
  return price && { amount: price.amount, currency: price.currency };
}

/** The price, if the text holds a price or a range of prices and nothing else. */
export function parseLonePrice(text: string, hints: PriceHints = {}): Price | null {
  const plain = plainPrice(text, hints.currency);
  const [low, high, ...others] = findCandidates(plain, hints);
  if (!low || !isMarked(low) || others.length > 0) return null;
  const from = (price: WrittenPrice): number => price.start - (price.markBefore?.length ?? 0);
  const to = (price: WrittenPrice): number => price.end + (price.markAfter?.length ?? 0);
  const isAlone = from(low) === 0 && to(high ?? low) === plain.length;
  const isRange = !high || RANGE_JOINER.test(plain.slice(to(low), from(high)));
  return isAlone && isRange ? { amount: low.amount, currency: low.currency } : null;
}

/** False only if no currency can be found in the text. It is much quicker than reading a price. */
export function mayHaveCurrency(text: string): boolean {
  return /\p{Sc}|[A-Z]{3}|[\uFB50-\uFFEF]|\dp\b|\b[KBJT]\.?D\b|\b(?:DT|RO)\b/u.test(text) || ANY_SIGN.test(text);
}

function findCandidates(text: string, hints: PriceHints): WrittenPrice[] {
  const candidates: WrittenPrice[] = [];
  // "TOP 10" and "ALL $5" are words, unless the code is all that stands beside the number.
  const hasWords = /[\p{L}\p{Sc}]/u.test(text.replace(/[A-Z]{3}/, ''));
  let taken = 0;
  for (const match of text.matchAll(NUMBER)) {
    const start = match.index;
    const digitsEnd = start + match[0].length;
    if (MEASURE.test(text.slice(digitsEnd, digitsEnd + 12))) continue;
    const markBefore = findMark(
      text.slice(Math.max(taken, start - 12), start),
      CODE_BEFORE,
      SIGN_BEFORE,
      hints,
      hasWords,
    );
    const markAt = (at: number): PriceSign | null =>
      findMark(text.slice(at, at + 12), CODE_AFTER, SIGN_AFTER, hints, hasWords);
    const word = multiplierAt(text.slice(digitsEnd, digitsEnd + 12));
    // "4k" and "5m" are a screen and a cable, unless they have a currency.
    const multiplier = word && (markBefore || markAt(digitsEnd + word.length) || word.length > 3) ? word : null;
    const end = digitsEnd + (multiplier?.length ?? 0);
    const after = text.slice(end, end + 12);
    const trailing = markAt(end);
    const opensNextPrice = trailing !== null && /^\d| ?\d+[.,]\d\d(?! ?\S)/y.test(text.slice(end + trailing.length));
    // In "$10 CAD" the code says which dollar. Any other second mark belongs to the next price.
    const markAfter = opensNextPrice || (markBefore && !CODE_AFTER.test(after)) ? null : trailing;
    const mark = markAfter ?? markBefore;
    const currency = mark ? mark.currency : (hints.currency ?? null);
    const written = readAmount(
      match[0],
      currency,
      hints.decimalSeparator ?? (multiplier?.factor === 1e5 ? '.' : undefined),
    );
    const amount = written !== null && multiplier ? Math.round(written * multiplier.factor) : written;
    taken = end + (markAfter?.length ?? 0);
    if (amount !== null && amount <= Number.MAX_SAFE_INTEGER)
      candidates.push({ amount, currency, start, end, markBefore, markAfter });
  }
  return candidates;
}

function multiplierAt(text: string): { length: number; factor: number } | null {
  const [word, factor] = (/^ ?\p{L}/u.test(text) && MULTIPLIERS.find(([sign]) => sign.test(text))) || [];
  return word && factor ? { length: word.exec(text)?.[0].length ?? 0, factor } : null;
}

function findMark(
  text: string,
  codePattern: RegExp,
  signPattern: RegExp,
  hints: PriceHints,
  hasWords: boolean,
): PriceSign | null {
  const [codeText = '', code = ''] = codePattern.exec(text) ?? [];
  if (isCurrencyCode(code) && !(hasWords && isAlsoAWord(code))) return { currency: code, length: codeText.length };
  const [signText = '', sign] = signPattern.exec(text) ?? [];
  return sign ? { currency: currencyOfSign(sign, hints.currency), length: signText.length } : null;
}

const isMarked = (price: WrittenPrice): boolean => price.markBefore !== null || price.markAfter !== null;

function choose(text: string, candidates: WrittenPrice[]): Price | null {
  const current = candidates.filter(({ start }) => !FORMER_PRICE.test(text.slice(Math.max(0, start - 16), start)));
  const pool = current.length > 0 ? current : candidates;
  const index = pool.findIndex(isMarked);
  const marked = pool[index];
  if (!marked) return pool[0] ?? null;
  // "26 to 50 €": the sign at the end serves both numbers.
  const low = pool[index - 1];
  if (low && RANGE_JOINER.test(text.slice(low.end, marked.start))) return { ...low, currency: marked.currency };
  return marked;
}

function readAmount(written: string, currency: string | null, separator: string | undefined): number | null {
  const digits = written.replace(/[ '’]/g, '');
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return Number(digits);
  const [whole, mark, fraction] = [digits.slice(0, last), digits.charAt(last), digits.slice(last + 1)];
  const couldBeGroups = GROUPED.test(digits) && !whole.includes(mark === '.' ? ',' : '.') && whole !== '0';
  const isSpaced = /\d[ '’]\d/.test(written);
  // Tunisia and Libya write their three decimals after a comma.
  const hasThreePlaces =
    (mark === '.' || currency === 'TND' || currency === 'LYD') &&
    currency !== null &&
    isCurrencyCode(currency) &&
    decimalPlaces(currency) === 3;
  const isDecimal = separator ? mark === separator : hasThreePlaces || isSpaced;
  if (couldBeGroups && (whole.includes(mark) || !isDecimal)) return Number(digits.replace(/[.,]/g, ''));
  // Anything else with two marks of one kind is a date or a version.
  if (whole.includes(mark) || (/[.,]/.test(whole) && !GROUPED.test(whole))) return null;
  return Number(`${whole.replace(/[.,]/g, '') || 0}.${fraction}`);
}
