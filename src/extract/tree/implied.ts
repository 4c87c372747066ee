import { type AnyNode, type ChildNode, type Element, hasChildren, isTag, type ParentNode } from 'domhandler';

// A browser adds elements that the source leaves out, such as tbody. Here is the tree without them.

/** It has no place in the source. Unlike a mark of our own, this one survives cloning. */
const NOWHERE = -1;

export function markImplied(element: Element | undefined): void {
  if (element) element.startIndex = NOWHERE;
}

export const isImplied = (node: AnyNode): boolean => node.startIndex === NOWHERE;

/** Only the browser's parser gives an element a namespace. */
export const isFromBrowser = (node: AnyNode): boolean => isTag(node) && node.namespace !== undefined;

export function writtenParent(node: AnyNode): ParentNode | null {
  return node.parent && isImplied(node.parent) ? writtenParent(node.parent) : node.parent;
}

export function writtenChildren(node: AnyNode): ChildNode[] {
  return hasChildren(node) ? node.children.flatMap((child) => (isImplied(child) ? writtenChildren(child) : child)) : [];
}

export function rootOf(node: AnyNode): AnyNode {
  let root = node;
  while (root.parent) root = root.parent;
  return root;
}

/** A template's content is not part of the page, unless it is a shadow tree, which the browser shows. */
export const isInert = (element: Element): boolean =>
  element.name === 'template' && isFromBrowser(element) && !('shadowrootmode' in element.attribs);
