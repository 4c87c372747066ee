import { type AnyNode, isTag, Text } from 'domhandler';
import { innerHtml, outerHtml, textOf, tidy } from './dom.js';
import { textInLines } from './lines.js';
import { Selection } from './selection.js';

/** In HTML these mean "yes" by being there. On any other attribute an empty value often means "no". */
const SWITCHES =
  /^(checked|disabled|selected|hidden|required|readonly|multiple|open|inert|itemscope|autofocus|async|defer|autoplay|controls|loop|muted|download)$/;

/** What an attribute with no value gives: something that exists, and has no text. */
export const SWITCHED_ON = new Text('');
export const BLANK = new Text('');

const plain = (node: AnyNode): string => tidy(textOf(node));

/** Other libraries write these as attributes. An attribute that really has such a name comes first. */
export const PROPERTIES = new Map<string, (node: AnyNode) => string>([
  ['html', innerHtml],
  ['innerhtml', innerHtml],
  ['outerhtml', outerHtml],
  ['text', plain],
  ['textcontent', plain],
  ['innertext', textInLines],
]);

/** The attribute as a node, so that several can be a selection. Null if the element lacks it. */
export function attributeNode(node: AnyNode | null, name: string): Text | null {
  if (!node || !isTag(node) || !Object.hasOwn(node.attribs, name)) return null;
  const value = node.attribs[name];
  return value ? new Text(value) : SWITCHES.test(name) ? SWITCHED_ON : BLANK;
}

export function attributeValue(node: AnyNode | null, name: string): string | Selection | null {
  const found = attributeNode(node, name);
  return found && (found.data || new Selection(found));
}
