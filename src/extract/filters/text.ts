import { webUrl } from '../../text/url.js';
import type { Step } from '../context.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
import { capture, compilePattern } from '../pattern.js';
import { booleanFilter } from './boolean.js';
import { dateFilter } from './date.js';
import { NUMERIC } from './numbers.js';
import { forEach, onText, plainText } from './values.js';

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

  ...NUMERIC,
  boolean: booleanFilter,
  date: dateFilter,

  url: (): Step<string | null> => onText((text, { url }) => webUrl(text, url)?.href ?? null),
};
