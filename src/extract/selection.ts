import { compile, selectAll, selectOne } from 'css-select';
import { type AnyNode, cloneNode, type Element, hasChildren, isTag } from 'domhandler';
import { messageOf } from '../model/errors.js';
import { textOf, tidy } from './dom.js';
import { ExpressionError } from './expression.js';

export type Matcher = (element: Element) => boolean;

/** A selector that was copied from a web page can have no-break spaces, and would match nothing. */
const withPlainSpaces = (selector: string): string =>
  selector.replace(/("[^"]*"|'[^']*')|\u00A0/g, (_, quoted?: string) => quoted ?? ' ');

export function compileSelector(selector: string): Matcher {
  try {
    // A cache would keep answers that depend on the scope in which they were asked.
    return compile<AnyNode, Element>(withPlainSpaces(selector), { cacheResults: false });
  } catch (error) {
    throw new ExpressionError(`"${selector}" is not a CSS selector: ${messageOf(error)}.`);
  }
}

/** Some nodes of a page. Those that match a selector are found only as far as they are asked for. */
export class Selection {
  constructor(
    private readonly nodes: AnyNode | AnyNode[],
    /** When set, the selection is what matches this under `nodes`. */
    private readonly matcher: Matcher | null = null,
    private readonly dropped?: Matcher,
  ) {}

  get first(): AnyNode | null {
    if (this.matcher) return selectOne<AnyNode, Element>(this.matcher, this.nodes);
    return Array.isArray(this.nodes) ? (this.nodes[0] ?? null) : this.nodes;
  }

  get all(): AnyNode[] {
    return this.matcher ? selectAll<AnyNode, Element>(this.matcher, this.nodes) : [this.nodes].flat();
  }

  get rawText(): string | null {
    const node = this.first;
    return node && textOf(node, this.dropped);
  }

  get text(): string | null {
    return tidy(this.rawText ?? '') || null;
  }

  /** The first node without its dropped descendants. The page itself is never changed. */
  get pruned(): AnyNode | null {
    const { first, dropped } = this;
    return first && dropped ? prune(first, dropped) : first;
  }

  with(nodes: AnyNode | AnyNode[]): Selection {
    return new Selection(nodes, null, this.dropped);
  }

  without(dropped: Matcher): Selection {
    const earlier = this.dropped;
    return new Selection(
      this.nodes,
      this.matcher,
      earlier ? (element) => earlier(element) || dropped(element) : dropped,
    );
  }

  /** Each node as a scope of its own. */
  get members(): AnyNode[] {
    const { dropped } = this;
    return dropped ? this.all.map((node) => prune(node, dropped)) : this.all;
  }
}

function prune(node: AnyNode, dropped: Matcher): AnyNode {
  const copy = cloneNode(node);
  if (hasChildren(node) && hasChildren(copy)) {
    copy.children = node.children
      .filter((child) => !(isTag(child) && dropped(child)))
      .map((child) => prune(child, dropped));
    for (const [index, child] of copy.children.entries()) {
      Object.assign(child, {
        parent: copy,
        prev: copy.children[index - 1] ?? null,
        next: copy.children[index + 1] ?? null,
      });
    }
  }
  return copy;
}

/** Several values. A filter that takes text is applied to each. */
export class List {
  constructor(readonly members: unknown[]) {}
}

export function membersOf(value: unknown): unknown[] {
  if (value instanceof Selection || value instanceof List) return value.members;
  return [value].flat().filter((member) => member !== null && member !== undefined);
}
