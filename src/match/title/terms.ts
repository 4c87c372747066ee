import { type Branch, lexicon, type Sense } from './lexicon.js';
import { type Atom, isJapanese, type Spelling } from './spelling.js';

/** An entry of the tables, found in a text. */
export interface Term {
  sense: Sense;
  start: number;
  end: number;
}

const PLURALS = ['s', 'es', 'n', 'en', 'e'];
const NAMED = new Set(['platform', 'brand', 'line', 'franchise']);
/** A loan word this long is not part of another by chance. */
const LONG_KANA = 4;
const SHORTEST_COMPOUND_PART = 4;

const isRunOn = ({ role }: Sense): boolean => NAMED.has(role) || role === 'suffix';

/** The longest entry that starts at `start`, within the atom of that index. `isFree`: a word ended just before. */
export function termAt(spelling: Spelling, index: number, start: number, isFree: boolean): Term | null {
  const { text, atoms } = spelling;
  const first = atoms[index];
  let branch: Branch | undefined = lexicon().root;
  let found: Term | null = null;
  for (let at = index, place = start; place < text.length; place += 1) {
    if (place === atoms[at + 1]?.start) at += 1;
    const atom = atoms[at];
    branch = branch.next.get(text.charAt(place));
    if (!branch || !atom || !first || atom.clause !== first.clause) break;
    const end = branch.sense && endOf(spelling, at, { sense: branch.sense, start, end: place + 1 }, first, isFree);
    if (branch.sense && end) found = { sense: branch.sense, start, end };
  }
  return found;
}

/** Where the term ends, with its plural. Null if it is only a piece of another word. */
function endOf(spelling: Spelling, index: number, term: Term, first: Atom, isFree: boolean): number | null {
  const { sense, start, end } = term;
  const atom = spelling.atoms[index];
  if (!atom) return null;
  const rest = atom.text.slice(end - atom.start);
  if (!isJapanese(atom.script)) {
    if (rest === '') return end;
    // Names are run together: "iPhoneSE", "AirPodsPro", "ProMax".
    if (isRunOn(sense) && end - start > 2) {
      const next = termAt(spelling, index, end, true);
      return next && isRunOn(next.sense) && next.end >= end + rest.length && next.sense.role !== 'brand' ? end : null;
    }
    const plurals = sense.languages.some(({ hasCompounds }) => hasCompounds) ? PLURALS : PLURALS.slice(0, 2);
    return sense.role === 'thing' && plurals.includes(rest) ? end + rest.length : null;
  }
  const isClosed = (): boolean => rest === '' || termAt(spelling, index, end, true) !== null;
  const length = end - start;
  const isLoan = sense.hasKatakana || first.script === 'katakana';
  if (length >= (isLoan ? LONG_KANA : 2) || first !== atom) return end;
  // Compounds end in what they are and start with whose they are: シリコンケース, マリオカート.
  if (isLoan && length === LONG_KANA - 1 && sense.role === 'thing') return isClosed() ? end : null;
  const mayRunOn = sense.role === 'compatible' || (length > 2 && NAMED.has(sense.role));
  if (atom.script === 'hiragana' && length === 1) return atom.text.length === 1 ? end : null;
  return isFree && (mayRunOn || isClosed()) ? end : null;
}

/** The thing that a compound ends in: "Kameratasche" is a bag. */
export function compoundEnd(spelling: Spelling, index: number): Term | null {
  const atom = spelling.atoms[index];
  if (atom?.script !== 'latin') return null;
  const end = atom.start + atom.text.length;
  for (let start = atom.start + SHORTEST_COMPOUND_PART - 1; start <= end - SHORTEST_COMPOUND_PART; start += 1) {
    const term = termAt(spelling, index, start, false);
    const [language] = term?.sense.languages ?? [];
    if (term?.end === end && term.sense.role === 'thing' && language?.hasCompounds && !term.sense.isShy) return term;
  }
  return null;
}
