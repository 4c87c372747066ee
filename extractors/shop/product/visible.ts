import { type AnyNode, type Element, isTag } from 'domhandler';
import { type PriceHints, parseMarkedPrice, parsePrice } from '../../../src/text/price.js';
import { amountsIn, type ShownAmount } from '../amounts.js';
import { isHidden, lineage, type Outline } from '../outline.js';
import type { Regions } from '../regions.js';
import { NAMES, WORDS } from '../wording.js';
import type { Evidence } from './evidence.js';
import type { Landmarks } from './landmarks.js';
import { WEIGHTS } from './weights.js';

const MAX_AMOUNTS = 400;
const { shown: SHOWN, near: NEAR } = WEIGHTS;

const AROUND_AMOUNT = /^(.*?)(?:\p{Sc}|[A-Z]{3}|R\$)? ?\d[\d.,]*(?: ?(?:\p{Sc}|[A-Z]{3}\b|円))?(?=\D*$)(.*)$/u;

/** The amounts that a shopper sees, each weighed by where it stands and what is said around it. */
export function visibleEvidence(
  outline: Outline,
  regions: Regions,
  landmarks: Landmarks,
  hints: PriceHints,
): Evidence[] {
  const anchor = landmarks.title ?? landmarks.buyButton;
  const at = anchor ? outline.span(anchor)[0] : 0;
  const nearest = amountsIn(outline, hints)
    .sort((a, b) => Math.abs(a.from - at) - Math.abs(b.from - at))
    .slice(0, MAX_AMOUNTS);
  const main = ownRegions(outline, landmarks);
  const keys = new Map<string, number>();
  let rank = 0;

  return nearest.map((shown): Evidence => {
    const { price, element, text, form } = shown;
    const line = lineage(element);
    // A wrapper of both the old and the new price says nothing about either.
    const own = line.filter(
      (outer, depth) =>
        depth < 4 && nearest.every((other) => other.price.amount === price.amount || !holds(outline, outer, other)),
    );
    const ownNames = own.map((outer) => outline.nameOf(outer)).join(' ');
    const { before, after } = wordsAround(shown, outline);
    // Of two prices side by side, the higher is the one that was reduced.
    const isReduced = nearest.some((other) => isReductionOf(other, shown, outline));
    const isStruck =
      (isReduced && NAMES.former.test(ownNames)) ||
      line
        .slice(0, 4)
        .some(({ name, attribs }) => /^(del|s|strike)$/.test(name) || /line-through/.test(attribs.style ?? '')) ||
      NAMES.struck.test(ownNames) ||
      WORDS.former.test(before);
    const isElsewhere = line.some((outer) => !main.has(outer) && regions.isForeign(outer));
    const isAside =
      WORDS.before.test(before) || WORDS.after.test(after) || NAMES.aside.test(ownNames) || isAddOn(line, outline);
    const tax = taxOf({ before, after });
    const isDecoy = isStruck || isElsewhere || isAside;

    let weight = nearness(shown, outline, landmarks) + SHOWN.form[form];
    if (isReduced) weight += SHOWN.reduced;
    if (line.slice(0, 4).some((outer) => NAMES.price.test(outline.nameOf(outer)))) weight += SHOWN.namedPrice;
    const isInProse = form === 'in words' && text.split(' ').length > 5;
    if (isInProse) weight += SHOWN.inProse;
    if (NAMES.current.test(ownNames)) weight += SHOWN.namedCurrent;
    if (NAMES.former.test(ownNames)) weight += SHOWN.namedFormer;
    if (tax === 'excluded') weight += SHOWN.beforeTax;
    if (line.some(isHidden)) weight += SHOWN.hidden;
    else if (line.slice(0, 6).some((outer) => NAMES.hidden.test(outline.nameOf(outer)))) weight += SHOWN.namedHidden;
    if (!isDecoy && weight > WEIGHTS.level.plausible) weight += SHOWN.order[rank++] ?? 0;

    const path = line
      .slice(0, 3)
      .map(({ name, attribs }) => `${name}.${attribs.class?.trim().split(/\s+/)[0] ?? ''}`)
      .join('<');
    keys.set(path, (keys.get(path) ?? 0) + 1);
    return {
      ...price,
      source: 'page',
      isCurrencyGuessed:
        parsePrice(text)?.currency === null || /(^|[^A-Za-z])[$¥]/.test(text.replace(/[A-Z]{2,3} \$/, '')),
      key: `${path}#${keys.get(path)}`.slice(-200),
      weight: isElsewhere ? SHOWN.elsewhere : isDecoy ? SHOWN.decoy : weight,
      label: form === 'alone' ? `${before.slice(-24)} ${text} ${after.slice(0, 24)}`.trim() : text,
      isStruck: isStruck && !isElsewhere,
      isInCard: line.some((outer) => regions.isCard(outer)),
      tax,
    };
  });
}

