import { explainFailure } from '../../extractors/read.js';
import type { Problem, ReadContext } from '../extract/context.js';
import { PageError } from '../extract/dom.js';
import { FieldFault } from '../extract/fields.js';
import { plainText } from '../extract/filters/values.js';
import { Page } from '../extract/page.js';
import { blocked, empty, type Linked, type Reading, unreadable } from '../model/reading.js';
import { webUrl, withParams } from '../text/url.js';
import type { Recipe } from './recipe.js';

const DEFAULT_DEPTH = 2;
const DEFAULT_PAGE_LIMIT = 10;
const MAX_FOLLOWED = 500;

export interface RecipeReading extends Reading {
  /** Null unless the page could be read. */
  data: Record<string, unknown> | null;
  problems: Problem[];
  /** How many values each field gave. */
  counts: Map<string, number>;
  more?: { urls: string[]; resume(linked: Linked): RecipeReading };
}

type Followed = ReadonlyMap<string, Page | string>;

/**
 * Reads a page with a recipe. Reading fetches nothing: links that the recipe follows are asked for
 * in `more`, and the page is read again once they are at hand.
 */
export function readWithRecipe(recipe: Recipe<unknown>, page: Page, followed: Followed = new Map()): RecipeReading {
  const report = { problems: [] as Problem[], counts: new Map<string, number>() };
  const wanted = new Set<string>();
  const { currency, depth = DEFAULT_DEPTH } = recipe.settings;

  const enter = (current: Page, trail: string[]): { scope: unknown; context: ReadContext } => ({
    scope: current.json ?? current.browserDocument,
    context: {
      ...report,
      url: current.baseUrl,
      now: current.now,
      hints: { currency },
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

  let reading: Reading & Pick<RecipeReading, 'data'>;
  try {
    reading = readPage(recipe, page, enter(page, [page.url.href]));
  } catch (error) {
    if (!(error instanceof FieldFault || error instanceof PageError)) throw error;
    const reason =
      error instanceof FieldFault
        ? `sent a page that does not fit the recipe (${error.message.replace(/\.$/, '')})`
        : error.message;
    reading = { ...(explainFailure(page) ?? unreadable(reason)), data: null };
  }
  if (wanted.size === 0) return { ...reading, ...report, more: undefined };

  const resume = (linked: Linked): RecipeReading => {
    const pages = [...linked].map(
      ([url, answer]) => [url, typeof answer === 'string' ? answer : new Page(answer, page.now)] as const,
    );
    return readWithRecipe(recipe, page, new Map([...followed, ...pages]));
  };
  return { ...reading, ...report, more: { urls: [...wanted], resume } };
}

function readPage(
  recipe: Recipe<unknown>,
  page: Page,
  { scope, context }: { scope: unknown; context: ReadContext },
): Reading & Pick<RecipeReading, 'data'> {
  const holds = (name: keyof Recipe['conditions']): boolean => recipe.conditions[name]?.(scope, context) ?? false;
  if (holds('blocked')) return { ...blocked('sent the page that the recipe calls a block'), data: null };
  const isPastTheEnd = page.number > 1 && page.status === 404;
  if (holds('empty') || isPastTheEnd) return { ...empty(), data: null };
  const failure = explainFailure(page);
  if (failure) return { ...failure, data: null };

  const data = recipe.read(scope, context);
  const { paging, url } = recipe.settings;
  if (!paging && !url?.includes('{page}')) return { outcome: 'ok', listings: [], data };
  const lists = Object.values(data).filter(Array.isArray);
  const hasNoRows = lists.length > 0 && lists.every((list) => list.length === 0) && context.problems?.length === 0;
  // A numbered page is a guess, and the one after the last has no rows.
  if (hasNoRows && page.number > 1 && !paging?.next) return { ...empty(), data: null };
  const isLast = hasNoRows || holds('stop') || page.number >= (paging?.limit ?? DEFAULT_PAGE_LIMIT);
  return {
    outcome: 'ok',
    listings: [],
    data,
    next: isLast ? undefined : nextPage(recipe, plainText(recipe.nextLink?.(scope, context)), context.url),
  };
}

function nextPage(
  { settings: { paging = {}, url: template = '' } }: Recipe<unknown>,
  link: string | null,
  base: URL,
): Reading['next'] {
  const { next, param, start = 1, step = 1 } = paging;
  if (next) return link ? () => webUrl(link, base) : undefined;
  if (param)
    return (current) => withParams(current, { [param]: Number(current.searchParams.get(param) ?? start) + step });
  const before = template.slice(0, template.indexOf('{page}')).split('}').at(-1) ?? '';
  return ({ href }) => {
    const at = href.lastIndexOf(before) + before.length;
    const [number] = /^\d+/.exec(href.slice(at)) ?? [];
    return href.includes(before) && number
      ? new URL(href.slice(0, at) + (Number(number) + step) + href.slice(at + number.length))
      : null;
  };
}
