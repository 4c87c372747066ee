import type * as Re2 from 're2js';
import { messageOf } from '../../model/errors.js';
import { loadOnce } from '../../system/package.js';
import { type Price, parsePrice } from '../../text/price.js';
import { webUrl } from '../../text/url.js';
import type { Step } from '../context.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
import { dateFilter } from './date.js';
import { forEach, onText, plainText } from './values.js';

const MULTIPLES: Record<string, number> = { k: 1e3, m: 1e6, b: 1e9, bn: 1e9, 億: 1e8 };
const NO = /^(0|false|no|n|off|none|nein|non|いいえ)$/i;

/** RE2 takes time in proportion to the text, whatever the pattern, so a recipe cannot hang Veola. */
export function compilePattern(pattern: string): Re2.RE2JS {
  try {
    return loadOnce<typeof Re2>('re2js').RE2JS.compile(pattern);
  } catch (error) {
    throw new ExpressionError(`"${pattern}" is not a pattern that RE2 accepts: ${messageOf(error)}.`);
  }
}

/** The first group, or the whole match if the pattern has none. */
export function capture(pattern: Re2.RE2JS, text: string): string | null {
  const matcher = pattern.matcher(text);
  return matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
}

function readNumber(text: string, decimalSeparator?: '.' | ','): number | null {
  // Machine-written numbers use a dot, so "1.250" from JSON is not a thousand and more.
  if (decimalSeparator !== ',' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text)) return Number(text);
  const [, minus, digits, multiple = ''] =
    /((?:^|[\s(])[-−])?(\.?\d(?:[\d.,万]|[\s'’](?=\d{3}(?!\d)))*)(?:\s?(bn|[kmb億])(?![a-z]))?/i.exec(
      text.normalize('NFKC'),
    ) ?? [];
  const amount = parsePrice(digits, { decimalSeparator })?.amount;
  // A small m is more often metres or minutes.
  const factor = multiple === 'm' ? 1 : (MULTIPLES[multiple.toLowerCase()] ?? 1);
  return amount === undefined ? null : Number((amount * factor * (minus ? -1 : 1)).toPrecision(15));
}

function separator(text: string): '.' | ',' | undefined {
  if (text === '' || text === '.' || text === ',') return text || undefined;
  throw new ExpressionError(`It takes the decimal mark, "." or ",", not "${text}".`);
}

/** These take text. */
export const TEXTUAL = {
  trim: ({ text: characters }: FilterArguments): Step<string | null> =>
    onText((text) => {
      const kept = [...text].map((character) => !characters.includes(character) && character.trim() !== '');
      return [...text].slice(Math.max(0, kept.indexOf(true)), kept.lastIndexOf(true) + 1).join('') || null;
    }),
  lower: (): Step<string | null> => onText((text) => text.toLowerCase()),
  upper: (): Step<string | null> => onText((text) => text.toUpperCase()),
  capitalize: (): Step<string | null> =>
    onText((text) => text.toLowerCase().replace(/(?<![\p{L}'’])\p{L}/gu, (letter) => letter.toUpperCase())),
  prefix: ({ text: prefix }: FilterArguments): Step<string | null> => onText((text) => prefix + text),
  suffix: ({ text: suffix }: FilterArguments): Step<string | null> => onText((text) => text + suffix),

  match: (given: FilterArguments): Step<string | null> => {
    const pattern = compilePattern(given.text);
    return onText((text) => capture(pattern, text));
  },

  test: (given: FilterArguments): Step<boolean> => {
    const pattern = compilePattern(given.text);
    return forEach((value) => pattern.matcher(plainText(value) ?? '').find());
  },

  replace: ({ list: [source = '', replacement = '', ...extra] }: FilterArguments): Step<string | null> => {
    if (!source || extra.length > 0) throw new ExpressionError('Write replace:"pattern","replacement".');
    const pattern = compilePattern(source);
    return onText((text) => pattern.matcher(text).replaceAll(replacement) || null);
  },

  map: ({ list }: FilterArguments): Step<string | null> => {
    if (list.length === 0 || list.some((pair) => !pair.includes('=')))
      throw new ExpressionError('Write map:from=to,other=to,*=default.');
    const table = new Map(
      list.map((pair) => [pair.slice(0, pair.lastIndexOf('=')).trim(), pair.slice(pair.lastIndexOf('=') + 1).trim()]),
    );
    return onText((text) => (table.get(text) ?? table.get('*') ?? text) || null);
  },

  number: ({ text }: FilterArguments): Step<number | null> => {
    const mark = separator(text);
    return onText((written) => readNumber(written, mark));
  },

  price: ({ text: currency }: FilterArguments): Step<Price | null> => {
    if (!/^([A-Z]{3})?$/.test(currency))
      throw new ExpressionError(`It takes a currency code such as EUR, not "${currency}".`);
    const read = onText((text, { hints }) => parsePrice(text, currency ? { ...hints, currency } : hints));
    // A number from JSON has no locale, so 1.299 is not a thousand and more.
    return forEach((value, context) =>
      typeof value === 'number'
        ? { amount: value, currency: currency || (context.hints.currency ?? null) }
        : read(value, context),
    );
  },

  boolean: (): Step<boolean | null> => onText((text) => !NO.test(text.trim())),

  size: (): Step<number | null> =>
    onText((text) => {
      const [, digits = '', prefix = '', binary] = /(\d[\d.,]{0,20})\s?([kmgt]?)(i?)(?:b|o|bytes?)\b/i.exec(text) ?? [];
      const amount = parsePrice(digits)?.amount;
      return amount === undefined
        ? null
        : Math.round(amount * (binary ? 1024 : 1000) ** ' kmgt'.indexOf(prefix.toLowerCase() || ' '));
    }),

  date: dateFilter,

  url: (): Step<string | null> => onText((text, { url }) => webUrl(text, url)?.href ?? null),
};
