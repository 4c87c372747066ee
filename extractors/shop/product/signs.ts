import { parseMarkedPrice } from '../../../src/text/price.js';
import { isHidden, lineage, type Outline } from '../outline.js';
import type { Regions } from '../regions.js';
import { WORDS } from '../wording.js';
import type { Evidence } from './evidence.js';
import { type Landmarks, wordsOf } from './landmarks.js';
import type { Candidate } from './weigh.js';
import { WEIGHTS } from './weights.js';

/** A category's page can carry the data of the products that it lists, and has no price or button of its own. */
export function isGrid(
  seen: readonly Evidence[],
  chosen: Candidate,
  { title, buyButton }: Landmarks,
  regions: Regions,
): boolean {
  if (seen.filter(({ isInCard }) => isInCard).length < 3 || !chosen.evidence.some(({ isInCard }) => isInCard))
    return false;
  const isTitleOfACard = title !== null && title.name !== 'h1' && lineage(title).some((outer) => regions.isCard(outer));
  return (
    isTitleOfACard ||
    (buyButton === null && !seen.some(({ weight, isInCard }) => weight > WEIGHTS.level.plausible && !isInCard))
  );
}

/** A maintenance page is "temporarily unavailable" too, but its heading is not what the address names. */
export function isNamedByAddress(heading: string, { pathname }: URL): boolean {
  const inPath = wordsOf(pathname).filter((word) => word.length > 2 && !/^(products?|items?|shop|store)$/.test(word));
  return wordsOf(heading).some((word) => inPath.includes(word));
}

/** "Call for price" beside the title: whatever amounts are shown are for something else. */
export function isPricedOnRequest(outline: Outline, { title }: Landmarks): boolean {
  const from = title ? outline.span(title)[1] : outline.pieces.length;
  const first = outline.pieces
    .slice(from, from + 8)
    .find(({ text }) => WORDS.onRequest.test(text) || parseMarkedPrice(text));
  return first !== undefined && WORDS.onRequest.test(first.text) && !lineage(first.element).some(isHidden);
}
