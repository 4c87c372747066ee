import { type AnyNode, Node, Text } from 'domhandler';
import { attributeNode, attributeValue, PROPERTIES } from './attribute.js';
import type { Step } from './context.js';
import { type Expression, parseExpression } from './expression.js';
import { type CustomFilters, compileFilter, surplusIn } from './filters/index.js';
import { keepCents } from './filters/numbers.js';
import { compilePath } from './json-path.js';
import { Selection } from './selection.js';
import { compileSelector } from './selector.js';
import { parseAsBrowser } from './tree/browser.js';
import { compileXPath, isXPath } from './xpath.js';

/** A compiled expression. */
export interface Pipeline {
  /** What the selector alone matches. */
  select: Step;
  run: Step;
  /** It selects a table's cells, whose positions are columns. */
  isOfCells: boolean;
  /** What is written in it and has no effect. */
  warnings: string[];
}

/** The filters that look past the first match. */
const TAKE_MANY = /^(all|nth|slice|count|join|containing)$/;

const TIDY_TEXT = /^(text|raw|trim|lower|upper|prefix|suffix|match|replace)$/;

export interface Purpose {
  /** For `each`, whose attribute is then read from every match. */
  wantsAll?: boolean;
  /** What it gives is read as a price. */
  isAmount?: boolean;
}

/**
 * The step at which an amount's element turns into text. -1 if there is none, if `price` or `number` gets the element
 * whole, or if the recipe moves the digits itself.
 */
function centsAt(filters: Expression['filters'], isAmount: boolean): number {
  const end = filters.findIndex(({ name }) => name === 'price' || name === 'number');
  if ((end < 0 && !isAmount) || filters.some(({ name, text }) => name === 'replace' && /\$\d/.test(text))) return -1;
  const start = filters.slice(0, end < 0 ? undefined : end).findLastIndex(({ name }) => !TIDY_TEXT.test(name)) + 1;
  return start === end ? -1 : start;
}

export function compilePipeline(
  source: string,
  custom: CustomFilters,
  { wantsAll = false, isAmount = false }: Purpose = {},
): Pipeline {
  const { selector, attribute, filters } = parseExpression(source);
  const select = compileSelect(selector, attribute?.toLowerCase(), wantsAll || TAKE_MANY.test(filters[0]?.name ?? ''));
  const steps = filters.map(({ name, ...given }) => compileFilter(name, given, custom));
  const cents = centsAt(filters, isAmount);
  if (cents >= 0) steps.splice(cents, 0, keepCents);
  return {
    select,
    isOfCells: /(^|[\s>+~,/])t[dh]([.#:][^\s>+~,/]*)?$/i.test(selector.replace(/\[[^[\]]*\]|\([^()]*\)/g, '')),
    warnings: filters.flatMap(({ name, ...given }) =>
      Object.hasOwn(custom, name) ? [] : (surplusIn(name, given) ?? []),
    ),
    run(scope, context) {
      let value = select(scope, context);
      for (const step of steps) value = step(value, context);
      return value;
    },
  };
}

function compileSelect(selector: string, attribute: string | undefined, wantsAll: boolean): Step {
  if (selector.startsWith('$')) return compilePath(selector);
  if (!selector && !attribute) return (scope) => (scope instanceof Node ? new Selection(scope as AnyNode) : scope);
  const select = isXPath(selector) ? compileXPath(selector) : compileCss(selector, attribute, wantsAll);
  return (scope, context) => {
    if (scope instanceof Node) return select(scope as AnyNode);
    if (typeof scope !== 'string' || !scope.includes('<')) return null;
    // HTML held in JSON. The fields of one row share its tree.
    if (context.embedded?.html !== scope) context.embedded = { html: scope, tree: parseAsBrowser(scope) };
    return select(context.embedded.tree);
  };
}

function compileCss(source: string, attribute: string | undefined, wantsAll: boolean): (scope: AnyNode) => unknown {
  const selector = source ? compileSelector(source, attribute) : null;
  if (!attribute) return (scope) => new Selection(scope, selector);
  const property = PROPERTIES.get(attribute);
  const elements = source && property ? compileSelector(source) : null;
  return (scope) => {
    const selection = new Selection(scope, selector);
    const found = wantsAll
      ? new Selection(selection.all.flatMap((node) => attributeNode(node, attribute) ?? []))
      : attributeValue(selection.first, attribute);
    if (!property || (found instanceof Selection ? found.first : found)) return found;
    const others = new Selection(scope, elements);
    return wantsAll
      ? new Selection(others.all.map((node) => new Text(property(node))))
      : (others.first && property(others.first)) || null;
  };
}
