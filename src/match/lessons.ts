import type { Correction } from '../model/verdict.js';
import type { Contender } from './hits.js';
import { type Mark, mark } from './marks/mark.js';
import type { Survey } from './survey.js';
import type { WordRole } from './title/lexicon.js';
import { beside, isGoods, shown, type Word } from './title/title.js';

/** A corrected title, with what spoke against it. */
export interface Example {
  correction: Correction;
  contender: Contender;
  marks: Mark[];
}

/** What one correction teaches about the other listings of a search. */
export interface Lesson extends Example {
  /** The words that set its title apart, each weighed by how rare it is in the search. */
  features: { word: Word; weight: number }[];
  /** Those of them that stand beside the thing's name, and so change what it names. */
  signs: Word[];
}

/** The share of a lesson's words, by weight, that makes a title the same thing, or one like it. */
const SAME = 0.7;
const ALIKE = 0.4;
/** A word in more of the accepted titles than this is a word of the thing itself. */
const COMMON_SHARE = 0.4;
const COMMON_COUNT = 3;
const WORDS_SHOWN = 4;
const MUTE = new Set<WordRole>([
  'plain',
  'small',
  'and',
  'with',
  'included',
  'count',
  'measure',
  'working',
  'unit',
  'size',
  'generation',
]);

/** Each title is asked for its features several times. */
const known = new WeakMap<Contender, Word[]>();

function featuresOf(contender: Contender): Word[] {
  const isAmount = (word: Word): boolean => word.script === 'digit' && beside(contender, word)?.role === 'count';
  const isFeature = (word: Word): boolean =>
    !contender.own.has(word) && (word.role === null ? word.text.length > 1 && !isAmount(word) : !MUTE.has(word.role));
  const features = known.get(contender) ?? contender.words.filter(isFeature);
  known.set(contender, features);
  return features;
}

function titlesByWord(contenders: readonly Contender[]): Map<string, number> {
  const titles = new Map<string, number>();
  for (const contender of contenders)
    for (const name of new Set(featuresOf(contender).map((word) => word.name)))
      titles.set(name, (titles.get(name) ?? 0) + 1);
  return titles;
}

/** `accepted` are those of `all` that would be matches with no correction. */
export function lessonsOf(
  examples: readonly Example[],
  survey: Survey,
  all: readonly Contender[],
  accepted: readonly Contender[],
): Lesson[] {
  if (examples.length === 0) return [];
  const [inAll, inAccepted] = [titlesByWord(all), titlesByWord(accepted)];
  const inWanted = titlesByWord(
    examples.filter(({ correction }) => correction.wanted).map(({ contender }) => contender),
  );
  return examples.map((example) => {
    const { correction, contender } = example;
    const own = accepted.filter(({ spelling }) => spelling.text === contender.spelling.text).length;
    const isOfTheThing = (word: Word): boolean =>
      inWanted.has(word.name) || isCommon(word, (inAccepted.get(word.name) ?? 0) - own, accepted.length - own);
    const words = featuresOf(contender).filter((word) => correction.wanted || !isOfTheThing(word));
    const neighbours = survey.subject
      .flatMap((need) => contender.hits.get(need) ?? [])
      .flatMap(({ first, last }) => [beside(contender, first, -1), beside(contender, last)]);
    return {
      ...example,
      features: words.map((word) => ({ word, weight: Math.log(1 + (all.length + 1) / (inAll.get(word.name) ?? 1)) })),
      signs: words.filter((word) => neighbours.includes(word) && word.role !== 'brand'),
    };
  });
}

/** Whether the other accepted titles have this word too often for it to be the fault. A name or a kind of goods needs fewer. */
function isCommon(word: Word, titles: number, others: number): boolean {
  const isName = word.role === 'platform' || word.role === 'brand' || word.role === 'franchise' || isGoods(word);
  const fewest = isName ? 1 : Math.min(COMMON_COUNT, Math.max(2, others));
  return titles >= fewest && titles > others * COMMON_SHARE;
}

function likeness({ features }: Lesson, names: ReadonlySet<string>): number {
  const weigh = (some: Lesson['features']): number => some.reduce((sum, { weight }) => sum + weight, 0);
  return features.length === 0 ? 0 : weigh(features.filter(({ word }) => names.has(word.name))) / weigh(features);
}

/** A listing's marks after the lessons: fewer for "This is it", and more for "Not this". */
export function taughtMarks(contender: Contender, marks: readonly Mark[], lessons: readonly Lesson[]): Mark[] {
  if (lessons.length === 0) return [...marks];
  const names = new Set(featuresOf(contender).map(({ name }) => name));
  const wanted = lessons.filter(({ correction }) => correction.wanted);
  const nearestWanted = Math.max(0, ...wanted.map((lesson) => likeness(lesson, names)));
  const isCleared = ({ cause }: Mark): boolean =>
    cause === 'company'
      ? nearestWanted >= ALIKE
      : wanted.some((lesson) => lesson.marks.some((own) => own.cause === cause));
  const added = lessons.flatMap((lesson) => {
    const alike = lesson.correction.wanted ? 0 : likeness(lesson, names);
    if (alike === 0 || (nearestWanted >= ALIKE && nearestWanted >= alike)) return [];
    const sign = lesson.signs.find(({ name }) => names.has(name));
    const like = sign ? `Says "${shown(lesson.contender, sign)}", like` : 'Like';
    return mark(
      alike >= SAME ? 'sure' : alike >= ALIKE || sign ? 'doubt' : 'weak',
      'taught',
      `${like} one that you marked "Not this"`,
    );
  });
  return [...marks.filter((own) => !isCleared(own)), ...added];
}

/** What a lesson does, for the person who taught it. */
export function lessonText({ correction, contender, marks, features, signs }: Lesson): string {
  if (correction.wanted) {
    const reasons = [...new Set(marks.map(({ reason }) => reason))];
    return reasons.length > 0
      ? `No longer held against a listing: ${reasons.join('; ')}`
      : 'Titles like it are matches';
  }
  const rarest = features.toSorted((a, b) => b.weight - a.weight).map(({ word }) => word);
  const words = [...new Set([...signs, ...rarest].map((word) => `"${shown(contender, word)}"`))].slice(0, WORDS_SHOWN);
  return words.length > 0
    ? `Titles with ${words.join(', ')} are set aside`
    : 'Only this listing, since its title is like the others';
}
