import type { Element } from 'domhandler';
import {
  mayHaveCurrency,
  type Price,
  type PriceHints,
  parseLonePrice,
  parseMarkedPrice,
  parsePrice,
} from '../../src/text/price.js';
import { clausesOf } from './clauses.js';
import { lineage, type Outline, type Piece } from './outline.js';
import { NAMES } from './wording.js';

const MAX_PIECES = 6;
const MAX_LENGTH = 90;
/** Footnote marks, "and up", and the dash that stands for no cents. */
const TRAILER = /(?:[\s*~〜起]|から|[.,][-–—]+)+$/;
/** Brackets or prose: more than a price and its sign, which is quicker to see than to ask the price reader. */
const HAS_A_WORD = /\p{L}{9}|\p{L}{4} \p{L}{4}|[()]/u;

/** An amount in the page's text, and the pieces that it spans. */
export interface ShownAmount {
  price: Price;
  element: Element;
  from: number;
  to: number;
  text: string;
  form: 'alone' | 'in words' | 'bare number';
}

export function amountsIn(outline: Outline, hints: PriceHints): ShownAmount[] {
  const amounts: ShownAmount[] = [];
  const signs = new Map<string, boolean>();
  const mayHaveSign = ({ text }: Piece): boolean =>
    signs.get(text) ?? signs.set(text, mayHaveCurrency(text)).get(text) === true;
  for (let index = 0; index < outline.pieces.length; index += 1) {
    const piece = outline.pieces[index];
    if (!piece || piece.text.length > MAX_LENGTH || !/\p{Nd}/u.test(piece.text)) continue;
    const around = outline.pieces.slice(Math.max(0, index - 1), index + 4);
    const shown =
      (around.some(mayHaveSign) ? markedAt(index, piece.element, outline, hints) : null) ??
      bareAt(index, piece, outline, hints);
    if (!shown) continue;
    amounts.push(...inClauses(shown, hints).filter(({ price }) => price.amount > 0));
    index = Math.max(index, shown.to - 1);
  }
  return amounts;
}

function inClauses(shown: ShownAmount, hints: PriceHints): ShownAmount[] {
  const clauses = shown.form === 'in words' ? clausesOf(shown.text) : [];
  const parts = (clauses.length > 1 ? clauses : []).flatMap((text) => {
    const price = parseMarkedPrice(text, hints);
    return price ? { ...shown, price, text } : [];
  });
  return parts.length > 1 ? parts : [shown];
}

/** A price is often split over elements, as "$", "19" and "99", so the longest run of pieces that is one price counts. */
function markedAt(index: number, holder: Element, outline: Outline, hints: PriceHints): ShownAmount | null {
  const wrapper =
    lineage(holder, 4).findLast((outer, depth) => depth === 0 || outline.size(outer) <= 2 * MAX_PIECES) ?? holder;
  const [start, end] = outline.span(wrapper);
  const isSign = (position: number): boolean =>
    position >= start && /^\D{1,4}$/.test(outline.pieces[position]?.text ?? '');
  for (let to = Math.min(end, index + 4); to > index; to -= 1) {
    for (const from of isSign(index - 1) ? [index, index - 1] : [index]) {
      const text = joined(outline.pieces.slice(from, to).map((piece) => piece.text));
      // The element that holds the cents can go on with "/month".
      const rate = (to > index + 1 && /^\d\d( ?\/ ?\p{L}+\.?)$/u.exec(outline.pieces[to - 1]?.text ?? '')?.[1]) || '';
      const price =
        text === null || HAS_A_WORD.test(text)
          ? null
          : parseLonePrice(text.slice(0, text.length - rate.length).replace(TRAILER, ''), hints);
      // A sign between two amounts belongs to the second if the first has one before it.
      const stealsSign =
        from === index && isSign(index - 1) && to > index + 1 && parseLonePrice(`${outline.pieces[index - 1]?.text}1`);
      if (!text || !price || stealsSign) continue;
      const element =
        lineage(holder).find((outer) => outline.span(outer)[0] <= from && outline.span(outer)[1] >= to) ?? holder;
      return { price, element, from, to, text, form: rate ? 'in words' : 'alone' };
    }
  }
  const text = outline.pieces[index]?.text ?? '';
  const price = parseMarkedPrice(text, hints);
  return price && { price, element: holder, from: index, to: index + 1, text, form: 'in words' };
}

/** A number with no currency counts where the markup calls it a price. Its cents can have an element of their own. */
function bareAt(
  index: number,
  { text: whole, element }: Piece,
  outline: Outline,
  hints: PriceHints,
): ShownAmount | null {
  const wrapper = lineage(element, 3).find(
    (outer, depth) => NAMES.price.test(outline.nameOf(outer)) && (depth < 2 || outline.size(outer) <= 3),
  );
  if (!wrapper || !/^\D{0,12}\p{Nd}[\p{Nd}., '’]*[^\d%]{0,8}$/u.test(whole)) return null;
  const [, end] = outline.span(lineage(element, 3).findLast((outer) => outline.size(outer) <= 3) ?? element);
  const rest = outline.pieces.slice(index + 1, Math.min(end, index + 3));
  const count = /^[.,]$/.test(rest[0]?.text ?? '') ? 2 : 1;
  const cents = rest[count - 1];
  const isSetApart =
    cents &&
    (count === 2 ||
      /[.,]$/.test(whole) ||
      /^(sup|small)$/.test(cents.element.name) ||
      /^[.,]/.test(cents.text) ||
      NAMES.cents.test(outline.nameOf(cents.element)));
  const withCents =
    isSetApart && /^[.,]?\d\d$/.test(cents.text)
      ? joined([whole, ...rest.slice(0, count).map(({ text }) => text)])
      : null;
  const text = withCents ?? whole;
  const price = parsePrice(text, hints);
  return price && { price, element, from: index, to: index + 1 + (withCents ? count : 0), text, form: 'bare number' };
}

/** Null if two pieces are separate numbers. Two digits straight after a number are its cents. */
function joined(texts: string[]): string | null {
  let whole = '';
  for (const text of texts) {
    const meetsDigits = /\d$/.test(whole) && /^\d/.test(text);
    if (meetsDigits && (!/^\d\d(?!\d|[.,]\d)/.test(text) || /[.,]\d\d?$/.test(whole))) return null;
    // A size or a name in the next element is no multiplier.
    if (/\d$/.test(whole) && /^\p{L}/u.test(text) && !/^[万萬만千천億억]/.test(text)) whole += ' ';
    whole += meetsDigits ? `${/\.\d{3}$/.test(whole) ? ',' : '.'}${text}` : text;
  }
  return whole;
}
