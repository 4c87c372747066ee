import { type AnyNode, Node } from 'domhandler';
import { VeolaError } from '../model/errors.js';
import { webUrl } from '../text/url.js';
import type { ReadContext, Step } from './context.js';
import { wrap } from './dom.js';
import { ExpressionError } from './expression.js';
import type { CheckedForm } from './field-check.js';
import { checkForm, namesIn } from './field-check.js';
import type { Field, Fields, FieldsResult } from './field-types.js';
import type { CustomFilters } from './filters/index.js';
import { plainText, settle } from './filters/values.js';
import { compilePath, isJsonObject } from './json.js';
import { compilePipeline } from './pipeline.js';
import { membersOf, Selection } from './selection.js';

const MAX_NESTING = 32;

/** Reads from a scope: an HTML node or a JSON value. */
export type Reader<Result> = (scope: unknown, context: ReadContext) => Result;

/** A field is wrong as written, or the page lacks what it requires. */
export class FieldFault extends VeolaError {
  override name = 'FieldFault';

  constructor(
    readonly path: string,
    readonly detail: string,
  ) {
    super(`${path}: ${detail}`);
  }
}

interface Place {
  path: string;
  depth: number;
  custom: CustomFilters;
}

const isNothing = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);

/** Compiles fields once into a function that reads them. */
export function compileFields<const Given extends Fields>(
  fields: Given,
  custom: CustomFilters = {},
): Reader<FieldsResult<Given>> {
  return compileObject(fields, { path: '', depth: 0, custom }) as Reader<FieldsResult<Given>>;
}

export function compileOne(field: Field, path: string, custom: CustomFilters): Step {
  return compileField(field, { path, depth: 0, custom });
}

function compileObject(fields: Fields, place: Place): Step<Record<string, unknown>> {
  const names = namesIn(fields);
  const members = Object.entries(fields).map(([name, field]) => {
    const path = place.path ? `${place.path}.${name}` : name;
    if (name === '__proto__') throw new FieldFault(path, 'That name cannot be used.');
    const { hoist, template, fields: inner = {} } = (isJsonObject(field) ? field : {}) as CheckedForm;
    const read = compileField(field, { ...place, path }, names);
    return { name, path, read, isTemplate: template !== undefined, hoisted: hoist ? namesIn(inner) : null };
  });
  // Templates come last, so that they can name any other field.
  const ordered = members.toSorted((a, b) => Number(a.isTemplate) - Number(b.isTemplate));
  const blank = Object.fromEntries(names.map((name) => [name, null]));

  return (scope, context) => {
    const result: Record<string, unknown> = { ...blank };
    let fault: unknown;
    for (const { name, path, read, isTemplate, hoisted } of ordered) {
      try {
        const value = read(isTemplate ? result : scope, context);
        context.counts?.set(
          path,
          (context.counts.get(path) ?? 0) + (Array.isArray(value) ? value.length : Number(value !== null)),
        );
        if (hoisted) Object.assign(result, value);
        else result[name] = value;
      } catch (error) {
        // The other fields are still read, since they may have links to follow that would cure this.
        fault ??= error instanceof ExpressionError ? new FieldFault(path, error.message) : error;
      }
    }
    if (fault) throw fault;
    return result;
  };
}

function compileField(field: Field, outer: Place, siblings: string[] = []): Step {
  const place = { ...outer, depth: outer.depth + 1 };
  try {
    if (place.depth > MAX_NESTING) throw new ExpressionError(`Fields are nested over ${MAX_NESTING} deep.`);
    if (typeof field === 'string') {
      const { run } = compilePipeline(field, place.custom);
      return (scope, context) => settle(run(scope, context));
    }
    if (typeof field === 'function') {
      return (scope, { url }) =>
        (scope instanceof Node
          ? field(wrap(scope as AnyNode), { url, json: null })
          : field(wrap([]), { url, json: scope })) ?? null;
    }
    if (Array.isArray(field)) return firstOf(field.map((alternative) => compileField(alternative, place)));
    const form = checkForm(field);
    return withModifiers(withScope(form, compileReading(form, place, siblings), place), form, place);
  } catch (error) {
    throw error instanceof ExpressionError ? new FieldFault(place.path, error.message) : error;
  }
}

function firstOf(alternatives: Step[]): Step {
  return (scope, context) => {
    let value: unknown = null;
    for (const read of alternatives) {
      value = read(scope, context);
      if (!isNothing(value)) break;
    }
    return value;
  };
}

