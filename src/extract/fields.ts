import type { AnyNode } from 'domhandler';
import { isTag, Node } from 'domhandler';
import { ExpressionError, parseExpression } from './expression.js';
import type { Field, Fields, FieldsResult } from './field-types.js';
import { FILTERS, type FilterName, type Step } from './filters.js';
import { compilePath } from './json.js';
import type { ReadContext } from './page.js';
import { compileSelector, Selection } from './selection.js';

/** Reads from a scope: an HTML node or a JSON value. */
export type Reader<Result> = (scope: unknown, context: ReadContext) => Result;

/** Compiles fields once into a function that reads them. A fault names the field's path. */
export function compileFields<const Given extends Fields>(fields: Given): Reader<FieldsResult<Given>> {
  return compileObject(fields, '') as Reader<FieldsResult<Given>>;
}

function compileObject(fields: Fields, path: string): Reader<Record<string, unknown>> {
  const readers = Object.entries(fields).map(
    ([name, field]) => [name, compileField(field, path ? `${path}.${name}` : name)] as const,
  );
  return (scope, context) => Object.fromEntries(readers.map(([name, read]) => [name, read(scope, context)]));
}

function compileField(field: Field, path: string): Reader<unknown> {
  if (typeof field === 'string') {
    const read = compileExpression(field, path);
    return (scope, context) => {
      const value = read(scope, context);
      return value instanceof Selection ? value.text : value;
    };
  }
  if ('each' in field) {
    const select = compileExpression(field.each, path);
    const read = 'fields' in field ? compileObject(field.fields, path) : compileField(field.value, path);
    return (scope, context) =>
      membersOf(select(scope, context))
        .map((member) => read(member, context))
        .filter((row) => row !== null);
  }
  if ('in' in field) {
    const select = compileExpression(field.in, path);
    const read = compileObject(field.fields, path);
    return (scope, context) => {
      const selected = select(scope, context);
      const inner = selected instanceof Selection ? selected.first : selected;
      return inner === null ? null : read(inner, context);
    };
  }
  const alternatives = field.map((alternative) => compileField(alternative, path));
  return (scope, context) => {
    let value: unknown = null;
    for (const read of alternatives) {
      value = read(scope, context);
      if (value !== null && !(Array.isArray(value) && value.length === 0)) break;
    }
    return value;
  };
}

function membersOf(selected: unknown): unknown[] {
  return selected instanceof Selection ? selected.all : [selected].flat().filter((member) => member !== null);
}

function compileExpression(source: string, path: string): Step {
  try {
    const { selector, attribute, filters } = parseExpression(source);
    const steps = [
      compileSelect(selector, attribute),
      ...filters.map(({ name, argument }) => compileFilter(name, argument)),
    ];
    return (scope, context) => steps.reduce((value, step) => step(value, context), scope);
  } catch (error) {
    throw error instanceof ExpressionError ? new ExpressionError(`${path}: ${error.message}`) : error;
  }
}

function compileSelect(selector: string, attribute: string | null): Step {
  if (selector.startsWith('$')) return compilePath(selector);
  const matcher = selector ? compileSelector(attribute ? withAttribute(selector, attribute) : selector) : null;
  return (scope) => {
    if (!(scope instanceof Node)) return matcher || attribute ? null : scope;
    const selection = new Selection(scope as AnyNode, matcher);
    if (!attribute) return selection;
    const node = selection.first;
    return node && isTag(node) ? node.attribs[attribute.toLowerCase()] || null : null;
  };
}

/** `img@data-src` means the first image that has the attribute. */
function withAttribute(selector: string, attribute: string): string {
  return `:is(${selector})[${attribute.replace(/[:.]/g, '\\$&')}]`;
}

function compileFilter(name: string, argument: string): Step {
  if (Object.hasOwn(FILTERS, name)) return FILTERS[name as FilterName](argument);
  throw new ExpressionError(`There is no filter "${name}". The filters are ${Object.keys(FILTERS).join(', ')}.`);
}
