import { compile, selectAll, selectOne } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { messageOf } from '../model/errors.js';
import { textOf, tidy } from './dom.js';
import { ExpressionError } from './expression.js';

export type Matcher = (element: Element) => boolean;

export function compileSelector(selector: string): Matcher {
  try {
    // A cache would keep answers that depend on the scope in which they were asked.
    return compile<AnyNode, Element>(selector, { cacheResults: false });
  } catch (error) {
    throw new ExpressionError(`"${selector}" is not a CSS selector: ${messageOf(error)}`);
  }
}

/** The matches of a selector under a node, found only as far as they are asked for. */
export class Selection {
  constructor(
    private readonly scope: AnyNode,
    /** Null selects the scope itself. */
    private readonly matcher: Matcher | null,
    private readonly dropped?: Matcher,
  ) {}

  get first(): AnyNode | null {
    return this.matcher ? selectOne<AnyNode, Element>(this.matcher, this.scope) : this.scope;
  }

  get all(): AnyNode[] {
    return this.matcher ? selectAll<AnyNode, Element>(this.matcher, this.scope) : [this.scope];
  }

  get rawText(): string | null {
    const node = this.first;
    return node && textOf(node, this.dropped);
  }

  get text(): string | null {
    return tidy(this.rawText ?? '') || null;
  }

  without(dropped: Matcher): Selection {
    return new Selection(this.scope, this.matcher, dropped);
  }
}
