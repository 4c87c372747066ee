import { type AnyNode, isTag, Node, Text } from 'domhandler';
import type { Step } from './context.js';
import { parseExpression } from './expression.js';
import { type CustomFilters, compileFilter } from './filters/index.js';
import { compilePath } from './json.js';
import { Selection } from './selection.js';
import { compileSelector } from './selector.js';
import { compileXPath, isXPath } from './xpath.js';

/** A compiled expression. */
export interface Pipeline {
  /** What the selector alone matches. */
  select: Step;
  run: Step;
}

/** The filters that look past the first match. */
const TAKE_MANY = /^(all|nth|slice|count|join|containing)$/;

/** `wantsAll` is for `each`, whose attribute is then read from every match. */
export function compilePipeline(source: string, custom: CustomFilters, wantsAll = false): Pipeline {
  const { selector, attribute, filters } = parseExpression(source);
  const select = compileSelect(selector, attribute?.toLowerCase(), wantsAll || TAKE_MANY.test(filters[0]?.name ?? ''));
  const steps = filters.map(({ name, ...given }) => compileFilter(name, given, custom));
  return {
    select,
    run(scope, context) {
      let value = select(scope, context);
      for (const step of steps) value = step(value, context);
      return value;
    },
  };
}

function compileSelect(selector: string, attribute: string | undefined, wantsAll: boolean): Step {
  if (selector.startsWith('$')) return compilePath(selector);
  if (isXPath(selector)) {
    const evaluate = compileXPath(selector);
    return (scope) => (scope instanceof Node ? evaluate(scope as AnyNode) : null);
  }
  const matcher = selector ? compileSelector(selector, attribute) : null;
  const read = (node: AnyNode | null): string | null =>
    (attribute && node && isTag(node) && Object.hasOwn(node.attribs, attribute) && node.attribs[attribute]) || null;
  return (scope) => {
    if (!(scope instanceof Node)) return matcher || attribute ? null : scope;
    const selection = new Selection(scope as AnyNode, matcher);
    if (!attribute) return selection;
    return wantsAll ? new Selection(selection.all.map((node) => new Text(read(node) ?? ''))) : read(selection.first);
  };
}
