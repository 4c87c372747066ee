import { webUrl } from '../text/url.js';
import type { Problem, ReadContext, Step } from './context.js';
import type { CheckedForm } from './field-check.js';
import { FieldFault } from './field-fault.js';
import type { CustomFilters } from './filters/index.js';
import { plainText } from './filters/values.js';
import { hasOnlyEmptyLists, joined } from './joining.js';
import { compilePipeline, type Pipeline, type Purpose } from './pipeline.js';
import { List, membersOf, placesOf, Selection } from './selection.js';

export const DEFAULT_PAGE_LIMIT = 10;

/** Where in a recipe a field stands. */
export interface Place {
  path: string;
  depth: number;
  custom: CustomFilters;
  warnings: Problem[];
  /** The field is a whole row of a list, so that the members of its own list are columns. */
  isRow?: boolean;
  /** The paths whose text is read as a price afterwards. */
  amounts?: RegExp;
}

export function compileAt(source: string, { path, custom, warnings }: Place, purpose?: Purpose): Pipeline {
  const pipeline = compilePipeline(source, custom, purpose);
  warnings.push(...pipeline.warnings.map((message) => ({ path, message })));
  return pipeline;
}

/** `each`, `in` and `follow` move the scope, and `expect` counts what they match. */
export function withScope(form: CheckedForm, read: Step, place: Place): Step {
  const source = form.each ?? form.in ?? form.follow;
  const pipeline = source === undefined ? null : compileAt(source, place, { wantsAll: form.each !== undefined });
  const enter = form.each !== undefined ? eachOf : form.follow !== undefined ? followed : within;
  const readIn = pipeline && enter(read, form, place, pipeline);
  const scoped: Step = readIn ? (scope, context) => readIn(pipeline.run(scope, context), context) : read;
  if (form.expect === undefined) return scoped;

  const counted = pipeline?.run ?? compilePipeline(form.value as string, place.custom, { wantsAll: true }).select;
  const { min = 0, max = Number.POSITIVE_INFINITY } =
    typeof form.expect === 'number' ? { min: form.expect, max: form.expect } : form.expect;
  return (scope, context) => {
    const count = membersOf(counted(scope, context)).length;
    if (count >= min && count <= max) return scoped(scope, context);
    const wanted = min === max ? min : count < min ? `at least ${min}` : `at most ${max}`;
    throw new FieldFault(place.path, `It has ${count} matches, and ${wanted} must be there.`);
  };
}

function within(read: Step): Step {
  return (selected, context) => {
    const inner = selected instanceof Selection ? selected.pruned : (membersOf(selected)[0] ?? null);
    return inner === null ? null : read(inner, context);
  };
}

function eachOf(
  read: Step,
  { fields, value, schema }: CheckedForm,
  { path, isRow }: Place,
  { isOfCells }: Pipeline,
): Step {
  const keepsPlaces =
    !fields && !schema && (value === undefined || typeof value === 'string') && (isOfCells || isRow === true);
  return (selected, context) =>
    keepsPlaces
      ? placesOf(selected).map((member, index) => readRow(read, member, index, path, context))
      : readRows(read, membersOf(selected), path, context);
}

const readRows = (read: Step, members: unknown[], path: string, context: ReadContext): unknown[] =>
  members.map((member, index) => readRow(read, member, index, path, context)).filter((row) => row !== null);

/** A bad row is reported and does not lose the others. */
function readRow(read: Step, member: unknown, index: number, path: string, context: ReadContext): unknown {
  try {
    return read(member, context);
  } catch (error) {
    const [at, message] =
      error instanceof FieldFault ? [error.path.slice(path.length), error.detail] : ['', String(error)];
    context.problems?.push({ path: `${path}[${index}]${at}`, message });
    return null;
  }
}

/** One link gives what its page says, and a list of links gives a list. */
function followed(read: Step, { paging, hoist }: CheckedForm, place: Place): Step {
  const { path } = place;
  const nextLink = paging && compileAt(paging.next, { ...place, path: `${path}.paging.next` }).run;
  const readLink: Step = (link, context) => {
    const pages = new Map<string, unknown>();
    let url = webUrl(plainText(link), context.url)?.href;
    while (url && !pages.has(url) && pages.size < (paging?.limit ?? DEFAULT_PAGE_LIMIT)) {
      const opened = context.open?.(url, path);
      const data = opened ? read(opened.scope, opened.context) : null;
      if (opened && pages.size > 0 && hasOnlyEmptyLists(data))
        context.problems?.push({ path, message: `${url} is linked as the next page, but has no rows.` });
      pages.set(url, data);
      const next =
        opened && nextLink ? webUrl(plainText(nextLink(opened.scope, opened.context)), opened.context.url) : null;
      url = next?.href.replace(/#.*/, '');
    }
    if (url && !pages.has(url) && !paging?.limit)
      context.problems?.push({
        path,
        message: `It goes on past ${DEFAULT_PAGE_LIMIT} pages. Set paging.limit to read more.`,
      });
    return joined([...pages.values()]);
  };
  return (selected, context) => {
    if (!(selected instanceof List)) return readLink(selected, context);
    if (hoist) throw new FieldFault(path, 'It follows a list of links, and a list cannot be hoisted.');
    return readRows(readLink, selected.members, path, context);
  };
}
