import type { Element } from 'domhandler';
import { NOT_OF_STOCK, NOTIFY_ME, SOLD_OUT } from '../../../src/text/stock-words.js';
import { isHidden, lineage, type Outline, type Piece } from '../outline.js';
import type { Regions } from '../regions.js';
import { NAMES, WORDS } from '../wording.js';
import type { Landmarks } from './landmarks.js';

/** A category's filter counts its products: "Out of stock (3)". */
const FILTER = /\(\d+\)|\d+ (?:products|items)/;

/** In pieces of text, how far after the title a product's stock is said. */
const REACH = 50;

function isFilter(element: Element, outline: Outline): boolean {
  const label = lineage(element, 2).findLast(({ name }) => name === 'label');
  return label !== undefined || (outline.size(element) < 4 && FILTER.test(outline.textOf(element)));
}

const isDisabled = ({ attribs }: Element): boolean =>
  'disabled' in attribs ||
  attribs['aria-disabled'] === 'true' ||
  /(?:^|[\s_-])disabled(?:\s|$)/.test(attribs.class ?? '');

/** Templates hide "sold out" beside every buy button, so the words count only with no button that works. */
export function visibleStock(outline: Outline, regions: Regions, { title, buyButton }: Landmarks): boolean | null {
  const canBuy = buyButton !== null && !isDisabled(buyButton) && !SOLD_OUT.test(outline.textOf(buyButton));
  const from = title ? outline.span(title)[0] : 0;
  if (canBuy && Math.abs(outline.span(buyButton)[0] - from) < 80) return true;
  if (!title) return null;
  const own = new Set(lineage(title));
  const saysSoldOut = ({ text, element }: Piece): boolean =>
    text.length < 80 &&
    SOLD_OUT.test(text) &&
    !isFilter(element, outline) &&
    !lineage(element).some((outer) => isHidden(outer) || (!own.has(outer) && regions.offersOthers(outer)));
  return outline.pieces.slice(Math.max(0, from - (buyButton ? 3 : REACH / 2)), from + REACH).some(saysSoldOut)
    ? false
    : null;
}

/**
 * Nothing can be bought, and the page plainly says why: the button is off and says "sold out", those words stand
 * alone by the title, or it offers a message when the thing is back. That is fresher than a page's data.
 */
export function isPlainlySoldOut(outline: Outline, regions: Regions, { title, buyButton }: Landmarks): boolean {
  const label = buyButton ? outline.textOf(buyButton) : '';
  const isShown = buyButton !== null && !lineage(buyButton).some(isHidden);
  if (isShown && isDisabled(buyButton) && SOLD_OUT.test(label) && !WORDS.buy.test(label)) return true;
  if (!title) return false;
  const [from, own] = [outline.span(title)[0], new Set(lineage(title))];
  const pieces = outline.pieces.slice(from, from + REACH);
  const isSeen = ({ element }: Piece): boolean =>
    lineage(element).every(
      (outer) =>
        !isHidden(outer) &&
        (own.has(outer) ||
          !(
            outer.name === 'footer' ||
            regions.offersOthers(outer) ||
            NAMES.hidden.test(outline.nameOf(outer)) ||
            NAMES.variants.test(outline.nameOf(outer))
          )),
    );
  const mayBuy =
    (buyButton && !isDisabled(buyButton) && outline.span(buyButton)[0] - from < 80) ||
    (!buyButton &&
      pieces.some(
        (piece) =>
          piece.text.length < 24 && WORDS.buy.test(piece.text) && !WORDS.notBuy.test(piece.text) && isSeen(piece),
      ));
  if (mayBuy) return false;
  const isControl = ({ element }: Piece): boolean =>
    lineage(element, 3).some(({ name }) => name === 'button' || name === 'a');
  const saysSo = (piece: Piece): boolean =>
    piece.text.length < 60 &&
    !NOT_OF_STOCK.test(piece.text) &&
    !isFilter(piece.element, outline) &&
    ((SOLD_OUT.test(piece.text) && piece.text.length < 40) || (NOTIFY_ME.test(piece.text) && isControl(piece)));
  return pieces.some((piece) => saysSo(piece) && isSeen(piece));
}

/** What an `availability` sharing tag says. */
export const taggedStock = (tag: string | null): boolean | null =>
  tag ? !/out|oos|discontinued|sold/i.test(tag) : null;
