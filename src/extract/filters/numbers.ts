import { type AnyNode, type Element, hasChildren, isTag, Node } from 'domhandler';
import { type Price, parsePrice } from '../../text/price.js';
import type { ReadContext, Step } from '../context.js';
import { NOT_TEXT, textOf, tidy } from '../dom.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
import { Selection } from '../selection.js';
import { forEach, onText, plainText, selectionOf } from './values.js';

type DecimalMark = '.' | ',';

const MULTIPLES: Record<string, number> = { k: 1e3, m: 1e6, b: 1e9, bn: 1e9, 億: 1e8 };
/** No shop groups the thousands of these with a dot on an English page. With the euro or a peso, many do. */
const DOT_CURRENCIES = ['USD', 'GBP', 'CAD', 'AUD', 'NZD'];
const CENTS_CLASS = /(?<![a-z])(cents?|decimals?|fraction(al)?|superscript|sup)(?![a-z])/i;
/** Stands on either side of what is set apart from the number before it. */
const APART = '\uE000';

const isSetApart = ({ name, attribs }: Element): boolean =>
  name === 'sup' || name === 'small' || CENTS_CLASS.test(attribs.class ?? '');

const nodeOf = (value: unknown): AnyNode | null =>
  value instanceof Selection || value instanceof Node ? selectionOf(value).pruned : null;

function markedText(node: AnyNode): string {
  if (!hasChildren(node) || !node.children.some(isTag)) return textOf(node);
  const parts = node.children.map((child) => {
    if (!isTag(child)) return textOf(child);
    if (child.name === 'br') return ' ';
    if (NOT_TEXT.has(child.name)) return '';
    const digits = isSetApart(child) ? tidy(textOf(child)) : '';
    const isCents = /^[.,]?\d\d(?!\d)/.test(digits) && (child.name !== 'small' || /^[.,]?\d\d ?\p{Sc}?$/u.test(digits));
    return isCents || (child.name === 'sup' && /^\d$/.test(digits)) ? APART + digits + APART : markedText(child);
  });
  return parts.join('');
}

/** Two raised digits after a whole number are its cents. After anything else they are a footnote's mark. */
function withCents(text: string): string {
  return text
    .replace(/(?<=\d[.,]?)[⁰¹²³⁴-⁹]+/g, (raised) => APART + raised.normalize('NFKC') + APART)
    .replace(
      /(\d[\d.,]{0,20}?)([.,]?)( ?\p{Sc})? ?\uE000([.,]?)(\d+)([^\uE000]*)\uE000/gu,
      (_, whole: string, before: string, sign = '', within: string, digits: string, rest: string) => {
        const isCents = digits.length === 2 && !/[.,]\d\d?$/.test(whole);
        const mark = before || within || (whole.includes('.') ? ',' : '.');
        return `${whole}${isCents ? mark + digits : ''}${sign}${rest}`;
      },
    )
    .replaceAll(APART, '');
}

/** An element's text with a mark before its raised cents, for a step that would run the digits together. */
export const keepCents: Step = forEach((value) => {
  const node = nodeOf(value);
  const text = node ? tidy(markedText(node)) : '';
  return text.includes(APART) ? withCents(text) : value;
});

/** A filter that takes an amount as a page shows it. `isShown` is false for an attribute or a JSON value. */
function onAmount<Result>(
  read: (text: string, context: ReadContext, isShown: boolean) => Result | null,
): Step<Result | null> {
  return forEach((value, context) => {
    const node = nodeOf(value);
    const text = node ? tidy(markedText(node)) : plainText(value);
    return text ? read(/[\uE000⁰¹²³⁴-⁹]/.test(text) ? withCents(text) : text, context, node?.parent != null) : null;
  });
}

const marks = new Map<string, DecimalMark | undefined>();

function markOf(language: string | undefined): DecimalMark | undefined {
  const [tag] = /^[a-z]{2,3}(?![a-z])(-[a-z]{2}(?![a-z]))?/.exec(language?.toLowerCase().replace('_', '-') ?? '') ?? [];
  if (tag && !marks.has(tag)) {
    const written = Intl.NumberFormat.supportedLocalesOf(tag).length > 0 ? (1.5).toLocaleString(tag) : '';
    marks.set(tag, /[.,]/.exec(written)?.[0] as DecimalMark | undefined);
  }
  return marks.get(tag ?? '');
}

function readNumber(text: string, decimalSeparator?: DecimalMark): number | null {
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

function separator(text: string): DecimalMark | undefined {
  if (text === '' || text === '.' || text === ',') return text || undefined;
  throw new ExpressionError(`It takes the decimal mark, "." or ",", not "${text}".`);
}

export const NUMERIC = {
  number: ({ text }: FilterArguments): Step<number | null> => {
    const given = separator(text);
    return onAmount((written, { language }, isShown) => {
      const isBare = /^-?[\d.]+(e[+-]?\d+)?$/.test(written);
      return readNumber(
        written,
        given ?? (isBare && !(isShown && /^-?[1-9]\d{0,2}\.\d{3}$/.test(written)) ? undefined : markOf(language)),
      );
    });
  },

  price: ({ text: currency }: FilterArguments): Step<Price | null> => {
    if (!/^([A-Z]{3})?$/.test(currency))
      throw new ExpressionError(`It takes a currency code such as EUR, not "${currency}".`);
    const read = onAmount((text, { hints, language }) => {
      const stated = currency ? { ...hints, currency } : hints;
      const price = parsePrice(text, stated);
      const hasDecimalDot = /^en\b/i.test(language ?? '') && DOT_CURRENCIES.includes(price?.currency ?? '');
      return hasDecimalDot ? parsePrice(text, { ...stated, decimalSeparator: '.' }) : price;
    });
    // A number from JSON has no locale, so 1.299 is not a thousand and more.
    return forEach((value, context) =>
      typeof value === 'number'
        ? { amount: value, currency: currency || (context.hints.currency ?? null) }
        : read(value, context),
    );
  },

  size: (): Step<number | null> =>
    onText((text) => {
      const [, digits = '', prefix = '', binary] = /(\d[\d.,]{0,20})\s?([kmgt]?)(i?)(?:b|o|bytes?)\b/i.exec(text) ?? [];
      const amount = parsePrice(digits)?.amount;
      return amount === undefined
        ? null
        : Math.round(amount * (binary ? 1024 : 1000) ** ' kmgt'.indexOf(prefix.toLowerCase() || ' '));
    }),
};
