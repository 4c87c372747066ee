import { CHOICES, SUFFIXES, UNITS } from '../words/choices.js';
import { english } from '../words/english.js';
import { french } from '../words/french.js';
import { german } from '../words/german.js';
import { italian } from '../words/italian.js';
import { japanese } from '../words/japanese.js';
import type { Cue, Language } from '../words/language.js';
import { BRANDS, FRANCHISES, LINES, PLATFORMS } from '../words/names.js';
import { portuguese } from '../words/portuguese.js';
import { spanish } from '../words/spanish.js';
import { spell } from './spelling.js';

type ChoiceGroup = keyof typeof CHOICES;
export type WordRole =
  Cue | ChoiceGroup | 'thing' | 'colour' | 'platform' | 'brand' | 'line' | 'franchise' | 'suffix' | 'measure';

/** What one spelling means. */
export interface Sense {
  role: WordRole;
  /** The same for every spelling of one meaning: a thing's key, a name as it is shown, or the cue itself. */
  name: string;
  /** Empty for a name, which belongs to no language. */
  languages: Language[];
  /** It counts only in a title with more of its language. */
  isShy: boolean;
  hasKatakana: boolean;
  /** A product line's. */
  maker?: string;
}

/** A tree of spellings, by letter. */
export interface Branch {
  next: Map<string, Branch>;
  sense?: Sense;
}

export interface Lexicon {
  root: Branch;
  /** Every folded spelling of a name, by that name. */
  spellings: Map<string, string[]>;
}

/** Where two tables have one spelling, the earlier one's meaning holds. */
const LANGUAGES = [english, japanese, german, french, spanish, italian, portuguese];

const NAMES: [WordRole, string][] = [
  ['platform', PLATFORMS],
  ['brand', BRANDS],
  ['line', LINES],
  ['franchise', FRANCHISES],
  ['suffix', SUFFIXES],
  ['measure', UNITS],
  ...(Object.entries(CHOICES) as [ChoiceGroup, string][]),
];

const entriesOf = (list: string, separator: string): string[] =>
  list
    .split(separator)
    .map((entry) => entry.trim())
    .filter(Boolean);

/** Every entry of every table, as it is written there. */
export function* tableEntries(): Generator<[written: string, sense: Sense]> {
  const senseOf = (written: string, role: WordRole, name: string, languages: Language[]): Sense => ({
    role,
    name,
    languages,
    isShy: written.endsWith('?'),
    hasKatakana: /\p{sc=Katakana}/u.test(written),
  });
  for (const [role, table] of NAMES) {
    for (const line of entriesOf(table, '\n')) {
      const [maker, list = ''] = role === 'line' ? line.split(': ') : [undefined, line];
      const spellings = entriesOf(list, ',');
      for (const written of spellings) yield [written, { ...senseOf(written, role, spellings[0] ?? '', []), maker }];
    }
  }
  for (const language of LANGUAGES) {
    const lists = [
      ...Object.entries(language.cues).map(([cue, list]) => [cue as Cue, cue, list] as const),
      ...Object.entries(language.things).map(([name, list]) => ['thing', name, list] as const),
      ...Object.entries(language.colours).map(([name, list]) => ['colour', name, list] as const),
    ];
    for (const [role, name, list] of lists)
      for (const written of entriesOf(list, ',')) yield [written, senseOf(written, role, name, [language])];
  }
  yield ['+', senseOf('+', 'with', 'with', [])];
  yield ['&', senseOf('&', 'and', 'and', [])];
}

function plant(root: Branch, text: string, sense: Sense): void {
  let branch = root;
  for (const letter of text.split('')) {
    const next = branch.next.get(letter) ?? { next: new Map() };
    branch.next.set(letter, next);
    branch = next;
  }
  if (!branch.sense) branch.sense = sense;
  else if (branch.sense.languages.length > 0)
    branch.sense = { ...branch.sense, languages: [...branch.sense.languages, ...sense.languages] };
}

function build(): Lexicon {
  const built: Lexicon = { root: { next: new Map() }, spellings: new Map() };
  for (const [written, sense] of tableEntries()) {
    const { text } = spell(written);
    // The long vowel at the end of a loan word is a matter of taste.
    const forms = [...new Set([text, text.replace(/(?<=....)ー$/, '')])];
    for (const form of forms) plant(built.root, form, sense);
    if (sense.languages.length === 0)
      built.spellings.set(sense.name, [...(built.spellings.get(sense.name) ?? []), ...forms]);
  }
  return built;
}

let built: Lexicon | undefined;

/** Built on first use, since most commands match nothing. */
export function lexicon(): Lexicon {
  built ??= build();
  return built;
}
