import { type AnyNode, hasChildren, isComment, isTag, isText, Text } from 'domhandler';
import { messageOf } from '../model/errors.js';
import { loadOnce } from '../system/package.js';
import { ExpressionError } from './expression.js';
import { Selection } from './selection.js';
import { isFromBrowser, isInert, rootOf, writtenChildren } from './tree/implied.js';

interface XPathValue {
  toArray?(): View[];
  stringValue(): string;
}

interface XPathLibrary {
  parse(source: string): { evaluate(options: { node: View; isHtml: boolean }): XPathValue };
}

type ChildrenOf = (node: AnyNode) => AnyNode[];

/** One of htmlparser2's nodes as the W3C DOM that the XPath library walks. */
class View {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly localName: string;
  readonly nodeValue: string | null;
  readonly ownerDocument: View;
  readonly ownerElement: View | null;
  readonly attributes: View[] & { item(index: number): View | undefined };
  readonly childNodes: View[];
  readonly order: number;
  previousSibling: View | null = null;
  nextSibling: View | null = null;

  constructor(
    readonly node: AnyNode,
    readonly parentNode: View | null,
    views: Map<AnyNode, View>,
    childrenOf: ChildrenOf,
    attributeName?: string,
  ) {
    this.order = views.size;
    views.set(node, this);
    this.nodeType = attributeName ? 2 : isTag(node) ? 1 : isText(node) ? 3 : parentNode ? 8 : 9;
    this.nodeName = this.localName = attributeName ?? (isTag(node) ? node.name : '#node');
    this.nodeValue = isText(node) || isComment(node) ? node.data : null;
    this.ownerDocument = parentNode?.ownerDocument ?? this;
    this.ownerElement = attributeName ? parentNode : null;
    const attributes = Object.entries(isTag(node) ? node.attribs : {}).map(
      ([name, value]) => new View(new Text(value), this, views, childrenOf, name),
    );
    this.attributes = Object.assign(attributes, { item: (index: number) => attributes[index] });
    this.childNodes = childrenOf(node).map((child) => new View(child, this, views, childrenOf));
    for (const [index, child] of this.childNodes.entries()) {
      child.previousSibling = this.childNodes[index - 1] ?? null;
      child.nextSibling = this.childNodes[index + 1] ?? null;
    }
  }

  get firstChild(): View | null {
    return this.childNodes[0] ?? null;
  }

  getAttribute(name: string): string | null {
    return this.attributes.find(({ nodeName }) => nodeName === name)?.nodeValue ?? null;
  }

  compareDocumentPosition(other: View): number {
    return other.order === this.order ? 0 : other.order < this.order ? 2 : 4;
  }
}

export const isXPath = (selector: string): boolean => /^(\/|\.\.?\/|\(|xpath:)/.test(selector);

/** Gives a node's view in the tree that `childrenOf` describes, which is built once for each page. */
function viewer(childrenOf: ChildrenOf): (node: AnyNode) => View | undefined {
  const trees = new WeakMap<AnyNode, Map<AnyNode, View>>();
  return (node) => {
    const root = rootOf(node);
    const views = trees.get(root) ?? new Map<AnyNode, View>();
    if (views.size === 0) trees.set(new View(root, null, views, childrenOf).node, views);
    return views.get(node);
  };
}

const allChildren: ChildrenOf = (node) => (hasChildren(node) ? node.children : []);
const shown =
  (childrenOf: ChildrenOf): ChildrenOf =>
  (node) =>
    isTag(node) && isInert(node) ? [] : childrenOf(node);
const VIEWS = {
  whole: viewer(allChildren),
  shown: viewer(shown(allChildren)),
  written: viewer(shown(writtenChildren)),
};

/** A feed's `g:price` is a plain name here, and needs no namespace declared. */
const withPlainNames = (source: string): string =>
  source.replace(
    /("[^"]*"|'[^']*')|(?<![\w-])[a-z][\w-]*:[a-z][\w-]*/gi,
    (name, quoted?: string) => quoted ?? `*[name()="${name.toLowerCase()}"]`,
  );

const isNothing = (result: Selection | string): boolean =>
  result instanceof Selection ? result.first === null : ['', '0', 'false', 'NaN'].includes(result);

/** XPath 1.0. It gives a selection, or text for an expression such as `xpath:count(//li)`. */
export function compileXPath(selector: string): (scope: AnyNode) => Selection | string {
  const source = selector.replace(/^xpath:/, '');
  const guarded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw new ExpressionError(`"${source}" is not XPath 1.0: ${messageOf(error)}.`);
    }
  };
  const expression = guarded(() => loadOnce<XPathLibrary>('xpath').parse(withPlainNames(source)));
  const evaluate = (node: View): Selection | string => {
    const result = expression.evaluate({ node, isHtml: true });
    return result.toArray ? new Selection(result.toArray().map((view) => view.node)) : result.stringValue();
  };
  const namesTemplate = /template/i.test(source);
  return (scope) =>
    guarded(() => {
      const result = evaluate(((!namesTemplate && VIEWS.shown(scope)) || VIEWS.whole(scope)) as View);
      // `//table/tr` is written against the source, which has no tbody.
      const written = isNothing(result) && allChildren(rootOf(scope)).some(isFromBrowser) && VIEWS.written(scope);
      return written ? evaluate(written) : result;
    });
}
