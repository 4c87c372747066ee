import { type AnyNode, hasChildren, isTag, isText } from 'domhandler';
import { INLINE, NOT_TEXT } from './dom.js';

const CELL = /^t[dh]$/;
const PARAGRAPH = /^(p|h[1-6])$/;
const WITHIN_A_LINE = /^(img|input|button|select|q|cite|kbd|var|wbr|nobr|big|strike|tt|ruby|rt|rp|data|dfn|samp|bdo)$/;

/** The text with a line break wherever a browser shows one, and an empty line between paragraphs. */
export function textInLines(node: AnyNode): string {
  let [text, breaks] = ['', 0];
  const write = (piece: string, isPreformatted: boolean): void => {
    const isLineStart = text === '' || breaks > 0 || /[\n\t ]$/.test(text.slice(-1));
    const words = isPreformatted
      ? piece
      : piece.replace(/[ \t\r\n\f\u00A0]+/g, ' ').replace(isLineStart ? /^ / : /^$/, '');
    if (words === '') return;
    text += '\n'.repeat(text === '' ? 0 : breaks) + words;
    breaks = 0;
  };
  const visit = (current: AnyNode, isPreformatted: boolean): void => {
    if (isText(current)) write(current.data, isPreformatted);
    const name = isTag(current) ? current.name : 'span';
    if (!hasChildren(current) || (current !== node && NOT_TEXT.has(name))) return;
    const isInLine = INLINE.test(name) || WITHIN_A_LINE.test(name) || CELL.test(name);
    const gap = PARAGRAPH.test(name) ? 2 : Number(!isInLine);
    breaks = name === 'br' ? breaks + 1 : Math.max(breaks, gap);
    if (CELL.test(name) && current.prev && breaks === 0 && text !== '') text += '\t';
    for (const child of current.children) visit(child, isPreformatted || /^(pre|textarea|script)$/.test(name));
    breaks = Math.max(breaks, gap);
  };
  visit(node, false);
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}
