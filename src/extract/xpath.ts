import { type AnyNode, hasChildren, isComment, isTag, isText, Text } from 'domhandler';
import { messageOf } from '../model/errors.js';
import { loadOnce } from '../system/package.js';
import { ExpressionError } from './expression.js';
import { Selection } from './selection.js';

interface XPathValue {
  toArray?(): View[];
  stringValue(): string;
}

interface XPathLibrary {
  parse(source: string): { evaluate(options: { node: View; allowAnyNamespaceForNoPrefix: boolean }): XPathValue };
}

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
      ([name, value]) => new View(new Text(value), this, views, name),
    );
    this.attributes = Object.assign(attributes, { item: (index: number) => attributes[index] });
    this.childNodes = hasChildren(node) ? node.children.map((child) => new View(child, this, views)) : [];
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

/** XPath 1.0. It gives a selection, or text for an expression such as `xpath:count(//li)`. */
export function compileXPath(selector: string): (scope: AnyNode) => Selection | string {
  const source = selector.replace(/^xpath:/, '');
  const fault = (error: unknown): ExpressionError =>
    new ExpressionError(`"${source}" is not XPath 1.0: ${messageOf(error)}.`);
  const trees = new WeakMap<AnyNode, Map<AnyNode, View>>();
  const viewOf = (node: AnyNode): View => {
    let root = node;
    while (root.parent) root = root.parent;
    const views = trees.get(root) ?? new Map<AnyNode, View>();
    if (views.size === 0) trees.set(new View(root, null, views).node, views);
    return views.get(node) as View;
  };
  try {
    const expression = loadOnce<XPathLibrary>('xpath').parse(source);
    return (scope) => {
      try {
        const result = expression.evaluate({ node: viewOf(scope), allowAnyNamespaceForNoPrefix: true });
        return result.toArray ? new Selection(result.toArray().map(({ node }) => node)) : result.stringValue();
      } catch (error) {
        throw fault(error);
      }
    };
  } catch (error) {
    throw fault(error);
  }
}
