import type { Listing } from '../model/listing.js';
import { readTitle, thingOf } from './title/title.js';

/** The share of their words that two titles have in common. */
const SAME_WORDS = 0.85;
const ALIKE_WORDS = 0.5;
const UNLIKE_WORDS = 0.3;
/** A renamed product costs within this factor of what it did. */
const NEAR_PRICE = 2;

function wordsOf(title: string): Map<string, { isNumber: boolean; isExtra: boolean }> {
  const { words } = readTitle(title);
  const telling = words.filter(({ role }) => role !== 'small' && role !== 'plain');
  return new Map(
    (telling.length > 0 ? telling : words).map((word) => [
      word.name,
      {
        isNumber: word.script === 'digit',
        isExtra: word.role === 'for' || (thingOf(word)?.sort ?? 'goods') !== 'goods',
      },
    ]),
  );
}

/**
 * Whether a link still shows the product that it showed before. At the same address it does, unless both
 * its name and its price say otherwise. At another address, its name has to bear it out.
 */
export function isSameProduct(before: Listing, now: Listing, { hasMoved }: { hasMoved: boolean }): boolean {
  const [was, is] = [wordsOf(before.title), wordsOf(now.title)];
  const [added, dropped] = [[...is].filter(([name]) => !was.has(name)), [...was].filter(([name]) => !is.has(name))];
  const likeness = (2 * (is.size - added.length)) / (was.size + is.size || 1);
  const factor = before.price && now.price && before.currency === now.currency ? before.price / now.price : 1;
  const isNearPrice = factor <= NEAR_PRICE && factor >= 1 / NEAR_PRICE;
  if (!hasMoved) return likeness >= UNLIKE_WORDS || isNearPrice;
  const isRenumbered = [added, dropped].every((words) => words.some(([, { isNumber }]) => isNumber));
  if (isRenumbered || added.some(([, { isExtra }]) => isExtra)) return false;
  return likeness >= SAME_WORDS || ((likeness >= ALIKE_WORDS || dropped.length === 0) && isNearPrice);
}
