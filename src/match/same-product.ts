import type { Listing } from '../model/listing.js';
import { readTitle, thingOf } from './title/title.js';

/** The share of their words that two titles have in common. */
const SAME_WORDS = 0.85;
const ALIKE_WORDS = 0.5;
const UNLIKE_WORDS = 0.3;
/** A renamed product costs within this factor of what it did. */
const NEAR_PRICE = 2;
const SAME_PRICE = 1.02;

interface NameWord {
  isNumber: boolean;
  /** Such as "Pro" or "Lite". */
  isSuffix: boolean;
  /** It names an accessory, and not as something that comes with the product. */
  isExtra: boolean;
}

function wordsOf(title: string): Map<string, NameWord> {
  const { words } = readTitle(title);
  const telling = words.filter(({ role }) => role !== 'small' && role !== 'plain');
  const withAt = words.find(({ role }) => role === 'with')?.index ?? words.length;
  return new Map(
    (telling.length > 0 ? telling : words).map((word) => [
      word.name,
      {
        isNumber: word.script === 'digit',
        isSuffix: word.role === 'suffix',
        isExtra: word.index < withAt && (word.role === 'for' || (thingOf(word)?.sort ?? 'goods') !== 'goods'),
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
  const isWithin = (most: number): boolean => factor <= most && factor >= 1 / most;
  if (!hasMoved) return likeness >= UNLIKE_WORDS || isWithin(NEAR_PRICE);
  const isRenumbered = [added, dropped].every((words) => words.some(([, { isNumber }]) => isNumber));
  const isOtherModel = isRenumbered || [...added, ...dropped].some(([, { isSuffix }]) => isSuffix);
  if (isOtherModel || added.some(([, { isExtra }]) => isExtra)) return false;
  // One word in place of another is how a sibling is named: "teapot" for "kettle", "cat" for "dog".
  if (added.length > 0 && dropped.length > 0) return likeness >= ALIKE_WORDS && isWithin(SAME_PRICE);
  return likeness >= SAME_WORDS || ((likeness >= ALIKE_WORDS || dropped.length === 0) && isWithin(NEAR_PRICE));
}