function isReductionOf(lower: ShownAmount, higher: ShownAmount, outline: Outline): boolean {
  const isBeside = lower.to === higher.from || higher.to === lower.from;
  const share = lower.price.amount / higher.price.amount;
  if (!isBeside || lower.price.currency !== higher.price.currency || share >= 1 || share < 0.3) return false;
  const { before, after } = wordsAround(lower, outline);
  const isTaxAdded =
    WORDS.withoutTax.test(`${before} ${after}`) || WORDS.withTax.test(wordsAround(higher, outline).before);
  return !isTaxAdded && !WORDS.before.test(before) && !WORDS.after.test(after);
}

function holds(outline: Outline, element: Element, { from }: ShownAmount): boolean {
  const [start, end] = outline.span(element);
  return from >= start && from < end;
}

/** The words on each side, as far as they are in the same small part of the page. */
function wordsAround(
  { element, from, to, text, form }: ShownAmount,
  outline: Outline,
): { before: string; after: string } {
  const [start, end] = outline.span(
    lineage(element).findLast((outer, depth) => depth === 0 || (depth < 3 && outline.size(outer) <= to - from + 2)) ??
      element,
  );
  const beside = (position: number): string => {
    const neighbour = position >= start && position < end ? (outline.pieces[position]?.text ?? '') : '';
    return parseMarkedPrice(neighbour) && !WORDS.after.test(neighbour) ? '' : neighbour;
  };
  const [, lead = '', tail = ''] = form === 'alone' ? [] : (AROUND_AMOUNT.exec(text) ?? []);
  return { before: lead.trim() ? lead : beside(from - 1), after: tail.trim() ? tail : beside(to) };
}

function nearness({ element, from }: ShownAmount, outline: Outline, { title, buyButton }: Landmarks): number {
  const closeness = (landmark: Element | null, reach: { before: number; after: number }): number => {
    if (!landmark) return 0;
    const distance = from - outline.span(landmark)[0];
    const around = lineage(landmark);
    const common = lineage(element).find((outer) => around.includes(outer));
    const byOrder = Math.exp(-Math.abs(distance) / (distance < 0 ? reach.before : reach.after));
    return (
      NEAR.byOrder * byOrder +
      NEAR.byWrapper * Math.exp(-(common ? outline.size(common) : Number.POSITIVE_INFINITY) / NEAR.wrapperReach)
    );
  };
  const [toTitle, toButton] = [closeness(title, NEAR.titleReach), closeness(buyButton, NEAR.buttonReach)];
  return NEAR.title * toTitle + NEAR.button * toButton + NEAR.either * Math.max(toTitle, toButton);
}

/** What holds the title or its buy button is the product's own, whatever it is called. */
function ownRegions(outline: Outline, { title, buyButton }: Landmarks): Set<Element> {
  const isButtonOwn = buyButton && (!title || outline.span(buyButton)[0] - outline.span(title)[0] < 60);
  return new Set([...(title ? lineage(title) : []), ...(isButtonOwn ? lineage(buyButton) : [])]);
}

/** Gift wrap, a warranty or anything else that is ticked to add it. */
function isAddOn(line: readonly Element[], outline: Outline): boolean {
  const isTickBox = (node: AnyNode): boolean =>
    isTag(node) && node.name === 'input' && node.attribs.type === 'checkbox';
  return line.slice(0, 3).some((outer) => outline.size(outer) <= 4 && outer.children.some(isTickBox));
}

function taxOf({ before, after }: { before: string; after: string }): Evidence['tax'] {
  // A note before an amount is its own. One after it may open the next amount.
  const note = [before.slice(-12), after.slice(0, 14)].find(
    (text) => WORDS.withoutTax.test(text) || WORDS.withTax.test(text),
  );
  return note === undefined ? undefined : WORDS.withoutTax.test(note) ? 'excluded' : 'included';
}
