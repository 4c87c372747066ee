import { compile, type Options } from 'css-select';
import { parse, SelectorType, stringify, type Selector as Token } from 'css-what';
import { type AnyNode, Document, type Element, hasChildren, isTag } from 'domhandler';
import { DomUtils } from 'htmlparser2';
import { messageOf } from '../model/errors.js';
import { ExpressionError } from './expression.js';
import { isFromBrowser, isImplied, isInert, rootOf, writtenChildren, writtenParent } from './tree/implied.js';

export type Matcher = (element: Element) => boolean;

/** A compiled CSS selector. */
export interface Selector {
  matches: Matcher;
  /** Its matches in the order of the page, and no more than `limit`. */
  under(scope: AnyNode, limit?: number): Element[];
}

type Engine = Options<AnyNode, Element>;

/** Holding on to the last scope would hold on to its whole page. */
const NO_SCOPE = new Document([]);

/** `:nth-child` asks again for each row. */
const written = new WeakMap<AnyNode, AnyNode[]>();

function childrenOf(node: AnyNode): AnyNode[] {
  const children = written.get(node) ?? writtenChildren(node);
  written.set(node, children);
  return children;
}

const AS_WRITTEN: Engine['adapter'] = {
  ...DomUtils,
  getParent: writtenParent,
  getChildren: childrenOf,
  getSiblings: (node) => childrenOf(writtenParent(node) ?? NO_SCOPE),
  prevElementSibling: undefined,
};

/** A selector that was copied from a web page can have no-break spaces, and would match nothing. */
const withPlainSpaces = (selector: string): string =>
  selector.replace(/("[^"]*"|'[^']*')|\u00A0/g, (_, quoted?: string) => quoted ?? ' ');

const isSiblingStep = (token: Token | undefined): boolean =>
  token?.type === SelectorType.Adjacent || token?.type === SelectorType.Sibling;

/** With `attribute`, only elements that have it: `img@data-src` means the first image that has one. */
export function compileSelector(source: string, attribute?: string): Selector {
  try {
    return build(parse(withPlainSpaces(source)), attribute, /template/i.test(source));
  } catch (error) {
    throw new ExpressionError(`"${source}" is not a CSS selector: ${messageOf(error)}.`);
  }
}

function build(alternatives: Token[][], attribute: string | undefined, entersTemplates: boolean): Selector {
  /** What `:scope` and a leading combinator start from. css-select reads it at each match. */
  const context: AnyNode[] = [NO_SCOPE];
  const anyOf = (chosen: Token[][]): Matcher => {
    const matchers = chosen.map((tokens) => compileAlternative(stringify([tokens]), context));
    const [only] = matchers;
    const matches = only && matchers.length === 1 ? only : (element: Element) => matchers.some((one) => one(element));
    return attribute ? (element) => attribute in element.attribs && matches(element) : matches;
  };
  const matches = anyOf(alternatives);
  const beside = alternatives.filter(([first]) => isSiblingStep(first));
  const matchesBeside = anyOf(beside);
  const reachesOneSibling = beside.every(
    (tokens) => tokens[0]?.type === SelectorType.Adjacent && !tokens.slice(1).some(isSiblingStep),
  );

  return {
    matches,
    under(scope, limit = Number.POSITIVE_INFINITY) {
      const found: Element[] = [];
      const search = (node: AnyNode, test: Matcher): void => {
        if (isTag(node) && test(node)) found.push(node);
        if (isTag(node) && (entersTemplates || !isInert(node))) searchUnder(node, test);
      };
      const searchUnder = (node: AnyNode, test: Matcher): void => {
        for (const child of hasChildren(node) ? node.children : []) {
          if (found.length >= limit) return;
          search(child, test);
        }
      };
      context[0] = isTag(scope) ? scope : (pageElement(scope) ?? scope);
      searchUnder(scope, matches);
      for (let next = beside.length > 0 ? scope.next : null; next && found.length < limit; next = next.next) {
        search(next, matchesBeside);
        if (reachesOneSibling && isTag(next)) break;
      }
      context[0] = NO_SCOPE;
      return found;
    },
  };
}

/** At the top of a page, the scope is the outermost element that its source has. */
const pageElement = (document: AnyNode): AnyNode | undefined => writtenChildren(document).find(isTag);

/**
 * `table > tr` is written against the source, and a browser puts a tbody between the two. So a selector
 * that matches nowhere in the browser's tree is also tried without the elements that the browser added.
 */
function compileAlternative(source: string, context: AnyNode[]): Matcher {
  // A cache would keep answers that depend on the scope in which they were asked.
  const matches = compile<AnyNode, Element>(source, { cacheResults: false, context });
  if (!/[>+~]/.test(source)) return matches;
  const matchesAsWritten = compile<AnyNode, Element>(source, { cacheResults: false, context, adapter: AS_WRITTEN });
  const isRelative = /^\s*[>+~]|:scope/.test(source);
  const hasMatch = new WeakMap<AnyNode, boolean>();
  const isForTheSource = (element: Element): boolean => {
    const top = isRelative ? (context[0] as AnyNode) : rootOf(element);
    if (!hasMatch.has(top)) hasMatch.set(top, DomUtils.existsOne(matches, hasChildren(top) ? top.children : []));
    return !hasMatch.get(top);
  };
  return (element) =>
    matches(element) ||
    (isFromBrowser(element) && !isImplied(element) && isForTheSource(element) && matchesAsWritten(element));
}
