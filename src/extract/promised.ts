import { messageOf } from '../model/errors.js';
import type { Problem } from './context.js';
import { FieldFault } from './field-fault.js';

// Reading never waits. A function in a recipe can return a promise, which stays in the data until `fulfilled`.

/** A page can be read more than once, and a promise from an earlier reading is never awaited. */
export function quietly<Value>(value: Value): Value {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}

/** Goes on from a value now, or once it is there. */
export const after = (value: unknown, next: (value: unknown) => unknown): unknown =>
  value instanceof Promise ? quietly(value.then((settled) => next(settled ?? null))) : next(value);

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export function holdsPromise(value: unknown): boolean {
  return (
    value instanceof Promise || ((Array.isArray(value) || isPlain(value)) && Object.values(value).some(holdsPromise))
  );
}

/**
 * The data with each promise replaced by its value. One that fails is treated as a function that throws:
 * its row is left out and reported, and outside any row the page fails.
 */
export async function fulfilled(data: unknown, problems: Problem[], path = ''): Promise<unknown> {
  if (!holdsPromise(data)) return data;
  if (data instanceof Promise) {
    const value = await data.catch((error) => {
      if (!(error instanceof FieldFault)) throw new FieldFault(path, messageOf(error));
      // Its own path has no row numbers, and can go on into the row.
      throw new FieldFault(path + error.path.slice(path.replace(/\[\d+\]/g, '').length), error.detail);
    });
    return fulfilled(value ?? null, problems, path);
  }
  if (!Array.isArray(data)) {
    const entries: [string, unknown][] = [];
    for (const [name, value] of Object.entries(data as object))
      entries.push([name, await fulfilled(value, problems, path ? `${path}.${name}` : name)]);
    return Object.fromEntries(entries);
  }
  const rows: unknown[] = [];
  for (const [index, row] of data.entries()) {
    try {
      const value = await fulfilled(row, problems, `${path}[${index}]`);
      if (value !== null || row === null) rows.push(value);
    } catch (error) {
      if (!(error instanceof FieldFault)) throw error;
      problems.push({ path: error.path, message: error.detail });
    }
  }
  return rows;
}
