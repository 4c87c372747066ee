import { type AnyNode, type Element, isTag } from 'domhandler';
import { parseMarkedPrice } from '../../src/text/price.js';
import type { ShownAmount } from './amounts.js';
import { aroundAmount } from './clauses.js';
import { lineage, type Outline } from './outline.js';
import { NAMES, WORDS } from './wording.js';

/**
 * What a shown amount is, by what is said around it.
 * - `conditional`: a price for members, or with a trade-in or a code.
 * - `unit`: for one of a pack, or for a measure.
 * - `aside`: a saving, an instalment, a threshold or an add-on.
 */
type AmountRole = 'price' | 'former' | 'conditional' | 'unit' | 'shipping' | 'aside';

export interface CastAmount extends ShownAmount {
  role: AmountRole;
  before: string;
  after: string;
  /** The names of the elements that hold no other amount. */
  ownNames: string;
  /** A lower amount stands right beside it. */
  isReduced: boolean;
  tax: 'included' | 'excluded' | undefined;
}

type Worded = ShownAmount & Pick<CastAmount, 'before' | 'after' | 'ownNames'>;

/** In amounts, how far the wrappers of one are looked through for another. */
const NEIGHBOURS = 4;

/** Gives each of a page's amounts, in page order, its role. */
export function withRoles(amounts: readonly ShownAmount[], outline: Outline, title: Element | null): CastAmount[] {
  // The words of a product's name say nothing of its price: "Off-road sandal".
  const isName = (element: Element): boolean =>
    element === title ||
    (element.name === 'a' && outline.size(element) === 1) ||
    ((/^h[1-4]$/.test(element.name) || /\b(?:title|name)\b/.test(outline.nameOf(element))) &&
      outline.size(element) <= 2 &&
      !NAMES.price.test(outline.textOf(element).toLowerCase()));
  const worded = amounts.map((shown, index): Worded => {
    const near = amounts.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
    // A wrapper of both the old and the new price says nothing about either.
    const own = lineage(shown.element, 4).filter((outer) =>
      near.every((other) => other.price.amount === shown.price.amount || !holds(outline, outer, other)),
    );
    return {
      ...shown,
      ...wordsAround(shown, outline, isName),
      ownNames: own.map((outer) => outline.nameOf(outer)).join(' '),
    };
  });
  const spoken = worded.map((shown) => spokenRole(shown, outline));
  return worded.map((shown, index) => {
    const isReduced = [index - 1, index + 1].some(
      (at) => spoken[at] === 'price' && isReductionOf(worded[at] as Worded, shown),
    );
    const isFormer = isStruck(shown) || (isReduced && NAMES.former.test(shown.ownNames));
    return { ...shown, isReduced, role: isFormer ? 'former' : (spoken[index] ?? 'price'), tax: taxOf(shown) };
  });
}

function spokenRole({ before, after, ownNames, element }: Worded, outline: Outline): AmountRole {
  const beside = `${before.slice(-40)} | ${after.slice(0, 40)}`;
  if (
    WORDS.before.test(before) ||
    WORDS.after.test(after) ||
    WORDS.instalment.test(before) ||
    NAMES.aside.test(ownNames.replace(/price (?:and )?shipping/g, '')) ||
    isAddOn(element, outline)
  ) {
    const isShipping = WORDS.shipping.test(before.slice(-24)) || WORDS.shipping.test(after.slice(0, 14));
    return isShipping && !WORDS.threshold.test(beside) && !/free|gratis|gratuit|kostenlos|無料/i.test(beside)
      ? 'shipping'
      : 'aside';
  }
  const isConditional =
    (WORDS.conditional.test(beside) || NAMES.conditional.test(ownNames)) &&
    !WORDS.unconditional.test(`${beside} ${ownNames}`);
  if (isConditional) return 'conditional';
  return WORDS.perUnit.test(after) || WORDS.beforePerUnit.test(before) ? 'unit' : 'price';
}

function isStruck({ element, ownNames, before }: Worded): boolean {
  const isLinedOut = ({ name, attribs }: Element): boolean =>
    /^(del|s|strike)$/.test(name) || /line-through/.test(attribs.style ?? '');
  return lineage(element, 4).some(isLinedOut) || NAMES.struck.test(ownNames) || WORDS.former.test(before);
}

