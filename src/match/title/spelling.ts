export type Script = 'digit' | 'latin' | 'katakana' | 'hiragana' | 'han' | 'other' | 'sign';

/** A run of digits, or of letters in one script. */
export interface Atom {
  /** Folded: lower case, no accents, katakana as hiragana, Roman numerals as digits. */
  text: string;
  script: Script;
  /** Its place in the spelling's `text`. */
  start: number;
  /** Its place in the spelling's `source`. */
  from: number;
  to: number;
  /** Commas, brackets and dashes start a new clause. */
  clause: number;
  /** No space stands before it, as in "X100" or "WH-1000". */
  isJoined: boolean;
}

/** A text with all that sellers vary taken out of it. */
export interface Spelling {
  source: string;
  /** The atoms with no spacing, except between two numbers: "30 80" is not "3080". */
  text: string;
  atoms: Atom[];
  /** Where in `text` a word starts inside an atom, as the second half of a compound does. */
  seams: number[];
}

const SCRIPTS: [Script, RegExp][] = [
  ['digit', /\d/],
  ['latin', /[\p{sc=Latin}α]/u],
  ['katakana', /\p{sc=Katakana}/u],
  ['hiragana', /\p{sc=Hiragana}/u],
  ['han', /\p{sc=Han}/u],
  ['other', /[^\P{L}ー]/u],
  ['sign', /[+&%]/],
];
/** These belong to the letter before them, whatever its script. */
const TRAILING = /[\p{M}ー]/u;
const DECIMALS = /\.\d\d?(?!\d)|,\d(?!\d)/y;
const CLAUSE_BREAK = /[,;:|()[\]!?*~【】「」『』《》、。★☆■◆●※–—]|\s-|-\s|\.\s/;
const JOINERS = new Set(['', '-', "'", '’', '.']);
const SHORTHANDS: [RegExp, string][] = [
  [/\bw\/o(ut)?\b/gi, 'without '],
  [/\b[wc]\/\s?/gi, 'with '],
  [/(?<=\p{L})['’]s\b/giu, ''],
  [/➕/g, '+'],
  [/(?<=\d)(["”]|′′)/g, ' inch '],
];
/** I, V and X are left as letters, since they name more models than they number. */
const ROMAN = new Map(
  'ii iii iv - vi vii viii ix - xi xii xiii xiv xv xvi'.split(' ').map((numeral, index) => [numeral, `${index + 2}`]),
);
const LETTERS: Record<string, string> = { ß: 'ss', œ: 'oe', æ: 'ae', ø: 'o', α: 'a' };
const KANA_SHIFT = 'ア'.charCodeAt(0) - 'あ'.charCodeAt(0);

export const isJapanese = (script: Script): boolean =>
  script === 'katakana' || script === 'hiragana' || script === 'han';

type Letter = Script | 'trailing' | 'gap';

/** By UTF-16 code, filled as letters are met. Testing each letter anew would be half of the matcher's time. */
const letters: (Letter | undefined)[] = new Array(0x10000);

function letterAt(text: string, place: number): Letter {
  if (place >= text.length) return 'gap';
  const code = text.charCodeAt(place);
  const known = letters[code];
  if (known) return known;
  const letter = text.charAt(place);
  const found = TRAILING.test(letter) ? 'trailing' : (SCRIPTS.find(([, sign]) => sign.test(letter))?.[0] ?? 'gap');
  letters[code] = found;
  return found;
}

function endOfRun(source: string, from: number, script: Script): number {
  if (script === 'sign') return from + 1;
  let to = from + 1;
  for (
    let next = letterAt(source, to);
    next === script || (next === 'trailing' && script !== 'digit' && script !== 'han');
    next = letterAt(source, to)
  )
    to += 1;
  if (script !== 'digit') return to;
  DECIMALS.lastIndex = to;
  return DECIMALS.test(source) ? DECIMALS.lastIndex : to;
}

function fold(run: string, script: Script): string {
  if (script === 'digit') return /^0|,/.test(run) ? run.replace(',', '.').replace(/^0+(?=\d)/, '') : run;
  if (script === 'katakana')
    return run.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_SHIFT));
  const lower = run.toLowerCase();
  if (script !== 'latin') return lower;
  if (/^[a-z]+$/.test(lower)) return (lower.length <= 'viii'.length && ROMAN.get(lower)) || lower;
  return lower.normalize('NFD').replace(/[\p{M}ßœæøαー]/gu, (letter) => LETTERS[letter] ?? '');
}

export function spell(written: string): Spelling {
  const source = SHORTHANDS.reduce((text, [short, long]) => text.replace(short, long), written.normalize('NFKC'));
  const [atoms, pieces]: [Atom[], string[]] = [[], []];
  let [clause, start, from] = [0, 0, 0];
  while (from < source.length) {
    const letter = letterAt(source, from);
    if (letter === 'gap' || letter === 'trailing') {
      from += 1;
      continue;
    }
    const to = endOfRun(source, from, letter);
    const text = fold(source.slice(from, to), letter);
    const script = letter === 'latin' && text < 'a' ? 'digit' : letter;
    const previous = atoms[atoms.length - 1];
    const gap = previous ? source.slice(previous.to, from) : ' ';
    if (gap !== ' ' && gap !== '' && CLAUSE_BREAK.test(gap)) clause += 1;
    if (script === 'digit' && previous?.script === 'digit') {
      pieces.push(' ');
      start += 1;
    }
    atoms.push({ text, script, start, from, to, clause, isJoined: gap !== ' ' && JOINERS.has(gap) });
    pieces.push(text);
    start += text.length;
    from = to;
  }
  return { source, text: pieces.join(''), atoms, seams: [] };
}

const JAPANESE_LETTER = /[\p{sc=Hiragana}\p{sc=Han}ー]/u;

/** Where a folded word stands in a text. Japanese is found anywhere, and anything else only whole. */
export function placesOf({ text, atoms, seams }: Spelling, word: string): number[] {
  const isBound = (edge: number, letter: string): boolean =>
    atoms.some((atom) => atom.start === edge || atom.start + atom.text.length === edge) ||
    seams.includes(edge) ||
    JAPANESE_LETTER.test(letter);
  const places: number[] = [];
  for (let start = word ? text.indexOf(word) : -1; start >= 0; start = text.indexOf(word, start + 1))
    if (isBound(start, word.charAt(0)) && isBound(start + word.length, word.slice(-1))) places.push(start);
  return places;
}

/** Whether a text has a word or phrase, or its plural, whatever its case, width, kana and spacing. */
export function containsPhrase(text: string, phrase: string): boolean {
  const wanted = spell(phrase).text;
  if (wanted === '') return phrase.trim() !== '' && text.includes(phrase.trim());
  const spelling = spell(text);
  const forms = /\p{L}{3}$/u.test(wanted) ? [wanted, `${wanted}s`] : [wanted];
  return forms.some((form) => placesOf(spelling, form).length > 0);
}
