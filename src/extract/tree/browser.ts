import { Comment, Document, Element, isTag, isText, type ParentNode, Text } from 'domhandler';
import type * as Parse5 from 'parse5';
import type * as Adapter from 'parse5-htmlparser2-tree-adapter';
import { loadOnce } from '../../system/package.js';
import { adopt, checkDepth, NodeBudget, parseDocument } from '../dom.js';
import { markImplied } from './implied.js';

type Tree = Adapter.Htmlparser2TreeAdapterMap;

/** Rows that a script fetches to put into a table. As a page of their own they would lose their tags. */
const TABLE_PARTS = /^\s*<(tr|td|th|tbody|thead|tfoot)[\s>]/i;

/** The tree that a browser builds from this HTML. */
export function parseAsBrowser(html: string): Document {
  const { Parser, parseFragment } = loadOnce<typeof Parse5>('parse5');
  const elements: Element[] = [];
  const treeAdapter = boundedAdapter(elements);

  class MarkingParser extends Parser<Tree> {
    override _insertFakeElement(name: string, id: Parse5.html.TAG_ID): void {
      super._insertFakeElement(name, id);
      // A stray </p> or </br> is written in the source, after a fashion.
      if (name !== 'p' && name !== 'br') markImplied(elements.at(-1));
    }

    override _insertFakeRootElement(): void {
      super._insertFakeRootElement();
      markImplied(elements.at(-1));
    }
  }

  const document = TABLE_PARTS.test(html)
    ? parseFragment(html, { treeAdapter })
    : MarkingParser.parse<Tree>(html, { treeAdapter });
  elements.forEach(openUp);
  return document;
}

function boundedAdapter(elements: Element[]): Parse5.TreeAdapter<Tree> {
  const { adapter } = loadOnce<typeof Adapter>('parse5-htmlparser2-tree-adapter');
  const budget = new NodeBudget();
  const counted = <Made>(node: Made): Made => {
    budget.spend(1);
    return node;
  };
  let depth = 0;
  return {
    ...adapter,
    createElement(name, namespace, attributes) {
      budget.spend(1 + attributes.length);
      // Selectors are compiled in lower case, and SVG's names come in mixed case.
      const attribs = Object.fromEntries(
        attributes.map(({ prefix, name, value }) => [(prefix ? `${prefix}:${name}` : name).toLowerCase(), value]),
      );
      const element = Object.assign(new Element(name, attribs), { namespace });
      elements.push(element);
      return element;
    },
    // Loaded on first use, the adapter has a second copy of these classes, whose nodes would not count as ours.
    createDocument: () => new Document([]),
    createDocumentFragment: () => new Document([]),
    createCommentNode: (data) => counted(new Comment(data)),
    insertText(parent, text) {
      const last = parent.lastChild;
      if (last && isText(last)) last.data += text;
      else adapter.appendChild(parent, counted(new Text(text)));
    },
    insertTextBefore(parent, text, next) {
      if (next.prev && isText(next.prev)) next.prev.data += text;
      else adapter.insertBefore(parent, counted(new Text(text)), next);
    },
    adoptAttributes(element, attributes) {
      for (const { name, value } of attributes) element.attribs[name] ??= value;
    },
    onItemPush() {
      depth += 1;
      checkDepth(depth);
    },
    onItemPop() {
      depth -= 1;
    },
  };
}

/** Lets a selector reach what a browser keeps aside. Shops put a lazy image's real address in `<noscript>`. */
function openUp(element: Element): void {
  element.name = element.name.toLowerCase();
  const content = element.firstChild;
  if (!content || isTag(content)) return;
  if (element.name === 'noscript' && isText(content)) adopt(element, parseDocument(content.data).children);
  else if (element.name === 'template' && !isText(content)) adopt(element, (content as ParentNode).children ?? []);
}
