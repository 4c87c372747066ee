import { explainFailure } from '../../extractors/read.js';
import type { Problem, ReadContext } from '../extract/context.js';
import { PageError } from '../extract/dom.js';
import { FieldFault } from '../extract/field-fault.js';
import { DEFAULT_PAGE_LIMIT } from '../extract/field-scope.js';
import { plainText } from '../extract/filters/values.js';
import { hasOnlyEmptyLists } from '../extract/joining.js';
import { Page } from '../extract/page.js';
import { blocked, empty, type Linked, type Reading, unreadable } from '../model/reading.js';
import { isPaged, nextPage } from './paging.js';
import type { Recipe } from './recipe.js';

const DEFAULT_DEPTH = 2;
const MAX_FOLLOWED = 500;

const READ_AS_WRITTEN: Problem = {
  path: 'parser',
  message:
    'The page does not fit the recipe as a browser arranges it, so its source was read. Set parser: source to keep to that.',
};

const noRowsAt = ({ number }: Page): Problem => ({
  path: 'paging.next',
  message: `Page ${number} is linked, but has no rows and does not meet "empty".`,
});

export interface RecipeReading extends Reading {
  /** Null unless the page could be read. */
  data: Record<string, unknown> | null;
  /** One for each row that was left out, and each link that was not followed. */
  problems: Problem[];
  /** Whatever else may have cost data. */
  warnings: Problem[];
  /** How many values each field gave. */
  counts: Map<string, number>;
  more?: { urls: string[]; resume(linked: Linked): RecipeReading };
}

type Followed = ReadonlyMap<string, Page | string>;
type PageData = Reading & Pick<RecipeReading, 'data'> & Partial<Pick<RecipeReading, 'warnings'>>;

interface Way {
  parser?: Recipe['settings']['parser'];
  runsNoCode?: boolean;
}

/**
 * Reads a page with a recipe. Reading fetches nothing: links that the recipe follows are asked for
 * in `more`, and the page is read again once they are at hand.
 */
export function readWithRecipe(
  recipe: Recipe<unknown>,
  page: Page,
  { parser = recipe.settings.parser }: Way = {},
  followed: Followed = new Map(),
): RecipeReading {
  const { wanted, ...reading } = readOnce(recipe, page, { parser }, followed);
  if (wanted.size > 0) {
    const resume = (linked: Linked): RecipeReading => {
      const pages = [...linked].map(
        ([url, answer]) => [url, typeof answer === 'string' ? answer : new Page(answer, page.now)] as const,
      );
      return readWithRecipe(recipe, page, { parser }, new Map([...followed, ...pages]));
    };
    return { ...reading, more: { urls: [...wanted], resume } };
  }
  if (parser || page.json !== undefined) return reading;
  // A recipe that was written against the source must not fail because a browser rearranges the page.
  const asWritten =
    reading.outcome === 'unreadable' ? readWithRecipe(recipe, page, { parser: 'source' }, followed) : null;
  if (asWritten?.data || asWritten?.more) return { ...asWritten, warnings: [...asWritten.warnings, READ_AS_WRITTEN] };
  return { ...reading, warnings: [...reading.warnings, ...onlyInSource(recipe, page, reading, followed)] };
}

/** The fields that have no value anywhere on the page, and would have one in its source. */
function onlyInSource(
  recipe: Recipe<unknown>,
  page: Page,
  { data, counts }: RecipeReading,
  followed: Followed,
): Problem[] {
  const blank = [...counts].filter(([, count]) => count === 0).map(([path]) => path);
  if (!data || blank.length === 0) return [];
  const inSource = readOnce(recipe, page, { parser: 'source', runsNoCode: true }, followed).counts;
  const message =
    'It matches only in the source, which a browser rearranges. Copy its selector from the browser, or set parser: source.';
  return blank.filter((path) => inSource.get(path)).map((path) => ({ path, message }));
}