/** Of two prices side by side, the higher is the one that was reduced. */
function isReductionOf(lower: Worded, higher: Worded): boolean {
  const isBeside = lower.to === higher.from || higher.to === lower.from;
  const share = lower.price.amount / higher.price.amount;
  if (!isBeside || lower.price.currency !== higher.price.currency || share >= 1 || share < 0.3) return false;
  return !WORDS.withoutTax.test(`${lower.before} ${lower.after}`) && !WORDS.withTax.test(higher.before);
}

function holds(outline: Outline, element: Element, { from }: { from: number }): boolean {
  const [start, end] = outline.span(element);
  return from >= start && from < end;
}

/** The words on each side, as far as they are in the same small part of the page. */
function wordsAround(
  { element, from, to, text, form }: ShownAmount,
  outline: Outline,
  isName: (element: Element) => boolean,
): { before: string; after: string } {
  const [start, end] = outline.span(
    lineage(element, 3).findLast((outer, depth) => depth === 0 || outline.size(outer) <= to - from + 2) ?? element,
  );
  const beside = (position: number): string => {
    const piece = position >= start && position < end ? outline.pieces[position] : undefined;
    if (!piece || lineage(piece.element, 3).some((outer) => isName(outer) && !holds(outline, outer, { from })))
      return '';
    return parseMarkedPrice(piece.text) && !WORDS.after.test(piece.text) ? '' : piece.text;
  };
  // Where labels and amounts take turns in one wrapper, a label that names a price belongs to the amount after it.
  const previous = from === start ? outline.pieces[from - 1] : undefined;
  const isLabel =
    previous &&
    previous.element.parent ===
      lineage(element, 3).findLast((outer) => outline.span(outer)[0] === start && outline.span(outer)[1] === end)
        ?.parent &&
    /^[^\d]{0,24}(?:price|preis|prix|precio|価格|:)$/i.test(previous.text) &&
    !isName(previous.element);
  const [lead, tail] = form === 'alone' ? ['', ''] : aroundAmount(text);
  return {
    before: lead.trim() ? lead : isLabel ? previous.text : beside(from - 1),
    after: tail.trim() ? tail : beside(to),
  };
}

/** Gift wrap, a warranty or anything else that is ticked to add it. */
function isAddOn(element: Element, outline: Outline): boolean {
  const isTickBox = (node: AnyNode): boolean =>
    isTag(node) && node.name === 'input' && node.attribs.type === 'checkbox';
  return lineage(element, 3).some((outer) => outline.size(outer) <= 4 && outer.children.some(isTickBox));
}

function taxOf({ before, after }: Worded): CastAmount['tax'] {
  // A note before an amount is its own. One after it may open the next amount.
  const note = [before.slice(-16), after.slice(0, 18)].find(
    (text) => WORDS.withoutTax.test(text) || WORDS.withTax.test(text),
  );
  return note === undefined ? undefined : WORDS.withoutTax.test(note) ? 'excluded' : 'included';
}

/** What it costs to send, if these pieces say so with no condition. */
export function shippingIn(
  [from, to]: [number, number],
  amounts: readonly CastAmount[],
  outline: Outline,
  currency: string | null,
): number | null {
  const stated = amounts.find(
    ({ role, from: at, price }) => role === 'shipping' && at >= from && at < to && price.currency === currency,
  );
  if (stated) return stated.price.amount;
  const isFree = outline.pieces.slice(from, to).some(({ text, element }, index) => {
    const next = outline.pieces[from + index + 1]?.text ?? '';
    const around = `${WORDS.shipping.test(next) ? '' : next} ${lineage(element, 2).map((outer) => (outline.size(outer) <= 3 ? outline.textOf(outer) : ''))}`;
    return (
      text.length < 40 &&
      !text.includes('*') &&
      WORDS.freeShipping.test(text) &&
      !WORDS.threshold.test(around) &&
      !WORDS.conditional.test(around)
    );
  });
  return isFree ? 0 : null;
}
