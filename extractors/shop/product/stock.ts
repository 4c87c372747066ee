import type { Element } from 'domhandler';
import { isHidden, lineage, type Outline, type Piece } from '../outline.js';
import type { Regions } from '../regions.js';
import { WORDS } from '../wording.js';
import type { Landmarks } from './landmarks.js';

/** A category's filter counts its products: "Out of stock (3)". */
const FILTER = /\(\d+\)|\d+ (?:products|items)/;

const isDisabled = ({ attribs }: Element): boolean =>
  'disabled' in attribs ||
  attribs['aria-disabled'] === 'true' ||
  /(?:^|[\s_-])disabled(?:\s|$)/.test(attribs.class ?? '');

/** Templates hide "sold out" beside every buy button, so the words count only with no button that works. */
export function visibleStock(outline: Outline, regions: Regions, { title, buyButton }: Landmarks): boolean | null {
  const canBuy = buyButton !== null && !isDisabled(buyButton) && !WORDS.soldOut.test(outline.textOf(buyButton));
  const from = title ? outline.span(title)[0] : 0;
  if (canBuy && Math.abs(outline.span(buyButton)[0] - from) < 80) return true;
  if (!title) return null;
  const own = new Set(lineage(title));
  const saysSoldOut = ({ text, element }: Piece): boolean =>
    text.length < 80 &&
    WORDS.soldOut.test(text) &&
    !FILTER.test(outline.textOf(lineage(element, 2).findLast(({ name }) => name === 'label') ?? element)) &&
    !lineage(element).some((outer) => isHidden(outer) || (!own.has(outer) && regions.offersOthers(outer)));
  return outline.pieces.slice(Math.max(0, from - 3), from + 50).some(saysSoldOut) ? false : null;
}

/** The button itself is off and says "sold out", which is fresher than a page's data. */
export function isButtonSoldOut(outline: Outline, { buyButton }: Landmarks): boolean {
  if (!buyButton || !isDisabled(buyButton) || lineage(buyButton).some(isHidden)) return false;
  const label = outline.textOf(buyButton);
  return WORDS.soldOut.test(label) && !WORDS.buy.test(label);
}

/** What an `availability` sharing tag says. */
export const taggedStock = (tag: string | null): boolean | null =>
  tag ? !/out|oos|discontinued|sold/i.test(tag) : null;
