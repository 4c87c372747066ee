import { UsageError } from '../model/errors.js';
import type { Money } from '../model/money.js';
import { type Correction, type Judgement, MATCH, type Verdict } from '../model/verdict.js';
import { type Contender, contenderOf } from './hits.js';
import { type Lesson, lessonsOf, lessonText, taughtMarks } from './lessons.js';
import { companyMarks } from './marks/company.js';
import { consoleMarks } from './marks/console.js';
import { coverageMarks } from './marks/coverage.js';
import type { Mark, Strength } from './marks/mark.js';
import { modelMarks } from './marks/model.js';
import { sellingMarks } from './marks/selling.js';
import { type Accepts, stateMarks } from './marks/state.js';
import { type Priced, type PriceLevel, priceLevels } from './prices.js';
import { readQuery } from './query.js';
import { type Survey, surveyOf } from './survey.js';

export interface MatchListing extends Priced {
  title: string;
  condition?: string | null;
  /** Names it, for a correction that was made of this very listing. */
  key?: string;
  /** It was found by a search for cheap listings only, so it is judged by the others and they are not judged by it. */
  isBounded?: boolean;
}

export interface MatchOptions {
  /** A person's corrections. Of two for one title, the later holds. */
  examples?: readonly Correction[];
  accepts?: Accepts;
  /** The share of the query's words that a title needs, from 0 to 1. */
  threshold?: number;
  /** What the thing usually sells for. */
  soldPrice?: Money;
}

const DEFAULT_THRESHOLD = 0.6;

/** Strongest first. No column turns a listing with no mark into anything but a match. */
const VERDICTS: Record<Strength, Record<PriceLevel, Verdict>> = {
  sure: { cheap: 'other', low: 'other', unknown: 'other', usual: 'other' },
  strong: { cheap: 'other', low: 'other', unknown: 'other', usual: 'doubtful' },
  doubt: { cheap: 'doubtful', low: 'doubtful', unknown: 'doubtful', usual: 'doubtful' },
  likely: { cheap: 'other', low: 'doubtful', unknown: 'doubtful', usual: 'match' },
  weak: { cheap: 'doubtful', low: 'match', unknown: 'match', usual: 'match' },
};

const STRENGTHS = Object.keys(VERDICTS) as Strength[];

interface Study {
  survey: Survey;
  /** Each listing's title, with what its own words say against it. */
  titles: { contender: Contender; marks: Mark[] }[];
  lessons: Lesson[];
}

const isUnmarked = (marks: readonly Mark[]): boolean => marks.every(({ strength }) => strength === 'weak');

/** Says of each listing of one search whether it is the thing that the query asks for. */
export function matchListings(
  query: string,
  listings: readonly MatchListing[],
  options: MatchOptions = {},
): Judgement[] {
  const { survey, titles, lessons } = study(query, listings, options);
  const contenders = titles.map(({ contender }) => contender);
  const isTrusted = titles.map(
    ({ contender, marks }, index) => !listings[index]?.isBounded && isUnmarked(taughtMarks(contender, marks, lessons)),
  );
  const trusted = listings.filter((_, index) => isTrusted[index]);
  const levels = priceLevels(listings, trusted, survey, options.soldPrice);
  // A brand sells cheap things and dear ones, and each has words of its own.
  const company = survey.scope === 'name' ? [] : companyMarks(contenders, levels, isTrusted);
  return titles.map(({ contender, marks }, index) => {
    const correction = correctionOf(contender, listings[index]?.key, lessons);
    if (correction) return correctedJudgement(correction);
    const all = [...marks, ...(company[index] ?? [])];
    return judgementOf(taughtMarks(contender, all, lessons), levels[index] ?? 'unknown');
  });
}

/** For each of the examples, what it teaches about this search. */
export function explainExamples(query: string, listings: readonly MatchListing[], options: MatchOptions): string[] {
  return study(query, listings, options).lessons.map(lessonText);
}

export function correctedJudgement({ wanted }: Correction): Judgement {
  return wanted ? { ...MATCH } : { verdict: 'other', reason: 'You marked it "Not this"' };
}

function study(query: string, listings: readonly MatchListing[], options: MatchOptions): Study {
  const { examples = [], accepts = {}, threshold = DEFAULT_THRESHOLD } = options;
  if (
    typeof query !== 'string' ||
    !Array.isArray(listings) ||
    [...listings, ...examples].some((one) => typeof one?.title !== 'string')
  )
    throw new UsageError('matchListings takes a query and a list of listings. Each listing and example needs a title.');
  const asked = readQuery(query);
  const contenders = listings.map(({ title }) => contenderOf(asked, title));
  const survey = surveyOf(
    asked,
    contenders.filter((_, index) => !listings[index]?.isBounded),
  );
  const marked = (contender: Contender, condition: string | null = null): Study['titles'][number] => ({
    contender,
    marks: [
      ...stateMarks(contender, condition, survey, accepts),
      ...sellingMarks(contender, survey),
      ...modelMarks(contender, survey),
      ...consoleMarks(contender, survey),
      ...coverageMarks(contender, survey, threshold),
    ],
  });
  const titles = contenders.map((contender, index) => marked(contender, listings[index]?.condition));
  const conditions = new Map(listings.map(({ title, condition }) => [title, condition]));
  const taught = examples.map((correction) => ({
    correction,
    ...marked(contenderOf(asked, correction.title), conditions.get(correction.title)),
  }));
  const accepted = titles.filter(({ marks }) => isUnmarked(marks)).map(({ contender }) => contender);
  return { survey, titles, lessons: lessonsOf(taught, survey, contenders, accepted) };
}

/** A title that says no more than the query was refused for its picture or its page, and its namesakes are not. */
function correctionOf(
  { spelling }: Contender,
  key: string | undefined,
  lessons: readonly Lesson[],
): Correction | undefined {
  const isNamesake = ({ correction, contender, features }: Lesson): boolean =>
    contender.spelling.text === spelling.text && (correction.wanted || !correction.listing || features.length > 0);
  return (lessons.findLast(({ correction }) => key && correction.listing === key) ?? lessons.findLast(isNamesake))
    ?.correction;
}

function judgementOf(marks: readonly Mark[], level: PriceLevel): Judgement {
  for (const verdict of ['other', 'doubtful'] as const) {
    for (const strength of STRENGTHS) {
      const found = VERDICTS[strength][level] === verdict && marks.find((mark) => mark.strength === strength);
      if (found) return { verdict, reason: found.reason };
    }
  }
  return { ...MATCH };
}
