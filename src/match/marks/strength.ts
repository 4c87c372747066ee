import { type Contender, firstOwnWord } from '../hits.js';
import type { Survey } from '../survey.js';
import { beside, isDenied, isGoods, thingOf, type Word } from '../title/title.js';
import type { Strength } from './mark.js';

/** This many words after the name, a title has gone on to its details. */
const DETAILS_START = 8;

/** How surely a thing in a title is what the title sells. Null if it says nothing against it. */
export function strengthOf(contender: Contender, survey: Survey, word: Word): Strength | null {
  const sort = thingOf(word)?.sort;
  // A comic or a record is told by its cover.
  const isFeature = thingOf(word)?.isFeature || (survey.isPublished && word.name === 'case');
  if (isFeature && isDescribed(contender, word)) return null;

  // A brand's or a franchise's every product is wanted, and a name that the tables lack may be one.
  const isSlight = isFeature || sort === 'merchandise' || sort === 'paper';
  if (survey.scope === 'name') return isSlight ? null : 'weak';
  const isBareName = survey.scope === 'open' && survey.needs.every(({ kind }) => kind !== 'class');
  if (isBareName && (isSlight || sort !== 'part')) return isSlight ? 'weak' : 'likely';

  const isLeading = word.index < firstOwnWord(contender, survey) && word.index <= 1;
  if (isLeading && word.sense?.languages.some(({ isHeadFirst }) => isHeadFirst)) return 'strong';
  if (isFeature) return featureStrength(contender, survey, word);
  const unit = wholeUnitOf(contender, word);
  if (unit) return isLeading || (contender.own.has(unit) && unit.clause === word.clause) ? 'likely' : 'weak';
  // A figure or a shirt may be the very thing that has this model number.
  if (sort === 'merchandise' && survey.scope === 'model') return 'likely';
  return !isLeading && mayBeBundled(contender, survey, word) ? 'likely' : 'strong';
}

function featureStrength(contender: Contender, { needs }: Survey, word: Word): Strength | null {
  if (wholeUnitOf(contender, word)) return thingOf(word)?.sort === 'part' ? 'weak' : null;
  const isOfClass = needs.some((need) => need.kind === 'class' && contender.hits.get(need)?.length);
  return isOfClass || contender.words.some(({ role }) => role === 'working') ? 'weak' : 'likely';
}

function mayBeBundled(contender: Contender, survey: Survey, word: Word): boolean {
  const { words, spelling } = contender;
  const subject = words[firstOwnWord(contender, survey)];
  const isFar = word.index - (subject?.index ?? 0) > DETAILS_START;
  const papers = words.filter((other) => ['packaging', 'paper'].includes(thingOf(other)?.sort ?? ''));
  return (
    // A box and a manual with no "only" are what a complete copy comes with.
    (papers.some(({ name }) => name === 'box') && papers.some(({ name }) => name === 'manual')) ||
    words.some(({ role }) => role === 'working' || role === 'bundle') ||
    spelling.source.slice(subject?.to, word.from).includes(',') ||
    (isFar && survey.scope === 'open' && thingOf(word)?.sort === 'accessory')
  );
}

/** The word that names a whole unit, unless it is the first half of a compound such as "camera bag". */
function wholeUnitOf(contender: Contender, thing: Word): Word | undefined {
  return contender.words.find((word) => {
    if (isDenied(contender, word)) return false;
    if (word.role === 'unit' || word.name === 'GB' || word.name === 'TB') return true;
    return (
      isGoods(word) && beside(contender, word) !== thing && (word.index < thing.index || thingOf(thing)?.isFeature)
    );
  });
}

/** "Battery 90%", "100% batería", "6.1 inch screen", ", new battery". */
function isDescribed({ words }: Contender, { index, clause }: Word): boolean {
  const isRenewed = words[index - 1]?.text === 'new' && clause > 0;
  return (
    isRenewed || words.slice(Math.max(0, index - 1), index + 4).some(({ name }) => name === '%' || name === 'inch')
  );
}
