import type { Contender } from '../hits.js';
import { beside, isGoods, type Word } from '../title/title.js';

/** How many words may stand between a thing and its "with" or its "only". */
const REACH = 4;

const isWhole = (word: Word | undefined): boolean => word?.role === 'unit' || isGoods(word);

/** "With case", "+ 2 batteries", "console and cable", "箱説付き". */
export function isIncluded(contender: Contender, word: Word): boolean {
  const { words, own } = contender;
  for (let next = beside(contender, word); next; next = beside(contender, next)) {
    if (next.role === 'included') return true;
    const isOfRun = next.role === 'thing' || next.role === 'and' || next.role === 'count' || next.script === 'digit';
    if (!isOfRun || isGoods(next) || own.has(next)) break;
  }
  let gap = 0;
  for (const before of words.slice(0, word.index).reverse()) {
    if (before.role === 'with') return before.index > 0;
    if (before.role === 'and' && (isWhole(words[before.index - 1]) || own.has(words[before.index - 1] ?? word)))
      return true;
    if (own.has(before) && before.role !== 'brand') return false;
    gap = before.role === 'thing' ? 0 : gap + 1;
    if (gap > REACH) return false;
  }
  return false;
}

/** "Box only", "nur OVP", "ケースのみ". In "console only, charger" the "only" is the console's. */
export function isAlone(contender: Contender, word: Word): boolean {
  const before = beside(contender, word, -1);
  const next = contender.words.find((other) => other.index > word.index && !contender.own.has(other));
  const isBracketed = next && contender.spelling.source.slice(word.to, next.from).trim() === '(';
  const isNear = next && next.index - word.index <= (word.name === 'half' ? REACH : 1);
  if (next?.role === 'only' && isNear && (next.clause === word.clause || isBracketed)) return true;
  return before?.role === 'only' && !isWhole(beside(contender, before, -1)) && !isWhole(beside(contender, word));
}
