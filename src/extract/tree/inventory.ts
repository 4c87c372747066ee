import { type AnyNode, type Element, hasChildren, isTag } from 'domhandler';
import { isInert } from './implied.js';

/** What is under a node. A row's fields each search the same row, and most are for classes that it lacks. */
export interface Inventory {
  /** In the order of the page. */
  elements: Element[];
  /** Each element's class attribute. */
  classes: string[];
  allClasses: string;
}

/** Only the last scope's is kept, and no longer than its page. */
let kept = new WeakMap<AnyNode, Inventory>();

export function inventoryOf(scope: AnyNode): Inventory {
  const known = kept.get(scope);
  if (known) return known;
  const inventory = takeInventory(scope, false);
  kept = new WeakMap<AnyNode, Inventory>().set(scope, inventory);
  return inventory;
}

/** For after a user's function has had the tree, which it may have changed. */
export function forgetInventory(): void {
  kept = new WeakMap();
}

export function takeInventory(scope: AnyNode, entersTemplates: boolean): Inventory {
  const elements: Element[] = [];
  const classes: string[] = [];
  const enter = (node: AnyNode): void => {
    if (!hasChildren(node)) return;
    for (const child of node.children) {
      if (!isTag(child)) continue;
      elements.push(child);
      classes.push(child.attribs.class ?? '');
      if (entersTemplates || !isInert(child)) enter(child);
    }
  };
  enter(scope);
  return { elements, classes, allClasses: classes.join(' ') };
}
