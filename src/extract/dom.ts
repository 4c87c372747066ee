import { type Cheerio, load } from 'cheerio/slim';
import {
  type AnyNode,
  type ChildNode,
  type Document,
  DomHandler,
  type Element,
  hasChildren,
  isTag,
  isText,
  type ParentNode,
} from 'domhandler';
import { Parser, type ParserOptions } from 'htmlparser2';
import { VeolaError } from '../model/errors.js';
import { LeapingTokenizer } from './tree/tokenizer.js';

/** Browsers stop nesting at this depth too. Deeper trees would overflow the stack of whatever walks them. */
const MAX_DEPTH = 512;

/** Elements, attributes and runs of text. Ten times the largest real page, and about 150 MB once it has been read. */
const MAX_NODES = 400_000;

/** A page that cannot be read as it is. The message completes a sentence that starts with the site's name. */
export class PageError extends VeolaError {
  override name = 'PageError';
}

export class NodeBudget {
  private spent = 0;

  spend(nodes: number): void {
    this.spent += nodes;
    if (this.spent > MAX_NODES)
      throw new PageError(
        `sent a page with over ${MAX_NODES.toLocaleString('en-US')} elements, attributes and texts, which is the limit`,
      );
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new PageError(`sent a page nested over ${MAX_DEPTH} elements deep`);
}

class BoundedHandler extends DomHandler {
  private readonly budget = new NodeBudget();

  onattribute(): void {
    this.budget.spend(1);
  }

  protected override addNode(node: ChildNode): void {
    this.budget.spend(1);
    super.addNode(node);
  }

  override onopentag(name: string, attributes: Record<string, string>): void {
    checkDepth(this.tagStack.length);
    super.onopentag(name, attributes);
  }
}

/** Stops the parser as soon as the first element closes. */
class FirstElementHandler extends BoundedHandler {
  isClosed = false;
  private running: Parser | null = null;

  override onparserinit(parser: Parser): void {
    super.onparserinit(parser);
    this.running = parser;
  }

  override onclosetag(): void {
    super.onclosetag();
    if (this.tagStack.length > 1) return;
    this.isClosed = true;
    this.running?.pause();
  }
}

/** The tree as the source is written. It takes a fraction of the time that a browser's rules do. */
export function parseDocument(html: string, options?: ParserOptions): Document {
  const handler = new BoundedHandler();
  new Parser(handler, { ...options, Tokenizer: LeapingTokenizer }).end(html);
  return handler.root;
}

/** Parses the one element whose start tag opens the text, and takes no more chunks than it needs. */
export function parseFirstElement(chunks: Iterable<string>): Document {
  const handler = new FirstElementHandler();
  const parser = new Parser(handler, { Tokenizer: LeapingTokenizer });
  for (const chunk of chunks) {
    parser.write(chunk);
    if (handler.isClosed) return handler.root;
  }
  throw new PageError('sent a page that is cut off');
}

export function adopt(parent: ParentNode, children: ChildNode[]): void {
  parent.children = children;
  for (const [index, child] of children.entries())
    Object.assign(child, { parent, prev: children[index - 1] ?? null, next: children[index + 1] ?? null });
}

const $ = load([], { xml: { xmlMode: false, encodeEntities: 'utf8' } });

export const wrap = (nodes: AnyNode | AnyNode[]): Cheerio<AnyNode> => $(nodes);

export const innerHtml = (node: AnyNode): string => $(node).html() ?? '';

export const outerHtml = (node: AnyNode): string => $.html(node);

export const INLINE = /^(a|abbr|b|bdi|code|del|em|font|i|ins|label|mark|s|small|span|strong|sub|sup|time|u)$/;
export const NOT_TEXT = new Set(['script', 'style', 'template', 'noscript', 'svg']);

/** The text under a node, without scripts, styles and the elements that `skip` names. `spacesBlocks` keeps paragraphs and cells apart. */
export function textOf(node: AnyNode, skip?: (element: Element) => boolean, spacesBlocks = false): string {
  if (isText(node)) return node.data;
  if (!hasChildren(node)) return '';
  let text = '';
  for (const child of node.children) {
    if (isTag(child) && (NOT_TEXT.has(child.name) || skip?.(child))) continue;
    const inner = isTag(child) && child.name === 'br' ? '\n' : textOf(child, skip, spacesBlocks);
    text += spacesBlocks && isTag(child) && !INLINE.test(child.name) ? ` ${inner} ` : inner;
  }
  return text;
}

/** Collapses white space as a browser does. The ideographic space is part of a Japanese title and stays. */
export function tidy(text: string): string {
  return text.replace(/[ \t\r\n\f\u00A0]+/g, ' ').trim();
}