function readOnce(
  recipe: Recipe<unknown>,
  page: Page,
  { parser, runsNoCode }: Way,
  followed: Followed,
): RecipeReading & { wanted: Set<string> } {
  const report = { problems: [] as Problem[], counts: new Map<string, number>() };
  const wanted = new Set<string>();
  const { currency, depth = DEFAULT_DEPTH } = recipe.settings;

  const enter = (current: Page, trail: string[]): { scope: unknown; context: ReadContext } => ({
    scope: current.json ?? (parser === 'source' ? current.document : current.browserDocument),
    context: {
      ...report,
      url: current.baseUrl,
      now: current.now,
      language: current.language,
      hints: { currency },
      runsNoCode,
      readAll: recipe.read,
      open(address, path) {
        const url = address.replace(/#.*/, '');
        if (trail.length > depth || trail.includes(url)) return null;
        const linked =
          followed.get(url) ??
          (followed.size + wanted.size < MAX_FOLLOWED
            ? undefined
            : `More than ${MAX_FOLLOWED} links were to be followed.`);
        if (linked === undefined) wanted.add(url);
        if (typeof linked === 'string') report.problems.push({ path, message: `${url} was not read. ${linked}` });
        return linked instanceof Page ? enter(linked, [...trail, url]) : null;
      },
    },
  });

  const shortfalls = page.shortfalls.map(({ option, message }) => ({ path: `browser.${option}`, message }));
  let reading: PageData;
  try {
    reading = readPage(recipe, page, enter(page, [page.url.href]));
  } catch (error) {
    if (!(error instanceof FieldFault || error instanceof PageError)) throw error;
    const causes = [...shortfalls.map(({ path, message }) => `${path}: ${message}`), error.message].join(' ');
    const reason =
      error instanceof FieldFault
        ? `sent a page that does not fit the recipe (${causes.replace(/\.$/, '')})`
        : error.message;
    reading = { ...(explainFailure(page) ?? unreadable(reason)), data: null };
  }
  const warnings = reading.data ? [...shortfalls, ...recipe.warnings, ...(reading.warnings ?? [])] : [];
  return { ...reading, ...report, warnings, wanted, more: undefined };
}

function readPage(
  recipe: Recipe<unknown>,
  page: Page,
  { scope, context }: { scope: unknown; context: ReadContext },
): PageData {
  const { paging, name } = recipe.settings;
  const holds = (condition: keyof Recipe['conditions']): boolean =>
    recipe.conditions[condition]?.(scope, context) ?? false;
  if (holds('blocked')) return { ...blocked('sent the page that the recipe calls a block'), data: null };
  // A numbered page is a guess, and the one after the last is missing or has no rows. A link is the site's own word.
  const isGuess = page.number > 1 && !paging?.next;
  if (holds('empty') || (isGuess && page.status === 404)) return { ...empty(), data: null };
  const failure = explainFailure(page);
  if (failure) return { ...failure, data: null };

  const data = recipe.read(scope, context);
  if (!isPaged(recipe.settings)) return { outcome: 'ok', listings: [], data };
  const hasNoRows =
    hasOnlyEmptyLists(name && 'listings' in data ? data.listings : data) && context.problems?.length === 0;
  if (hasNoRows && isGuess) return { ...empty(), isGuess, data: null };
  if (hasNoRows) return { outcome: 'ok', listings: [], data, warnings: page.number > 1 ? [noRowsAt(page)] : [] };
  const next = holds('stop')
    ? undefined
    : nextPage(recipe.settings, plainText(recipe.nextLink?.(scope, context)), context.url);
  if (!next || page.number < (paging?.limit ?? DEFAULT_PAGE_LIMIT)) return { outcome: 'ok', listings: [], data, next };
  const message = `Reading stopped at page ${page.number}. Set paging.limit to read more.`;
  return { outcome: 'ok', listings: [], data, warnings: paging?.limit ? [] : [{ path: 'paging', message }] };
}
