import { type Contender, firstOwnWord } from '../hits.js';
import type { Survey } from '../survey.js';
import { beside, isDenied, isGoods, thingOf, type Word } from '../title/title.js';
import { isAlone, isIncluded } from './belonging.js';
import { type Mark, mark } from './mark.js';
import { strengthOf } from './strength.js';

/** How many words may stand between "empty" and its box, and between "for" and what it fits. */
const EMPTY_REACH = 4;
const FOR_REACH = 8;
const BARE_EMPTY = /^([a-z]{4,6}|空の)$/;
/** Goods that other goods come with, or without. */
const EXTRA_GOODS = ['game', 'lens', 'card', 'keyboard', 'headphones', 'camera'];

/** Whether the title sells the thing, or something that goes with it. */
export function sellingMarks(contender: Contender, survey: Survey): Mark[] {
  const sold = extrasOf(contender, survey).filter((word) => !isIncluded(contender, word));
  const alone = sold.find((word) => isAlone(contender, word));
  if (alone) return [mark('sure', `only ${alone.name}`, `${thingOf(alone)?.label} only`)];
  if (isEmpty(contender, survey)) return [mark('sure', 'empty', 'Empty packaging')];
  if (survey.scope === 'extra') return wantedExtraMarks(contender, survey, sold);
  const fitted = fittedMark(contender, survey, sold);
  if (fitted) return [fitted];
  const isSpare =
    !survey.names.has('spare') && contender.words.some((word) => word.role === 'spare' && !isIncluded(contender, word));
  const marks = sold.flatMap((word) => {
    const strength = isSpare ? 'strong' : strengthOf(contender, survey, word);
    return strength ? [mark(strength, word.name, reasonOf(word))] : [];
  });
  if (marks.length > 0) return marks;
  return isSpare ? [mark('likely', 'spare', 'A spare part for it')] : otherGoodsMarks(contender, survey);
}

/** A lens among cameras, a whole computer among graphics cards, or a game's trading cards. */
function otherGoodsMarks(contender: Contender, survey: Survey): Mark[] {
  const { scope, names } = survey;
  const goods = scope === 'game' ? 'game' : scope === 'model' ? survey.goods : null;
  const named = contender.words.filter(
    (word) => isGoods(word) && !isIncluded(contender, word) && !isDenied(contender, word),
  );
  const other = named.find(({ name }) => name !== 'console');
  if (!goods || !other || named.some(({ name }) => name === goods || names.has(name))) return [];
  const strength = scope === 'game' ? 'strong' : other.name === 'computer' ? 'doubt' : 'weak';
  return [mark(strength, other.name, `${thingOf(other)?.label} that only names it`)];
}

function reasonOf(word: Word | undefined): string {
  const { sort, label = 'Something else' } = thingOf(word) ?? {};
  return sort === 'merchandise' ? `${label}, not the thing itself` : `${label} for it`;
}

/** The things in the title that are not goods, not asked for and not denied. */
function extrasOf(contender: Contender, { names, goods }: Survey): Word[] {
  return contender.words.filter(
    (word) =>
      word.role === 'thing' &&
      !isGoods(word) &&
      !names.has(word.name) &&
      word.name !== goods &&
      !contender.own.has(word) &&
      !isDenied(contender, word),
  );
}

/** "Empty box", or a box whose contents are denied: "no console", "本体なし". */
function isEmpty(contender: Contender, { names, goods, scope }: Survey): boolean {
  if (names.has('empty') || (names.has('box') && names.has('only')) || scope === 'extra') return false;
  const holders = contender.words.filter((word) => thingOf(word)?.sort === 'packaging' || word.name === 'case');
  const contents = scope === 'game' || scope === 'console' ? scope : goods;
  return contender.words.some((word) => {
    // As one word with its box, as in 空箱, it needs no box beside it.
    if (word.role === 'empty')
      return !BARE_EMPTY.test(word.text) || holders.some(({ index }) => Math.abs(index - word.index) <= EMPTY_REACH);
    const isContents =
      word.name === contents ||
      word.role === 'unit' ||
      (holders.length > 0 && isGoods(word) && !EXTRA_GOODS.includes(word.name));
    return isContents && beside(contender, word, -1)?.role !== null && isDenied(contender, word);
  });
}

/** "Case for X", "X compatible", "X用". */
function fittedMark(contender: Contender, survey: Survey, sold: readonly Word[]): Mark | null {
  const { words, own } = contender;
  if (survey.names.has('for') || survey.names.has('compatible')) return null;
  const first = firstOwnWord(contender, survey);
  const isNamedBefore = (word: Word): boolean =>
    words.some((other) => other.index < word.index && own.has(other) && other.role === 'thing');
  const purpose = words.find(
    (word) => word.role === 'for' && word.index < first && first - word.index <= FOR_REACH && !isNamedBefore(word),
  );
  const cue = purpose ?? words.find((word) => word.role === 'compatible' && fitsSubject(contender, word, first));
  if (!cue) return null;
  const thing =
    sold.find((word) => !thingOf(word)?.isFeature) ?? sold[0] ?? words.find((word) => isGoods(word) && !own.has(word));
  const isUnit = !purpose && sold.length === 0 && words.some(({ role }) => role === 'unit');
  const strength = isUnit ? 'weak' : sold.length > 0 || survey.scope === 'console' ? 'sure' : 'strong';
  return mark(strength, 'for', thingOf(thing) ? `${thingOf(thing)?.label} for it` : 'Something else for it');
}

/** Only more of a model's name may stand between the subject and the cue: "iPhone 14 / 13 Pro 用". */
function fitsSubject(contender: Contender, cue: Word, first: number): boolean {
  if (cue.index < first) return cue.script === 'latin' && first - cue.index <= FOR_REACH;
  const isOfName = (word: Word): boolean =>
    contender.own.has(word) ||
    word.script === 'digit' ||
    (word.role === null
      ? word.script === 'latin' && word.text.length <= 4
      : ['suffix', 'line', 'generation', 'and', 'measure'].includes(word.role));
  const between = contender.words.slice(first, cue.index);
  return between.every(
    (word) => isOfName(word) || (word.role === 'platform' && contender.words[first]?.role === 'platform'),
  );
}

/** When a case is wanted, the fault is a title that sells something else, or only throws the case in. */
function wantedExtraMarks(contender: Contender, { needs }: Survey, sold: readonly Word[]): Mark[] {
  const wanted = needs.filter(({ kind, word }) => kind === 'class' && !isGoods(word));
  const named = wanted.flatMap((need) => contender.hits.get(need) ?? []).map(({ first }) => first);
  const [need] = wanted;
  if (!need || named.some((word) => !isIncluded(contender, word) && !isDenied(contender, word))) return [];
  if (named.length > 0) return [mark('likely', 'thrown in', `Not sold as "${need.shown}" itself`)];
  const other = sold.find((word) => !thingOf(word)?.isFeature);
  return other ? [mark('likely', other.name, `${thingOf(other)?.label}, not "${need.shown}"`)] : [];
}
