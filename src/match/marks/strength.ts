import { type Candidate, firstOwnWord } from '../hits.js';
import type { Search } from '../search.js';
import { beside, isDenied, isGoods, thingOf, type Word } from '../title/title.js';
import type { Strength } from './mark.js';

/** This many words after the name, a title has gone on to its details. */
const DETAILS_START = 8;

/** How surely a thing in a title is what the title sells. Null if it says nothing against it. */
export function strengthOf(candidate: Candidate, search: Search, word: Word): Strength | null {
  const sort = thingOf(word)?.sort;
  // A comic or a record is told by its cover.
  const isFeature = thingOf(word)?.isFeature || (search.isPublished && word.name === 'case');
  if (isFeature && isDescribed(candidate, word)) return null;

  // A brand's or a franchise's every product is wanted, and a name that the tables lack may be one.
  const isSlight = isFeature || sort === 'merchandise' || sort === 'paper';
  if (search.scope === 'name') return isSlight ? null : 'weak';
  const isBareName = search.scope === 'open' && search.needs.every(({ kind }) => kind !== 'class');
  if (isBareName && (isSlight || sort !== 'part')) return isSlight ? 'weak' : 'likely';

  const isLeading = word.index < firstOwnWord(candidate, search) && word.index <= 1;
  if (isLeading && word.sense?.languages.some(({ isHeadFirst }) => isHeadFirst)) return 'strong';
  if (isFeature) return featureStrength(candidate, search, word);
  const unit = wholeUnitOf(candidate, word);
  if (unit) return isLeading || (candidate.own.has(unit) && unit.clause === word.clause) ? 'likely' : 'weak';
  // A figure or a shirt may be the very thing that has this model number.
  if (sort === 'merchandise' && search.scope === 'model') return 'likely';
  return !isLeading && mayBeBundled(candidate, search, word) ? 'likely' : 'strong';
}

function featureStrength(candidate: Candidate, { needs }: Search, word: Word): Strength | null {
  if (wholeUnitOf(candidate, word)) return thingOf(word)?.sort === 'part' ? 'weak' : null;
  const isOfClass = needs.some((need) => need.kind === 'class' && candidate.hits.get(need)?.length);
  return isOfClass || candidate.words.some(({ role }) => role === 'working') ? 'weak' : 'likely';
}

function mayBeBundled(candidate: Candidate, search: Search, word: Word): boolean {
  const { words, spelling } = candidate;
  const subject = words[firstOwnWord(candidate, search)];
  const isFar = word.index - (subject?.index ?? 0) > DETAILS_START;
  const papers = words.filter((other) => ['packaging', 'paper'].includes(thingOf(other)?.sort ?? ''));
  return (
    // A box and a manual with no "only" are what a complete copy comes with.
    (papers.some(({ name }) => name === 'box') && papers.some(({ name }) => name === 'manual')) ||
    words.some(({ role }) => role === 'working' || role === 'bundle') ||
    spelling.source.slice(subject?.to, word.from).includes(',') ||
    (isFar && search.scope === 'open' && thingOf(word)?.sort === 'accessory')
  );
}

/** The word that names a whole unit, unless it is the first half of a compound such as "camera bag". */
function wholeUnitOf(candidate: Candidate, thing: Word): Word | undefined {
  return candidate.words.find((word) => {
    if (isDenied(candidate, word)) return false;
    if (word.role === 'unit' || word.name === 'GB' || word.name === 'TB') return true;
    return (
      isGoods(word) && beside(candidate, word) !== thing && (word.index < thing.index || thingOf(thing)?.isFeature)
    );
  });
}

/** "Battery 90%", "100% batería", "6.1 inch screen", ", new battery". */
function isDescribed({ words }: Candidate, { index, clause }: Word): boolean {
  const isRenewed = words[index - 1]?.text === 'new' && clause > 0;
  return (
    isRenewed || words.slice(Math.max(0, index - 1), index + 4).some(({ name }) => name === '%' || name === 'inch')
  );
}
