import type { Contender } from '../hits.js';
import type { Survey } from '../survey.js';
import type { WordRole } from '../title/lexicon.js';
import { beside, isDenied, readTitle, shown, type Title, thingOf, type Word } from '../title/title.js';
import { type Mark, mark } from './mark.js';

/** What an item takes besides one working unit. */
export interface Accepts {
  broken?: boolean;
  lots?: boolean;
}

/** The site's own grades for a unit that does not work, where no table of titles has them. */
const BROKEN_GRADE = /ersatzteil|pi[eè]ces|ricambio|repuesto|piezas|peças|onderdelen|części|부품|部品|パーツ/i;

/** Whether it is a real, working, single unit that is for sale. */
export function stateMarks(contender: Contender, condition: string | null, survey: Survey, accepts: Accepts): Mark[] {
  const said = (role: WordRole): Word | undefined =>
    survey.names.has(role)
      ? undefined
      : contender.words.find((word) => word.role === role && !contender.own.has(word) && !isDenied(contender, word));
  const quoted = (word: Word): string => `"${shown(contender, word)}"`;
  const marks: Mark[] = [];
  const add = (role: WordRole, markOf: (word: Word) => Mark | false): void => {
    const word = said(role);
    const found = word && markOf(word);
    if (found) marks.push(found);
  };
  const isOne = survey.isOneProduct;
  // Collectables are sold in every state, and "issue" is a comic's number.
  const isGraded =
    !isOne && (survey.scope === 'name' || survey.isPublished || survey.goods === 'card' || survey.names.has('card'));

  if (!accepts.broken && !survey.names.has('broken')) {
    add(
      'broken',
      (word) => !isOfPackaging(contender, word) && mark('sure', 'broken', `Sold for parts or broken: ${quoted(word)}`),
    );
    if (condition && isBrokenGrade(condition)) marks.push(mark('sure', 'broken', 'Sold for parts'));
    add(
      'damaged',
      (word) =>
        !isOfPackaging(contender, word) &&
        mark(isGraded && !isOfPart(contender, word) ? 'weak' : 'doubt', 'damaged', `May be damaged: ${quoted(word)}`),
    );
    add('untested', (word) => mark('weak', 'untested', `May not work: ${quoted(word)}`));
  }
  add('replica', (word) =>
    mark(isOfPackaging(contender, word) ? 'weak' : 'sure', 'replica', `Not the real thing: ${quoted(word)}`),
  );
  add('unofficial', (word) =>
    mark(survey.scope === 'name' ? 'weak' : 'likely', 'unofficial', `May not be the real thing: ${quoted(word)}`),
  );
  add('lookalike', (word) => {
    const before = beside(contender, word, -1);
    return (
      before !== undefined &&
      contender.own.has(before) &&
      mark('doubt', 'lookalike', `Only like it: "${shown(contender, before, word)}"`)
    );
  });
  add('request', (word) => word.index <= 1 && mark('sure', 'request', 'A request to buy or swap'));
  add('lottery', (word) =>
    mark(isOne ? 'doubt' : 'weak', 'lottery', `The price may be another thing's: ${quoted(word)}`),
  );
  if (!accepts.lots && isOne) add('lot', () => mark('doubt', 'lot', 'A lot of several'));
  return marks;
}

/** "Box damaged" and "repro case" are about the packaging. */
function isOfPackaging(title: Title, word: Word): boolean {
  return [beside(title, word, -1), beside(title, word)].some((other) => {
    const sort = thingOf(other)?.sort;
    return sort === 'packaging' || sort === 'paper' || other?.name === 'case';
  });
}

/** "Cracked screen", "Riss im Display". */
function isOfPart({ words }: Title, { index }: Word): boolean {
  return words.slice(Math.max(0, index - 2), index + 4).some((word) => thingOf(word)?.sort === 'part');
}

/** A search has few different conditions, and each is asked about for many listings. */
const grades = new Map<string, boolean>();
const MOST_GRADES = 500;

function isBrokenGrade(condition: string): boolean {
  if (grades.size > MOST_GRADES) grades.clear();
  if (!grades.has(condition)) {
    const title = readTitle(condition);
    const isSaid = title.words.some((word) => word.role === 'broken' && !isDenied(title, word));
    grades.set(condition, isSaid || BROKEN_GRADE.test(condition));
  }
  return grades.get(condition) ?? false;
}
