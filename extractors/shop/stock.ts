import type { Landmarks } from './landmarks.js';
import { isHidden, lineage, type Outline } from './outline.js';
import { WORDS } from './wording.js';

/** Templates hide "sold out" beside every buy button, so the words count only with no button that works. */
export function visibleStock(outline: Outline, { title, buyButton }: Landmarks): boolean | null {
  const canBuy =
    buyButton !== null && !('disabled' in buyButton.attribs) && !WORDS.soldOut.test(outline.textOf(buyButton));
  const from = title ? outline.span(title)[0] : 0;
  const isNear = buyButton !== null && Math.abs(outline.span(buyButton)[0] - from) < 80;
  const saysSoldOut =
    title &&
    outline.pieces
      .slice(Math.max(0, from - 3), from + 50)
      .some(({ text, element }) => text.length < 80 && WORDS.soldOut.test(text) && !lineage(element).some(isHidden));
  return canBuy && isNear ? true : saysSoldOut ? false : null;
}

/** What an `availability` sharing tag says. */
export const taggedStock = (tag: string | null): boolean | null =>
  tag ? !/out|oos|discontinued|sold/i.test(tag) : null;
