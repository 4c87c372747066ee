import type { CheckedForm } from '../extract/field-check.js';
import { namesIn } from '../extract/field-check.js';
import type { Field, Fields } from '../extract/field-types.js';
import { isJsonObject } from '../extract/json.js';
import type { Recipe } from './recipe.js';

type FlatRow = Record<string, unknown>;

const formOf = (field: Field | undefined): CheckedForm => (isJsonObject(field) ? field : {}) as CheckedForm;

const isPrice = (field: Field | undefined): boolean =>
  [formOf(field).value ?? field]
    .flat()
    .some((source) => typeof source === 'string' && /\|\s*price(:\w+)?\s*$/.test(source));

/** The columns come from the recipe and not from the data, so that every row has the same ones. */
function flatten(fields: Fields, data: unknown, prefix = ''): FlatRow {
  const valueAt = (holder: unknown, name: string): unknown => (isJsonObject(holder) ? (holder[name] ?? null) : null);
  const columns = Object.entries(fields).map(([name, field]): FlatRow => {
    const { fields: inner, each, hoist } = formOf(field);
    const value = valueAt(data, name);
    if (inner && !each) return hoist ? flatten(inner, data, prefix) : flatten(inner, value, `${prefix}${name}.`);
    if (isPrice(field) && !each && !Array.isArray(value))
      return { [prefix + name]: valueAt(value, 'amount'), [`${prefix}${name}.currency`]: valueAt(value, 'currency') };
    return { [prefix + name]: typeof value === 'object' && value !== null ? JSON.stringify(value) : value };
  });
  return Object.assign({}, ...columns);
}

/** A page's data as a table: a row for each member of the first list of objects, with the page's other fields beside it. */
export function flatRows(data: FlatRow, { settings: { fields } }: Recipe): FlatRow[] {
  const [name, list] = Object.entries(fields).find(([, field]) => formOf(field).each && formOf(field).fields) ?? [];
  const members = name === undefined ? null : data[name];
  if (!Array.isArray(members)) return [flatten(fields, data)];
  const own = formOf(list).fields ?? {};
  const others = Object.fromEntries(Object.entries(fields).filter(([other]) => other !== name));
  const shared = flatten(others, data, namesIn(others).some((other) => namesIn(own).includes(other)) ? 'page.' : '');
  return members.map((member) => ({ ...flatten(own, member), ...shared }));
}

/** Whether a recipe found anything at all. False alone is what `exists` says of nothing. */
export function hasValues(value: unknown): boolean {
  if (Array.isArray(value) || isJsonObject(value)) return Object.values(value).some(hasValues);
  return value !== null && value !== false;
}
