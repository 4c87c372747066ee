import { distance } from 'fastest-levenshtein';
import type { Need, Query } from './query.js';
import { lexicon } from './title/lexicon.js';
import { soundOf } from './title/sound.js';
import { isJapanese, placesOf } from './title/spelling.js';
import { beside, readTitle, type Title, type Word } from './title/title.js';
import { PLATFORM_FAMILIES } from './words/names.js';

/** The words of a title that meet a need. */
export interface Hit {
  first: Word;
  last: Word;
}

/** A title, with where it meets each of the query's needs. */
export interface Contender extends Title {
  hits: ReadonlyMap<Need, Hit[]>;
  /** The words that are the query's own. */
  own: ReadonlySet<Word>;
}

const ENDINGS = /(?<=...)(ing|ies|es|en|[esny])$/;
/** A shorter word is too often another word with one letter changed. */
const SHORTEST_MISSPELT = 7;
const SHORTEST_SOUND = 3;
const SHORTEST_INITIALS = 3;

export function contenderOf(query: Query, written: string): Contender {
  const title = readTitle(written);
  const hits = new Map(query.needs.map((need) => [need, hitsOf(need, title)]));
  if (query.needs.some((need) => need.kind === 'key' && hits.get(need)?.length === 0))
    addJoinedHits(query, title, hits);
  const own = new Set<Word>();
  for (const found of hits.values())
    for (const { first, last } of found)
      for (const word of title.words.slice(first.index, last.index + 1)) own.add(word);
  return { spelling: title.spelling, words: title.words, hits, own };
}

/** Whether one platform is the other, or the family that it belongs to. */
export function isOfFamily(name: string, family: string): boolean {
  return name === family || (PLATFORM_FAMILIES.includes(family) && name.startsWith(`${family} `));
}

const whole = (word: Word): Hit => ({ first: word, last: word });

function spelledHits(title: Title, form: string): Hit[] {
  const hits: Hit[] = [];
  for (const start of placesOf(title.spelling, form)) {
    const first = title.words.find(({ end }) => end > start);
    const last = title.words.find(({ end }) => end >= start + form.length);
    if (first && last) hits.push({ first, last });
  }
  return hits;
}

function hitsOf(need: Need, title: Title): Hit[] {
  const { word: wanted, forms, measure } = need;
  const { words } = title;
  if (measure) return amountsOf(title, measure).filter(({ first }) => first.text === forms[0]);
  if (wanted.role === 'platform')
    return words.filter(({ role, name }) => role === 'platform' && isOfFamily(name, wanted.name)).map(whole);
  const isSame = (word: Word): boolean =>
    (wanted.role !== null && word.role === wanted.role && word.name === wanted.name && word.role !== 'plain') ||
    word.sense?.maker === wanted.name ||
    (wanted.name === 'Plus' && word.text === '+' && word.isJoined);
  const same = words.filter(isSame).map(whole);
  if (same.length > 0) return same;
  const spellings = (wanted.sense && lexicon().spellings.get(wanted.name)) ?? [];
  // The 5 of "PS5" is no model number, and the "max" of "Pro Max" is found by its sense.
  const spelled = [...forms, ...spellings]
    .flatMap((form) => spelledHits(title, form))
    .filter(({ first, last }) => need.kind !== 'model' || (first.role !== 'platform' && last.role !== 'platform'));
  return spelled.length > 0 || need.kind === 'model' ? spelled : looseHits(need, title);
}

/** Each amount of one unit. In "64/128GB" the unit serves both. */
export function amountsOf(title: Title, measure: string): Hit[] {
  return title.words.flatMap((word) => {
    if (word.script !== 'digit') return [];
    if (measure === 'size') return beside(title, word, -1)?.role === 'size' ? [whole(word)] : [];
    const next = beside(title, word);
    const isListed = next?.script === 'digit' && title.spelling.source.charAt(word.to) === '/';
    const unit = isListed ? beside(title, next) : next;
    return unit?.role === 'measure' && unit.name === measure ? [{ first: word, last: unit }] : [];
  });
}

