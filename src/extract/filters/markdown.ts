import { isTag } from 'domhandler';
import type TurndownService from 'turndown';
import { loadOnce } from '../../system/package.js';
import type { Step } from '../context.js';
import { innerHtml, outerHtml } from '../dom.js';
import { onNode } from './values.js';

const MAX_SPAN = 50;

export function markdownFilter(): Step<string | null> {
  const Turndown = loadOnce<typeof TurndownService>('turndown');
  const converter = new Turndown({ headingStyle: 'atx', bulletListMarker: '-', codeBlockStyle: 'fenced' })
    .remove(['script', 'style'])
    .addRule('table', {
      // A table that holds another is a page's layout.
      filter: (node) => node.nodeName === 'TABLE' && !node.querySelector('table'),
      replacement: (_, table) => tableOf(table as HTMLTableElement, (cell) => converter.turndown(cell.innerHTML)),
    });
  return onNode(
    (node) => converter.turndown(isTag(node) && node.name === 'table' ? outerHtml(node) : innerHtml(node)) || null,
  );
}

/** Markdown has no table without a heading, so one that lacks it gets an empty one. */
function tableOf(table: HTMLTableElement, convert: (cell: Element) => string): string {
  const rows = Array.from(table.rows, (row) => Array.from(row.cells));
  const texts = rows.map((cells) =>
    cells.flatMap((cell) => [
      convert(cell)
        .replaceAll('|', '\\|')
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .join('<br>'),
      ...Array<string>(Math.max(0, Math.min(MAX_SPAN, Math.trunc(Number(cell.getAttribute('colspan')) || 1)) - 1)).fill(
        '',
      ),
    ]),
  );
  const width = texts.reduce((widest, { length }) => Math.max(widest, length), 0);
  const line = (cells: string[]): string =>
    `| ${Array.from({ length: width }, (_, column) => cells[column] ?? '').join(' | ')} |`;
  const hasHeading = rows[0]?.every(
    (cell) => cell.nodeName === 'TH' || cell.parentNode?.parentNode?.nodeName === 'THEAD',
  );
  const [heading = [], ...body] = hasHeading ? texts : [[], ...texts];
  const caption = table.querySelector('caption');
  const lines = width === 0 ? [] : [heading, Array<string>(width).fill('---'), ...body].map(line);
  return `\n\n${caption ? `${convert(caption)}\n\n` : ''}${lines.join('\n')}\n\n`;
}
