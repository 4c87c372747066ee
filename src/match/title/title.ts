import { english } from '../words/english.js';
import type { Language } from '../words/language.js';
import { THINGS, type ThingName } from '../words/things.js';
import type { Sense, WordRole } from './lexicon.js';
import { type Atom, isJapanese, type Script, type Spelling, spell } from './spelling.js';
import { compoundEnd, termAt } from './terms.js';

/** A term of the tables, or a run of the title that is none. */
export interface Word {
  /** Its place among the title's words. */
  index: number;
  text: string;
  script: Script;
  /** Null for a word that the tables lack. */
  role: WordRole | null;
  /** Its sense's name, or else its text. */
  name: string;
  sense: Sense | null;
  start: number;
  end: number;
  from: number;
  to: number;
  clause: number;
  isJoined: boolean;
}

export interface Title {
  spelling: Spelling;
  words: Word[];
}

/** No site allows longer, and a longer text is a description. */
const LONGEST_TITLE = 300;

export function readTitle(written: string): Title {
  const spelling = spell(written.slice(0, LONGEST_TITLE));
  const words = wordsOf(spelling);
  const stuffing = words.findIndex(({ role, index }) => role === 'keywords' && index > 0);
  const cut = words[stuffing];
  if (cut) [words.length, spelling.text] = [stuffing, spelling.text.slice(0, cut.start)];
  return { spelling, words: withoutShyTerms(words) };
}

function wordsOf(spelling: Spelling): Word[] {
  const { atoms, text } = spelling;
  const words: Word[] = [];
  const add = (first: Atom, last: Atom, start: number, end: number, sense: Sense | null): void => {
    if (start > first.start) spelling.seams.push(start);
    const own = start === first.start && end === start + first.text.length ? first.text : text.slice(start, end);
    words.push({
      index: words.length,
      text: own,
      script: first.script,
      role: sense?.role ?? null,
      name: sense?.name ?? own,
      sense,
      start,
      end,
      from: first.from + start - first.start,
      to: end === last.start + last.text.length ? last.to : last.from + end - last.start,
      clause: first.clause,
      isJoined: first.isJoined || start > first.start,
    });
  };
  let place = 0;
  atoms.forEach((atom, index) => {
    const end = atom.start + atom.text.length;
    let unknown = Math.max(place, atom.start);
    for (place = unknown; place < end; ) {
      const term = termAt(spelling, index, place, place === unknown) ?? compoundEnd(spelling, index);
      if (!term) {
        place = isJapanese(atom.script) ? place + 1 : end;
        continue;
      }
      if (term.start > unknown) add(atom, atom, unknown, term.start, null);
      let last = index;
      while ((atoms[last + 1]?.start ?? term.end) < term.end) last += 1;
      add(atom, atoms[last] ?? atom, term.start, term.end, term.sense);
      place = term.end;
      unknown = place;
    }
    if (unknown < end) add(atom, atom, unknown, end, null);
  });
  return words;
}

function withoutShyTerms(words: Word[]): Word[] {
  if (!words.some(({ sense }) => sense?.isShy)) return words;
  const spoken = new Set<Language>(
    words.flatMap(({ sense }) => (sense && !sense.isShy && !sense.languages.includes(english) ? sense.languages : [])),
  );
  return words.map((word) =>
    word.sense?.isShy && !word.sense.languages.some((language) => spoken.has(language))
      ? { ...word, role: null, name: word.text, sense: null }
      : word,
  );
}

/** The words from one to another, as the seller wrote them. */
export function shown({ spelling }: Title, first: Word, last = first): string {
  return spelling.source.slice(first.from, last.to);
}

/** The next word of the same clause, or with a step of -1 the one before. */
export function beside({ words }: Title, word: Word, step = 1): Word | undefined {
  const other = words[word.index + step];
  return other?.clause === word.clause ? other : undefined;
}

export function thingOf(word: Word | undefined): (typeof THINGS)[ThingName] | undefined {
  return word?.role === 'thing' ? THINGS[word.name as ThingName] : undefined;
}

export const isGoods = (word: Word | undefined): boolean => thingOf(word)?.sort === 'goods';

/** A number that is no amount of anything. */
export function isBareNumber(title: Title, word: Word | undefined): word is Word {
  if (word?.script !== 'digit' || word.role !== null) return false;
  const next = beside(title, word)?.role;
  return next !== 'measure' && next !== 'count';
}

/** "No scratches or cracks", "not broken", "ジャンクではありません". */
export function isDenied(title: Title, word: Word): boolean {
  for (let next = beside(title, word); next; next = beside(title, next)) {
    if (next.role === 'absent') return true;
    // One denial serves a run of nouns: 箱説なし.
    if (
      !(
        next.role === 'small' ||
        next.role === 'and' ||
        (next.role === word.role && isJapanese(next.script)) ||
        (next.isJoined && next.role !== null)
      )
    )
      break;
    if (next.role === 'included' || next.role === 'only') break;
  }
  for (let before = beside(title, word, -1), gap = 0; before && gap < 2; before = beside(title, before, -1)) {
    if (before.role === 'without') return true;
    // "No box, broken" denies only the box. "No box or manual" denies both.
    const isOfRun = before.role === word.role || (word.role !== 'thing' && before.role === 'damaged');
    if (before.role === 'thing' && !isOfRun) return false;
    if (before.role === 'with' || before.role === 'working') return false;
    if (before.role === 'and') gap -= 1;
    else if (!isOfRun) gap += 1;
  }
  return false;
}