/** Another ending, a slip of the finger, the other script, or Japanese in another order. */
function looseHits({ forms: [form = ''], word: wanted }: Need, title: Title): Hit[] {
  const stem = form.replace(ENDINGS, '');
  const isVariant = ({ text, script }: Word): boolean =>
    script === 'latin' &&
    text.charAt(0) === form.charAt(0) &&
    (text.replace(ENDINGS, '') === stem ||
      text === stem ||
      text.replace(ENDINGS, '') === form ||
      (form.length >= SHORTEST_MISSPELT && distance(text, form) === 1));
  const spelled =
    wanted.script === 'latin'
      ? [...title.words.filter(isVariant).map(whole), ...spelledHits(title, `${form}s`), ...spelledHits(title, stem)]
      : inPieces(title, form.replace(/(?<=..)ー$/, ''));
  return spelled.length > 0 ? spelled : soundHits(title, form, wanted);
}

function inPieces(title: Title, form: string): Hit[] {
  const shortest = /^\p{sc=Han}/u.test(form) ? 2 : 3;
  const reached = new Map<number, Hit[]>([[0, []]]);
  for (const [start, hits] of reached) {
    for (let end = start + Math.min(shortest, form.length); end <= form.length; end += 1) {
      const [hit] = spelledHits(title, form.slice(start, end));
      if (!hit) break;
      reached.set(end, [...hits, hit]);
    }
  }
  return reached.get(form.length) ?? [];
}

/** The same word in kana and in Latin letters. Either may be one word where the other is two. */
function soundHits(title: Title, form: string, wanted: Word): Hit[] {
  const isOther = ({ script }: Word): boolean =>
    wanted.script === 'latin' ? script === 'katakana' || script === 'hiragana' : script === 'latin';
  const others = title.words.filter((word) => isOther(word) && (word.role === null || word.script === 'latin'));
  const sound = others.length > 0 && wanted.script !== 'han' ? soundOf(form) : '';
  if (sound.length < SHORTEST_SOUND) return [];
  return others.flatMap((first, index) => {
    const own = soundOf(first.text);
    const isInside =
      isJapanese(first.script) && sound.length > SHORTEST_SOUND && (own.startsWith(sound) || own.endsWith(sound));
    if (own === sound || isInside) return [whole(first)];
    const last = others[index + 1];
    return last?.index === first.index + 1 && sound.startsWith(own) && soundOf(first.text + last.text) === sound
      ? [{ first, last }]
      : [];
  });
}

/** Neighbours in the query may be one word in the title: run together, in kana, or as their initials. */
function addJoinedHits({ needs, spokenWords }: Query, title: Title, hits: Map<Need, Hit[]>): void {
  for (const [start, first] of spokenWords.entries()) {
    for (let end = start + 2; end <= spokenWords.length; end += 1) {
      const run = spokenWords.slice(start, end);
      const missing = needs.filter(
        (need) => hits.get(need)?.length === 0 && run.some(({ index }) => index === need.word.index),
      );
      if (!missing.some(({ kind }) => kind === 'key')) continue;
      const joined = run.map(({ text }) => text).join('');
      const initials = run.length >= SHORTEST_INITIALS ? run.map(({ text }) => text.charAt(0)).join('') : '';
      const found = [
        ...spelledHits(title, joined),
        ...spelledHits(title, initials),
        ...soundHits(title, joined, first),
      ];
      if (found.length > 0) for (const need of missing) hits.set(need, found);
    }
  }
}

/** The index of the title's first word of the query's subject, or Infinity. */
export function firstOwnWord({ hits }: Contender, { subject }: Query): number {
  return Math.min(...subject.map((need) => hits.get(need)?.[0]?.first.index ?? Number.POSITIVE_INFINITY));
}
