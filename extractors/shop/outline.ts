import { selectOne } from 'css-select';
import { type AnyNode, type Element, isComment, isTag, isText, type Text } from 'domhandler';
import { tidy } from '../../src/extract/dom.js';

const UNSEEN = /^(script|style|noscript|template|svg|head|title|textarea|iframe|select)$/;
/** Beside the class. */
const NAMING = ['id', 'itemprop', 'data-testid', 'data-test', 'data-price-type'];

/** One run of text, with the element that holds it. */
export interface Piece {
  text: string;
  element: Element;
}

/** A page's text in reading order. Positions in it measure how near things are, with no layout at hand. */
export class Outline {
  readonly pieces: Piece[] = [];
  readonly elements: Element[] = [];
  private readonly spans = new Map<AnyNode, [from: number, to: number]>();
  /** By attributes as written, which most elements share with many others. */
  private readonly names = new Map<string, string>();

  constructor(root: { children: AnyNode[] }) {
    for (const child of root.children) this.visit(child);
  }

  /** The range of pieces under an element. */
  span(element: Element): [from: number, to: number] {
    return this.spans.get(element) ?? [0, 0];
  }

  size(element: Element): number {
    const [from, to] = this.span(element);
    return to - from;
  }

  textOf(element: Element): string {
    return this.pieces
      .slice(...this.span(element))
      .map(({ text }) => text)
      .join(' ');
  }

  /** An element's class, id and test ids, as lower-case words. */
  nameOf(element: Element): string {
    let written = element.attribs.class ?? '';
    for (const attribute of NAMING) if (element.attribs[attribute]) written += ` ${element.attribs[attribute]}`;
    if (element.name.includes('-')) written += ` ${element.name}`;
    let name = this.names.get(written);
    if (name === undefined) {
      name = `${written} `
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[_\-\s]+/g, ' ')
        .toLowerCase();
      this.names.set(written, name);
    }
    return name;
  }

  private visit(node: AnyNode): void {
    if (isText(node) && node.parent && isTag(node.parent) && !continuesText(node)) {
      const text = tidy(runFrom(node));
      if (text) this.pieces.push({ text, element: node.parent });
    }
    // An unclosed head would otherwise take the whole page with it.
    if (
      !isTag(node) ||
      (UNSEEN.test(node.name) &&
        !(node.name === 'head' && node.children.some((child) => isTag(child) && /^(body|div)$/.test(child.name))))
    )
      return;
    if (isMenu(node)) return;
    const from = this.pieces.length;
    this.elements.push(node);
    for (const child of node.children) this.visit(child);
    this.spans.set(node, [from, this.pieces.length]);
  }
}

/** React writes a comment between the parts of one text: "$<!-- -->12<!-- -->.99". */
const continuesText = ({ prev }: AnyNode): boolean =>
  prev !== null && isComment(prev) && prev.prev !== null && isText(prev.prev);

function runFrom(first: Text): string {
  let text = first.data;
  for (
    let node: AnyNode | null = first.next?.next ?? null;
    node && isText(node) && continuesText(node);
    node = node.next?.next ?? null
  )
    text += node.data;
  return text;
}

/** A shop's menus can be most of its page, and never hold the price. One that was left unclosed holds the heading. */
function isMenu(element: Element): boolean {
  return (
    element.name === 'nav' &&
    selectOne<AnyNode, Element>(({ name }) => name === 'h1' || name === 'main', element) === null
  );
}

/** The element and its ancestors, innermost first. */
export function lineage(element: Element, most = Infinity): Element[] {
  const line: Element[] = [];
  for (let node: AnyNode | null = element; node && isTag(node) && line.length < most; node = node.parent)
    line.push(node);
  return line;
}

export function isHidden({ attribs }: Element): boolean {
  // React streams a page's parts hidden, and its script then shows them.
  return (
    ('hidden' in attribs && !/^S:/.test(attribs.id ?? '')) ||
    /display:\s*none|visibility:\s*hidden/i.test(attribs.style ?? '')
  );
}
