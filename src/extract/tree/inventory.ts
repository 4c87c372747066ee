import { type AnyNode, type Element, hasChildren, isTag } from 'domhandler';
import { isInert } from './implied.js';

/** What is under a node. A row's fields each search the same row, and most are for classes that it lacks. */
export interface Inventory {
  /** In the order of the page. */
  elements: Element[];
  /** Each element's tag name and class attribute, side by side, which is quicker than asking the elements. */
  names: string[];
  classes: string[];
  allClasses: string;
  /** The content of a template was left out. */
  isPartial: boolean;
}

/** Only the last scope's is kept, and no longer than its page. */
let kept = new WeakMap<AnyNode, Inventory>();

export function inventoryOf(scope: AnyNode, entersTemplates: boolean): Inventory {
  const inventory = kept.get(scope) ?? takeInventory(scope, false);
  if (!kept.has(scope)) kept = new WeakMap<AnyNode, Inventory>().set(scope, inventory);
  return entersTemplates && inventory.isPartial ? takeInventory(scope, true) : inventory;
}

/** For after a user's function has had the tree, which it may have changed. */
export function forgetInventory(): void {
  kept = new WeakMap();
}

export function takeInventory(scope: AnyNode, entersTemplates: boolean): Inventory {
  const elements: Element[] = [];
  const [names, classes]: [string[], string[]] = [[], []];
  let isPartial = false;
  const enter = (node: AnyNode): void => {
    if (!hasChildren(node)) return;
    for (const child of node.children) {
      if (!isTag(child)) continue;
      elements.push(child);
      names.push(child.name);
      classes.push(child.attribs.class ?? '');
      if (entersTemplates || !isInert(child)) enter(child);
      else isPartial = true;
    }
  };
  enter(scope);
  return { elements, names, classes, allClasses: classes.join(' '), isPartial };
}
