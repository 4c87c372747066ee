import { tableEntries, type WordRole } from '../match/title/lexicon.js';
import { soundOf } from '../match/title/sound.js';
import { spell } from '../match/title/spelling.js';
import { readTitle, shown, type Word } from '../match/title/title.js';

export interface Suggestion {
  words: string;
  /** Where it came from, for the person who must choose without reading it. */
  origin: string;
}

const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const JAPANESE_RUN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]{2,}/gu;
const NAMES: (WordRole | null)[] = ['platform', 'brand', 'line', 'franchise'];
const TRANSLATED = [...NAMES, 'thing', 'colour'];
/** A word in this share of the titles found is probably the thing's name. */
const RECURRING = 0.3;
const MOST_FROM_TITLES = 3;

export const isInLatin = (query: string): boolean => /\p{sc=Latin}/u.test(query) && !JAPANESE.test(query);

let usualSpellings: Map<string, string> | undefined;

function inJapanese({ role, name }: Word): string | undefined {
  usualSpellings ??= new Map(
    [...tableEntries()]
      .filter(([written, sense]) => JAPANESE.test(written) && TRANSLATED.includes(sense.role))
      .map(([written, sense]) => [`${sense.role} ${sense.name}`, written.replace(/\?$/, '')] as const)
      .reverse(),
  );
  return usualSpellings.get(`${role} ${name}`);
}

/** The query with each word as `write` gives it. Words that were written together, as in "DMC-ZS6", stay so. */
function rewritten(query: string, write: (word: Word, written: string) => string): string {
  const title = readTitle(query);
  const pieces = title.words.map((word, index) => {
    const [written, before] = [shown(title, word), title.words[index - 1]];
    const gap = before ? title.spelling.source.slice(before.to, word.from) : '';
    const text = write(word, written);
    return text === written ? `${gap}${text}` : ` ${text} `;
  });
  return pieces.join('').replace(/\s+/g, ' ').trim();
}

/** The words that name the thing itself, without the platform that it runs on. */
export const nameIn = (query: string): string =>
  rewritten(query, ({ role }, written) => (role === 'platform' || role === 'thing' ? '' : written)) || query;

/** A Japanese name for the thing, with the query's platform and numbers if it lacks them. */
export function withQualifiers(name: string, query: string): string {
  const held = new Set(readTitle(name).words.map((word) => word.name));
  const rest = rewritten(query, (word, written) =>
    (word.role === 'platform' || word.script === 'digit') && !held.has(word.name)
      ? (inJapanese(word) ?? ` ${written}`)
      : '',
  );
  return `${name} ${rest}`.trim();
}

export function fromTable(query: string): Suggestion[] {
  const words = rewritten(query, (word, written) => (word.role === 'small' ? '' : (inJapanese(word) ?? written)));
  return JAPANESE.test(words) ? [{ words, origin: 'Known names' }] : [];
}

/** Sellers who write a name in Latin letters mostly write it in Japanese too. One that sounds like the query comes first. */
export function fromTitles(query: string, titles: readonly string[]): Suggestion[] {
  const counts = new Map<string, number>();
  for (const title of titles)
    for (const run of new Set(title.normalize('NFKC').match(JAPANESE_RUN))) counts.set(run, (counts.get(run) ?? 0) + 1);
  const soundsOf = (text: string): string => soundOf(spell(text).text);
  const isAlike = (run: string): boolean => soundsOf(run).length > 1 && soundsOf(run) === soundsOf(nameIn(query));
  return [...counts]
    .filter(([run, count]) => isAlike(run) || (count >= Math.max(2, titles.length * RECURRING) && isName(run)))
    .sort(([a, inA], [b, inB]) => Number(isAlike(b)) - Number(isAlike(a)) || inB - inA)
    .slice(0, MOST_FROM_TITLES)
    .map(([run, count]) => ({
      words: withQualifiers(run, query),
      origin: `In ${count} of ${titles.length} titles found`,
    }));
}

/** Not a seller's term, nor only a maker or a platform. */
function isName(run: string): boolean {
  return readTitle(run).words.some(
    ({ role, text, script }) =>
      role === 'franchise' || role === 'line' || (role === null && text.length > 1 && script !== 'hiragana'),
  );
}

/** Each wording once. */
export function distinct(suggestions: readonly Suggestion[]): Suggestion[] {
  return suggestions.filter(({ words }, index) => suggestions.findIndex((other) => other.words === words) === index);
}
