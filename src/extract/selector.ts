import { compile, type Options } from 'css-select';
import { type AttributeSelector, isTraversal, parse, SelectorType, stringify, type Selector as Token } from 'css-what';
import { type AnyNode, Document, type Element, hasChildren, isTag } from 'domhandler';
import { DomUtils } from 'htmlparser2';
import { messageOf } from '../model/errors.js';
import { ExpressionError } from './expression.js';
import { isFromBrowser, isImplied, isInert, rootOf, writtenChildren, writtenParent } from './tree/implied.js';
import { type Inventory, inventoryOf, takeInventory } from './tree/inventory.js';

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
export function compileSelector(
  source: string,
  attribute?: string,
  entersTemplates = /template/i.test(source),
): Selector {
  try {
    return build(parse(withPlainSpaces(source)), attribute, entersTemplates);
  } catch (error) {
    throw new ExpressionError(`"${source}" is not a CSS selector: ${messageOf(error)}.`);
  }
}

/** The matches among and under these nodes, each once, and in templates too. */
export function matchesIn(source: string): (nodes: AnyNode[]) => Element[] {
  const { matches, under } = compileSelector(source, undefined, true);
  return (nodes) => [
    ...new Set(nodes.flatMap((node) => (isTag(node) && matches(node) ? [node, ...under(node)] : under(node)))),
  ];
}

/** One of a selector's parts between commas. */
interface Alternative {
  tokens: Token[];
  matches: Matcher;
  /** The tag name and a class that each of its matches has, or nothing. */
  ownName: string;
  ownClass: string;
}

function build(parts: Token[][], attribute: string | undefined, entersTemplates: boolean): Selector {
  /** What `:scope` and a leading combinator start from. css-select reads it at each match. */
  const context: AnyNode[] = [NO_SCOPE];
  const alternatives = parts.map((tokens): Alternative => {
    const matches = compileAlternative(tokens, context);
    return {
      tokens,
      matches: attribute ? (element) => attribute in element.attribs && matches(element) : matches,
      ...signsOf(tokens),
    };
  });
  const beside = alternatives.filter(({ tokens }) => isSiblingStep(tokens[0]));
  const reachesOneSibling = beside.every(
    ({ tokens }) => tokens[0]?.type === SelectorType.Adjacent && !tokens.slice(1).some(isSiblingStep),
  );

  return {
    matches: (element) => matchesAny(alternatives, element),
    under(scope, limit = Number.POSITIVE_INFINITY) {
      const found: Element[] = [];
      context[0] = isTag(scope) ? scope : (pageElement(scope) ?? scope);
      collect(found, limit, alternatives, inventoryOf(scope, entersTemplates));
      for (let next = beside.length > 0 ? scope.next : null; next && found.length < limit; next = next.next) {
        if (!isTag(next)) continue;
        if (matchesAny(beside, next)) found.push(next);
        if (entersTemplates || !isInert(next)) collect(found, limit, beside, takeInventory(next, entersTemplates));
        if (reachesOneSibling) break;
      }
      context[0] = NO_SCOPE;
      return found;
    },
  };
}

function signsOf(tokens: Token[]): Pick<Alternative, 'ownName' | 'ownClass'> {
  const own = tokens.slice(tokens.findLastIndex(isTraversal) + 1);
  const isClass = (token: Token): token is AttributeSelector =>
    token.type === SelectorType.Attribute && token.ignoreCase === 'quirks' && token.name === 'class';
  const tag = own.find((token) => token.type === SelectorType.Tag);
  return { ownName: tag?.name.toLowerCase() ?? '', ownClass: own.find(isClass)?.value ?? '' };
}

function matchesAny(
  alternatives: Alternative[],
  element: Element,
  name = element.name,
  classes = element.attribs.class ?? '',
): boolean {
  for (const { ownName, ownClass, matches } of alternatives)
    if ((!ownName || name === ownName) && (!ownClass || classes.includes(ownClass)) && matches(element)) return true;
  return false;
}

function collect(found: Element[], limit: number, alternatives: Alternative[], inventory: Inventory): void {
  const { elements, names, classes, allClasses } = inventory;
  const possible = alternatives.filter(({ ownClass }) => allClasses.includes(ownClass));
  if (possible.length === 0) return;
  for (let index = 0; index < elements.length && found.length < limit; index += 1) {
    const element = elements[index] as Element;
    if (matchesAny(possible, element, names[index], classes[index])) found.push(element);
  }
}

/** At the top of a page, the scope is the outermost element that its source has. */
const pageElement = (document: AnyNode): AnyNode | undefined => writtenChildren(document).find(isTag);

/**
 * `table > tr` is written against the source, and a browser puts a tbody between the two. So a selector
 * that matches nowhere in the browser's tree is also tried without the elements that the browser added.
 */
function compileAlternative(tokens: Token[], context: AnyNode[]): Matcher {
  // A cache would keep answers that depend on the scope in which they were asked. css-select reorders its tokens.
  const compileWith = (adapter?: Engine['adapter']): Matcher =>
    compile<AnyNode, Element>([structuredClone(tokens)], { cacheResults: false, context, adapter });
  const matches = compileWith();
  const source = stringify([tokens]);
  if (!/[>+~]/.test(source)) return matches;
  const matchesAsWritten = compileWith(AS_WRITTEN);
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
