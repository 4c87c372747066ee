import type { Push } from '../../model/alert.js';
import type { Item } from '../../model/item.js';
import type { Report } from '../../model/report.js';
import { countOf } from '../../text/count.js';
import { changeText, INCOMPLETE, sectionsOf } from './changes.js';

const PUSH_LINES = 12;

export const reportTitle = ({ changes }: Report, { name }: Item): string =>
  `${countOf(changes.length, 'change')}: ${name}`;

export function reportPush(report: Report, item: Item, itemUrl: string | undefined): Push {
  const lines = sectionsOf(report).flatMap(({ heading, changes }) =>
    changes.map((change) => `${heading}: ${[...change.title].slice(0, 60).join('')}, ${changeText(change)}`),
  );
  const more = lines.splice(PUSH_LINES).length;
  return {
    channel: 'ntfy',
    topic: item.topic,
    priority: item.priority,
    title: reportTitle(report, item),
    message: [...lines, more > 0 && `And ${more} more.`, report.isIncomplete && INCOMPLETE].filter(Boolean).join('\n'),
    tags: ['gift'],
    click: itemUrl ?? item.url ?? undefined,
  };
}
