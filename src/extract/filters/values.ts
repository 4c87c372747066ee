import { type AnyNode, Node } from 'domhandler';
import type { ReadContext, Step } from '../context.js';
import { tidy } from '../dom.js';
import { ExpressionError } from '../expression.js';
import { List, Selection } from '../selection.js';

/** The text of a selection's first node, of a JSON value, or of a JSON array's first member. */
export function rawText(value: unknown): string | null {
  if (typeof value === 'string') return value || null;
  if (value instanceof Selection) return value.rawText || null;
  if (value instanceof Node) return new Selection(value as AnyNode).rawText || null;
  if (Array.isArray(value)) return rawText(value[0]);
  if (value instanceof Promise)
    throw new ExpressionError('It is given a promise where it needs text. Only the last step of a field can be async.');
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : null;
}

export const plainText = (value: unknown): string | null => tidy(rawText(value) ?? '') || null;

/** What a field finally gives: never a node. A list closes its gaps, unless its members are columns. */
export function settle(value: unknown, keepsPlaces = false): unknown {
  if (value instanceof List)
    return value.members.map((member) => settle(member)).filter((member) => keepsPlaces || member !== null);
  return value instanceof Selection || value instanceof Node ? plainText(value) : value;
}

/** Applies a step to one value, or to each member of a list. */
export function forEach<Result>(step: Step<Result>): Step<Result> {
  // The types follow lists by themselves; see field-types.ts.
  return (value, context) =>
    value instanceof List
      ? (new List(value.members.map((member) => step(member, context))) as Result)
      : step(value, context);
}

/** A filter that takes text. No text gives null. */
export function onText<Result>(read: (text: string, context: ReadContext) => Result | null): Step<Result | null> {
  return forEach((value, context) => {
    const text = typeof value === 'string' ? value : plainText(value);
    return text ? read(text, context) : null;
  });
}

export function selectionOf(value: unknown): Selection {
  return value instanceof Selection ? value : new Selection(value instanceof Node ? (value as AnyNode) : []);
}

/** A filter that takes an element. No element gives null. */
export function onNode<Result>(read: (node: AnyNode, context: ReadContext) => Result | null): Step<Result | null> {
  return forEach((value, context) => {
    const node = selectionOf(value).pruned;
    return node && read(node, context);
  });
}
