import type { WordRole } from './title/lexicon.js';
import { isJapanese, spell } from './title/spelling.js';
import { beside, isDenied, isGoods, readTitle, shown, type Title, thingOf, type Word } from './title/title.js';
import { CHOICES } from './words/choices.js';

/**
 * `key`: a word of the thing's own name. `model`: a number, code or suffix that tells it from its kin.
 * `maker`: a brand or a product line. `class`: what kind of thing it is. `choice`: one of a set, such as
 * a platform or a format. `amount`: a capacity or a size. `detail`: anything else that was asked for.
 */
export type NeedKind = 'key' | 'model' | 'maker' | 'class' | 'choice' | 'amount' | 'detail';

/** One thing that the query asks of a title. */
export interface Need {
  kind: NeedKind;
  shown: string;
  /** Folded spellings, any of which will do. */
  forms: string[];
  /** The query's word, or the first of several. */
  word: Word;
  /** For an amount, its unit. */
  measure?: string;
}

export interface Query {
  needs: Need[];
  /** Its first words that are no numbers, small ones included. */
  spokenWords: Word[];
  /** The names of its words, none of which is ever held against a listing. */
  names: ReadonlySet<string>;
  /** The needs that say which thing is meant. A title that is "for" these sells something else. */
  subject: Need[];
  /**
   * `console`: a platform and no more. `game`: a title on a platform. `model`: one product. `extra`: an
   * accessory or the like. `name`: only a brand or a franchise. `open`: the search itself must say.
   */
  scope: 'console' | 'game' | 'model' | 'extra' | 'name' | 'open';
}

const SILENT: (WordRole | null)[] = ['small', 'and', 'with', 'for', 'generation', 'count', 'compatible'];
const LETTER_NUMERALS: Record<string, string> = { v: '5', x: '10' };
/** The "WH" of "WH-1000XM4" is part of a code. The "RTX" of "RTX3080" is a word. */
const LONGEST_PREFIX = 2;
/** An item's query is no longer. */
const LONGEST_QUERY = 500;
/** Every run of them is tried against every title. */
const MOST_SPOKEN_WORDS = 8;

/** A maker's code for a machine, such as "HAC-001" or "CFI-1215A". */
export const MACHINE_CODE = /\b[A-Z]{3,4}-\d{3,5}[A-Z]?\d{0,2}\b/i;

export function readQuery(written: string): Query {
  // A minus is the sites' way to exclude, and a barcode finds its product there. No title repeats either.
  const wanted = written
    .slice(0, LONGEST_QUERY)
    .normalize('NFKC')
    .replace(/(^|\s)-(\([^)]*\)|"[^"]*"|\S+)|^\s*\d{10,14}\s*$/g, ' ');
  // eBay's "(a,b)" means either.
  const eithers = [...wanted.matchAll(/\(([^)]*,[^)]*)\)/g)].map(([, list = '']) => list);
  const title = readTitle(wanted.replace(/\([^)]*,[^)]*\)/g, ' '));
  const needs = [...withNamesAsKeys(needsOf(title)), ...eithers.flatMap(eitherNeed)];
  const names = new Set([title, ...eithers.map(readTitle)].flatMap(({ words }) => words.map(({ name }) => name)));
  const ofKind = (...kinds: NeedKind[]): Need[] => needs.filter(({ kind }) => kinds.includes(kind));
  const own = needs.filter(({ kind, word }) => kind === 'key' || kind === 'model' || word.role === 'line');
  const scope = scopeOf(needs, wanted);
  const platforms = needs.filter(({ word }) => word.role === 'platform');
  const subjects = [scope === 'console' ? platforms : own, ofKind('maker', 'choice'), ofKind('class')];
  const spokenWords = title.words.filter(({ script }) => script !== 'digit').slice(0, MOST_SPOKEN_WORDS);
  return { needs, spokenWords, names, scope, subject: subjects.find(({ length }) => length > 0) ?? [] };
}

/** "Chrono Trigger" asks for no trigger, and "Cooler Master" for no cooler. */
function withNamesAsKeys(needs: readonly Need[]): Need[] {
  const has = (kind: NeedKind): boolean => needs.some((need) => need.kind === kind);
  return needs.map((need, index) => {
    if (need.kind !== 'class' || isGoods(need.word) || !has('key')) return need;
    const rest = needs.slice(index + 1).filter(({ kind }) => kind !== 'detail');
    const isHead = need.word.sense?.languages[0]?.isHeadFirst ? index === 0 : rest.length === 0;
    const isAskedFor = has('model') || has('maker') || (isHead && !thingOf(need.word)?.isFeature);
    return isAskedFor && !rest.some(({ word }) => word.role === 'platform') ? need : { ...need, kind: 'key' };
  });
}

