import { parseDate } from '../model/dates.js';
import { type Price, parsePrice } from '../model/price.js';
import { webUrl } from '../model/url.js';
import { innerHtml, tidy } from './dom.js';
import { compilePath, parseJson } from './json.js';
import type { ReadContext } from './page.js';
import { compileSelector, Selection } from './selection.js';

export type Step<Result = unknown> = (value: unknown, context: ReadContext) => Result;

function rawText(value: unknown): string | null {
  if (value instanceof Selection) return value.rawText || null;
  if (Array.isArray(value)) return rawText(value[0]);
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) || null : null;
}

const text = (value: unknown): string | null => tidy(rawText(value) ?? '') || null;

function fromText<Result>(read: (text: string, context: ReadContext) => Result | null): Step<Result | null> {
  return (value, context) => {
    const input = text(value);
    return input === null ? null : read(input, context);
  };
}

const isPresent = (value: unknown): boolean => (value instanceof Selection ? value.first : value) !== null;

/** Each filter takes its argument once, when the field is compiled. */
export const FILTERS = {
  text: (): Step<string | null> => text,

  /** Text with its line breaks and spacing. */
  raw: (): Step<string | null> => rawText,

  html: (): Step<string | null> => (value) => {
    const node = value instanceof Selection ? value.first : null;
    return node && innerHtml(node);
  },

  exists: (): Step<boolean> => isPresent,

  /** Leaves matching descendants out of the text. */
  drop: (selector: string): Step<string | null> => {
    const dropped = compileSelector(selector);
    return (value) => (value instanceof Selection ? value.without(dropped).text : text(value));
  },

  number: (): Step<number | null> =>
    // Machine-written numbers use a dot, so "1.250" from JSON is not a thousand and more.
    fromText((input) => (/^-?\d+(\.\d+)?$/.test(input) ? Number(input) : (parsePrice(input)?.amount ?? null))),

  price: (): Step<Price | null> => fromText((input, { hints }) => parsePrice(input, hints)),

  boolean: (): Step<boolean | null> => fromText((input) => !/^(0|false|no|off)$/i.test(input)),

  date: (): Step<string | null> => fromText(parseDate),

  url: (): Step<string | null> => fromText((input, { url }) => webUrl(input, url)?.href ?? null),

  json: (path: string): Step => {
    const follow = compilePath(path);
    return (value) => follow(parseJson(rawText(value) ?? ''));
  },
};

export type FilterName = keyof typeof FILTERS;

export type FilterResult<Name extends FilterName> = ReturnType<ReturnType<(typeof FILTERS)[Name]>>;
