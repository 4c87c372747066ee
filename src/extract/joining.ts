import { isDeepStrictEqual } from 'node:util';
import { isJsonObject } from './json.js';

/** The lists in a page's data, however deep in its objects. */
export function listsIn(data: unknown): unknown[][] {
  return Array.isArray(data) ? [data] : isJsonObject(data) ? Object.values(data).flatMap(listsIn) : [];
}

export function hasOnlyEmptyLists(data: unknown): boolean {
  const lists = listsIn(data);
  return lists.length > 0 && lists.every((list) => list.length === 0);
}

/** The data of several pages as one: lists are joined, and any other field is that of the first page that has it. */
export function joined(pages: readonly unknown[], depth = 0): unknown {
  const present = pages.filter((page) => page !== null && page !== undefined);
  const [first = null] = present;
  if (Array.isArray(first)) {
    // Inside an object, a list that every page repeats is a menu or a trail of links.
    const isRepeated = depth > 1 && present.every((page) => isDeepStrictEqual(page, first));
    return isRepeated ? first : present.filter(Array.isArray).flat();
  }
  if (!isJsonObject(first) || present.length === 1 || Object.getPrototypeOf(first) !== Object.prototype) return first;
  const valuesOf = (name: string): unknown[] => present.filter(isJsonObject).map((page) => page[name]);
  return Object.fromEntries(Object.keys(first).map((name) => [name, joined(valuesOf(name), depth + 1)]));
}
