import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type AnyNode, Node } from 'domhandler';
import { BLANK } from './attribute.js';
import type { Problem, ReadContext, Step } from './context.js';
import { wrap } from './dom.js';
import { ExpressionError } from './expression.js';
import { type CheckedForm, checkForm, namesIn } from './field-check.js';
import { FieldFault } from './field-fault.js';
import { compileAt, type Place, withScope } from './field-scope.js';
import type { Field, Fields, FieldsResult } from './field-types.js';
import type { CustomFilters } from './filters/index.js';
import { plainText, settle } from './filters/values.js';
import { isJsonObject } from './json.js';
import { compilePath } from './json-path.js';
import { after, fulfilled, holdsPromise, quietly } from './promised.js';
import { pathOfIssue } from './schema.js';
import { membersOf, Selection } from './selection.js';
import { forgetInventory } from './tree/inventory.js';

const MAX_NESTING = 32;

/** Reads from a scope: an HTML node or a JSON value. */
export type Reader<Result> = (scope: unknown, context: ReadContext) => Result;

const isNothing = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);

/** For a site's module. The fields are compiled when first read, since a run reads few of the sites. */
export function compileFields<const Given extends Fields>(fields: Given): Reader<FieldsResult<Given>> {
  let read: Step | undefined;
  return (scope, context) => {
    read ??= compileUserFields(fields, {}, []);
    return read(scope, context) as FieldsResult<Given>;
  };
}

/** Compiles at once, so that a fault in a recipe is found on loading. What is written to no effect goes into `warnings`. */
export function compileUserFields(
  fields: Fields,
  custom: CustomFilters,
  warnings: Problem[],
  amounts?: RegExp,
): Reader<Record<string, unknown>> {
  return compileObject(fields, { path: '', depth: 0, custom, warnings, amounts });
}

function compileObject(fields: Fields, place: Place): Step<Record<string, unknown>> {
  const names = namesIn(fields);
  const members = Object.entries(fields).map(([name, field]) => {
    const path = place.path ? `${place.path}.${name}` : name;
    if (name === '__proto__') throw new FieldFault(path, 'That name cannot be used.');
    const { hoist, template, fields: inner = {} } = (isJsonObject(field) ? field : {}) as CheckedForm;
    const read = compileField(field, { ...place, path, isRow: false }, names);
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

export function compileField(field: Field, outer: Place, siblings: string[] = []): Step {
  const place = { ...outer, depth: outer.depth + 1 };
  try {
    if (place.depth > MAX_NESTING) throw new ExpressionError(`Fields are nested over ${MAX_NESTING} deep.`);
    if (typeof field === 'string') {
      const { run, isOfCells } = compileAt(field, place, { isAmount: place.amounts?.test(place.path) });
      return (scope, context) => settle(run(scope, context), isOfCells || place.isRow);
    }
    if (typeof field === 'function') {
      return (scope, { url, runsNoCode }) => {
        if (runsNoCode) return null;
        const isNode = scope instanceof Node;
        try {
          return quietly(field(wrap(isNode ? (scope as AnyNode) : []), { url, json: isNode ? null : scope })) ?? null;
        } finally {
          forgetInventory();
        }
      };
    }
    if (Array.isArray(field)) return firstOf(field.map((alternative) => compileField(alternative, place)));
    const form = checkForm(field);
    const read = compileReading(form, { ...place, isRow: form.each !== undefined || place.isRow }, siblings);
    return withModifiers(
      withScope(form, form.schema ? withSchema(read, form.schema, place) : read, place),
      form,
      place,
    );
  } catch (error) {
    throw error instanceof ExpressionError ? new FieldFault(place.path, error.message) : error;
  }
}

function firstOf([read, ...others]: Step[]): Step {
  if (!read) return () => null;
  const otherwise = others.length > 0 ? firstOf(others) : null;
  return (scope, context) =>
    after(read(scope, context), (value) => (otherwise && isNothing(value) ? otherwise(scope, context) : value));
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
export function compileCondition(source: string, place: Place): Step<boolean> {
  const { run } = compileAt(source, place);
  return (scope, context) => {
    const value = run(scope, context);
    return value instanceof Selection ? (value.first ?? BLANK) !== BLANK : membersOf(value).some(Boolean);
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

function withSchema(read: Step, schema: StandardSchemaV1, { path }: Place): Step {
  const accepted = (result: unknown): unknown => {
    const checked = result as StandardSchemaV1.Result<unknown>;
    if (!checked.issues) return checked.value;
    const [issue] = checked.issues;
    throw new FieldFault(
      [path, issue && pathOfIssue(issue)].filter(Boolean).join('.'),
      issue?.message ?? 'It does not fit the schema.',
    );
  };
  return (scope, context) => {
    const row = read(scope, context);
    if (context.runsNoCode) return row;
    const whole = holdsPromise(row) ? fulfilled(row, context.problems ?? []) : row;
    return after(whole, (value) => after(schema['~standard'].validate(value), accepted));
  };
}

function withModifiers(read: Step, form: CheckedForm, { path }: Place): Step {
  const { unique, required } = form;
  if (!unique && !required && !('default' in form)) return read;
  const keyOf = (row: unknown): unknown => (typeof unique === 'string' && isJsonObject(row) ? row[unique] : row);
  const modified = (value: unknown): unknown => {
    if (isNothing(value) && 'default' in form) return form.default;
    if (isNothing(value) && required) throw new FieldFault(path, 'It is required, and the page has no value for it.');
    if (!unique || !Array.isArray(value)) return value;
    const seen = new Set<string>();
    return value.filter(
      (row) => keyOf(row) === null || holdsPromise(keyOf(row)) || seen.size < seen.add(JSON.stringify(keyOf(row))).size,
    );
  };
  return (scope, context) => after(read(scope, context), modified);
}
