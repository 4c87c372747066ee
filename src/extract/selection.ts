import { type AnyNode, cloneNode, hasChildren, isTag } from 'domhandler';
import { adopt, textOf, tidy } from './dom.js';
import type { Matcher, Selector } from './selector.js';

/** Some nodes of a page. Those that match a selector are found only as far as they are asked for. */
export class Selection {
  constructor(
    private readonly nodes: AnyNode | AnyNode[],
    /** When set, the selection is what this matches under the one node. */
    private readonly selector: Selector | null = null,
    private readonly dropped?: Matcher,
  ) {}

  get first(): AnyNode | null {
    if (this.selector) return this.selector.under(this.nodes as AnyNode, 1)[0] ?? null;
    return Array.isArray(this.nodes) ? (this.nodes[0] ?? null) : this.nodes;
  }

  get all(): AnyNode[] {
    return this.selector ? this.selector.under(this.nodes as AnyNode) : [this.nodes].flat();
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
      this.selector,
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
    const kept = node.children.filter((child) => !(isTag(child) && dropped(child)));
    adopt(
      copy,
      kept.map((child) => prune(child, dropped)),
    );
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

/** The same, with the nulls of a JSON array in their places. */
export const placesOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : membersOf(value));