function scopeOf(needs: readonly Need[], written: string): Query['scope'] {
  if (needs.some(({ kind, word }) => kind === 'class' && !isGoods(word))) return 'extra';
  const code = MACHINE_CODE.exec(written)?.[0].toLowerCase() ?? '';
  const keys = needs.filter(({ kind, word }) => kind === 'key' && !code.startsWith(word.text));
  if (needs.some(({ word }) => word.role === 'platform'))
    return keys.length > 0 ? 'game' : needs.some(({ word }) => word.name === 'game') ? 'open' : 'console';
  if (needs.some(({ kind, word }) => kind === 'model' || word.role === 'line')) return 'model';
  const isName = ({ word, kind }: Need): boolean =>
    word.role === 'brand' || word.role === 'franchise' || kind === 'detail';
  return needs.every(isName) ? 'name' : 'open';
}

function eitherNeed(list: string): Need[] {
  const [word] = readTitle(list).words;
  const forms = list.split(',').map((choice) => spell(choice).text);
  return word ? [{ kind: 'detail', shown: list, forms, word: { ...word, role: null, sense: null } }] : [];
}

function needsOf(title: Title): Need[] {
  const needs: Need[] = [];
  for (let word = title.words[0]; word; ) {
    const last = lastOf(title, word);
    const need = needOf(title, word, last);
    if (need) needs.push(need);
    word = title.words[last.index + 1];
  }
  return needs;
}

/** The last word of the amount, code or hyphenated name that starts here. */
function lastOf(title: Title, first: Word): Word {
  const next = beside(title, first);
  if (first.script === 'digit' && next?.role === 'measure') return next;
  if (first.role === 'size' && next?.script === 'digit') return next;
  const isPiece = ({ script, text, role }: Word): boolean =>
    script === 'digit' ? role === null : script === 'latin' && text.length <= LONGEST_PREFIX;
  if (!isPiece(first)) return first;
  let last = first;
  for (
    let word = next;
    word?.isJoined && !isJapanese(word.script) && word.script !== 'sign';
    word = beside(title, word)
  ) {
    if (word.role === 'suffix' || word.role === 'measure' || word.role === 'platform') break;
    last = word;
  }
  return last;
}

function needOf(title: Title, word: Word, last: Word): Need | null {
  const text = title.spelling.text.slice(word.start, last.end);
  const need = (kind: NeedKind, forms = [text], own = word): Need => ({
    kind,
    shown: shown(title, word, last),
    forms,
    word: own,
  });
  if (last.role === 'measure' && last !== word) return { ...need('amount', [word.text]), measure: last.name };
  if (word.role === 'size' && last !== word) return { ...need('amount', [last.text]), measure: 'size' };
  const unknown = { ...word, role: null, sense: null, name: text };
  if (/\d/.test(text) && (word.role === null || last !== word)) {
    // "2nd" is a 2, and sellers drop the letters before a long code.
    const bare = text.replace(/^(\d+)(st|nd|rd|th)$/, '$1');
    return need('model', [...new Set([bare, bare.replace(/^[a-z]+(?=\d{3}\D+\d|\d{4})/, '')])], unknown);
  }
  if (last !== word) return need('key', [text], unknown);
  const before = beside(title, word, -1);
  if (before && text in LETTER_NUMERALS) return need('model', [text, LETTER_NUMERALS[text] ?? text]);
  if (word.text === '+' && word.isJoined && before?.script === 'digit')
    return need('model', ['plus'], { ...word, role: 'suffix', name: 'Plus' });
  if (SILENT.includes(word.role)) return null;
  return need(isAside(title, word) ? 'detail' : kindOf(word, before));
}

/** "With box" and "no manual" describe the thing, and ask for no box or manual. */
function isAside(title: Title, word: Word): boolean {
  if (word.role !== 'thing') return false;
  const isAfterWith = title.words.some(({ role, index }) => role === 'with' && index < word.index);
  const isIncluded = title.words.some(
    ({ role, index, clause }) => role === 'included' && index > word.index && clause === word.clause,
  );
  return isAfterWith || isIncluded || isDenied(title, word);
}

function kindOf(word: Word, before: Word | undefined): NeedKind {
  const { role } = word;
  if (role === 'suffix') return before && before.role !== 'brand' && before.role !== 'plain' ? 'model' : 'key';
  if (role === null || role === 'franchise' || role === 'measure') return 'key';
  if (role === 'brand' || role === 'line') return 'maker';
  if (role === 'platform' || role in CHOICES) return 'choice';
  return thingOf(word) ? 'class' : 'detail';
}