/** What is read once the scope is settled. */
function compileReading(form: CheckedForm, place: Place, siblings: string[]): Step {
  if (form.fields) return compileObject(form.fields, place);
  if ('literal' in form) return () => form.literal ?? null;
  if (form.template !== undefined) return compileTemplate(form.template, siblings);
  if (form.cases) {
    const cases = form.cases.map(({ when, value }) => ({
      holds: compileCondition(when, place),
      read: compileField(value, place),
    }));
    const otherwise = 'else' in form ? compileField(form.else as Field, place) : () => null;
    return (scope, context) => (cases.find(({ holds }) => holds(scope, context))?.read ?? otherwise)(scope, context);
  }
  if (form.follow && !('value' in form)) return (scope, context) => context.readAll?.(scope, context) ?? null;
  return compileField('value' in form ? (form.value as Field) : '', place);
}

/** Holds if the expression matches an element, or gives anything but false, 0 or nothing. */
export function compileCondition(source: string, { custom }: Pick<Place, 'custom'>): Step<boolean> {
  const { run } = compilePipeline(source, custom);
  return (scope, context) => {
    const value = run(scope, context);
    return value instanceof Selection ? value.first !== null : membersOf(value).some(Boolean);
  };
}

function compileTemplate(template: string, siblings: string[]): Step {
  const parts = template.split(/\{([^{}]+)\}/).map((part, index) => {
    if (index % 2 === 0) return () => part;
    if (!siblings.includes(part.split(/[.[]/)[0] ?? ''))
      throw new ExpressionError(`The template names "${part}", which is not a field beside it.`);
    const follow = compilePath(part);
    return (row: unknown) => plainText(follow(row));
  });
  return (row) => {
    const texts = parts.map((part) => part(row));
    return texts.includes(null) ? null : texts.join('');
  };
}

/** `each`, `in` and `follow` move the scope, and `expect` counts what they match. */
function withScope(form: CheckedForm, read: Step, { path, custom }: Place): Step {
  const source = form.each ?? form.in ?? form.follow;
  const pipeline = source === undefined ? null : compilePipeline(source, custom, form.each !== undefined);
  const counted =
    form.expect === undefined ? null : (pipeline?.run ?? compilePipeline(form.value as string, custom, true).select);
  const { min = 0, max = Number.POSITIVE_INFINITY } =
    typeof form.expect === 'number' ? { min: form.expect, max: form.expect } : (form.expect ?? {});

  return (scope, context) => {
    const count = counted ? membersOf(counted(scope, context)).length : min;
    if (count < min || count > max) {
      throw new FieldFault(
        path,
        `It has ${count} matches, and ${min === max ? min : count < min ? `at least ${min}` : `at most ${max}`} must be there.`,
      );
    }
    if (!pipeline) return read(scope, context);
    const selected = pipeline.run(scope, context);
    if (form.each !== undefined)
      return membersOf(selected).flatMap((member, index) => readRow(read, member, index, path, context));
    if (form.follow !== undefined) {
      const url = webUrl(plainText(selected), context.url);
      const opened = url && context.open?.(url.href, path);
      return opened ? read(opened.scope, opened.context) : null;
    }
    const inner = selected instanceof Selection ? selected.pruned : (membersOf(selected)[0] ?? null);
    return inner === null ? null : read(inner, context);
  };
}

/** A bad row is reported and does not lose the others. */
function readRow(read: Step, member: unknown, index: number, path: string, context: ReadContext): unknown[] {
  try {
    const row = read(member, context);
    return row === null ? [] : [row];
  } catch (error) {
    const [at, message] =
      error instanceof FieldFault ? [error.path.slice(path.length), error.detail] : ['', String(error)];
    context.problems?.push({ path: `${path}[${index}]${at}`, message });
    return [];
  }
}

function withModifiers(read: Step, form: CheckedForm, { path }: Place): Step {
  const { unique, required } = form;
  if (!unique && !required && !('default' in form)) return read;
  const keyOf = (row: unknown): unknown => (typeof unique === 'string' && isJsonObject(row) ? row[unique] : row);
  return (scope, context) => {
    const value = read(scope, context);
    if (isNothing(value) && 'default' in form) return form.default;
    if (isNothing(value) && required) throw new FieldFault(path, 'It is required, and the page has no value for it.');
    if (!unique || !Array.isArray(value)) return value;
    const seen = new Set<string>();
    return value.filter((row) => keyOf(row) === null || seen.size < seen.add(JSON.stringify(keyOf(row))).size);
  };
}
