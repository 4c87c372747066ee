import type { Alert, Push } from '../../model/alert.js';
import { PRIORITIES } from '../../model/item.js';
import { countOf } from '../../text/count.js';

/** Leaves room in ntfy's 4,096 bytes for the first and the last line. */
const MAX_BYTES = 3200;

/** One push in place of those that a daily quota held back. Deals come before notices, and the newest first. */
export function digestPush(held: readonly { kind: Alert['kind']; message: Push }[], alertsUrl?: string): Push {
  const pushes = held
    .toReversed()
    .sort((a, b) => Number(a.kind === 'notice') - Number(b.kind === 'notice'))
    .map(({ message }) => message);
  const entries: string[] = [];
  for (const { title, message, click } of pushes) {
    const lines = message.split('\n', 2).map((line) => [...line].slice(0, 100).join(''));
    const entry = [title, ...lines, click].filter(Boolean).join('\n');
    if (Buffer.byteLength(JSON.stringify([...entries, entry])) > MAX_BYTES) break;
    entries.push(entry);
  }
  const rest = pushes.length - entries.length;
  return {
    channel: 'ntfy',
    topic: pushes[0]?.topic ?? null,
    title: `${countOf(pushes.length, 'alert')} waited for ntfy's daily quota`,
    message: [
      'Their prices may have moved.',
      ...entries,
      ...(rest > 0 ? [`And ${rest} more on the Alerts page.`] : []),
    ].join('\n\n'),
    priority: PRIORITIES.findLast((priority) => pushes.some((push) => push.priority === priority)) ?? 'default',
    tags: ['hourglass'],
    click: alertsUrl,
  };
}
