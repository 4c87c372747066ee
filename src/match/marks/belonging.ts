import type { Candidate } from '../hits.js';
import { beside, isGoods, type Word } from '../title/title.js';

/** How many words may stand between a thing and its "with" or its "only". */
const REACH = 4;

const isWhole = (word: Word | undefined): boolean => word?.role === 'unit' || isGoods(word);

/** "With case", "+ 2 batteries", "console and cable", "箱説付き". */
export function isIncluded(candidate: Candidate, word: Word): boolean {
  const { words, own } = candidate;
  for (let next = beside(candidate, word); next; next = beside(candidate, next)) {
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
export function isAlone(candidate: Candidate, word: Word): boolean {
  const before = beside(candidate, word, -1);
  const next = candidate.words.find((other) => other.index > word.index && !candidate.own.has(other));
  const isBracketed = next && candidate.spelling.source.slice(word.to, next.from).trim() === '(';
  const isNear = next && next.index - word.index <= (word.name === 'half' ? REACH : 1);
  if (next?.role === 'only' && isNear && (next.clause === word.clause || isBracketed)) return true;
  return before?.role === 'only' && !isWhole(beside(candidate, before, -1)) && !isWhole(beside(candidate, word));
}
