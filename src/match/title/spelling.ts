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
  /** Where in `text` an atom starts or ends. */
  edges: Set<number>;
}

const RUNS: [Script, string][] = [
  ['digit', String.raw`\d+(?:\.\d\d?(?!\d)|,\d(?!\d))?`],
  ['latin', String.raw`[\p{sc=Latin}α][\p{sc=Latin}\p{M}]*`],
  ['katakana', String.raw`\p{sc=Katakana}[\p{sc=Katakana}ー]*`],
  ['hiragana', String.raw`\p{sc=Hiragana}[\p{sc=Hiragana}ー]*`],
  ['han', String.raw`\p{sc=Han}+`],
  ['other', String.raw`(?:(?![\p{sc=Latin}\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}])\p{L}\p{M}*)+`],
  ['sign', '[+&%]'],
];
const ATOM = new RegExp(RUNS.map(([, run]) => `(${run})`).join('|'), 'gu');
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

function fold(run: string, script: Script): string {
  if (script === 'digit') return run.replace(',', '.').replace(/^0+(?=\d)/, '');
  if (script === 'katakana')
    return run.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_SHIFT));
  const lower = run.toLowerCase();
  if (script !== 'latin') return lower;
  if (/^[a-z]+$/.test(lower)) return ROMAN.get(lower) ?? lower;
  return lower.normalize('NFD').replace(/[\p{M}ßœæøα]/gu, (letter) => LETTERS[letter] ?? '');
}

export function spell(written: string): Spelling {
  const source = SHORTHANDS.reduce((text, [short, long]) => text.replace(short, long), written.normalize('NFKC'));
  const spelling: Spelling = { source, text: '', atoms: [], edges: new Set([0]) };
  let clause = 0;
  for (const found of source.matchAll(ATOM)) {
    const written = RUNS[found.indexOf(found[0], 1) - 1]?.[0] ?? 'other';
    const text = fold(found[0], written);
    const script = written === 'latin' && ROMAN.has(found[0].toLowerCase()) ? 'digit' : written;
    const previous = spelling.atoms.at(-1);
    const gap = source.slice(previous?.to ?? 0, found.index);
    if (previous && gap !== ' ' && CLAUSE_BREAK.test(gap)) clause += 1;
    if (script === 'digit' && previous?.script === 'digit') spelling.text += ' ';
    const start = spelling.text.length;
    const isJoined = previous !== undefined && JOINERS.has(gap);
    spelling.atoms.push({
      text,
      script,
      start,
      from: found.index,
      to: found.index + found[0].length,
      clause,
      isJoined,
    });
    spelling.text += text;
    spelling.edges.add(start).add(spelling.text.length);
  }
  return spelling;
}

const JAPANESE_LETTER = /[\p{sc=Hiragana}\p{sc=Han}ー]/u;

/** Where a folded word stands in a text. Japanese is found anywhere, and anything else only whole. */
export function placesOf({ text, edges }: Spelling, word: string): number[] {
  const places: number[] = [];
  for (let start = word ? text.indexOf(word) : -1; start >= 0; start = text.indexOf(word, start + 1)) {
    const isBound = (edge: number, letter: string): boolean => edges.has(edge) || JAPANESE_LETTER.test(letter);
    if (isBound(start, word.charAt(0)) && isBound(start + word.length, word.slice(-1))) places.push(start);
  }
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
