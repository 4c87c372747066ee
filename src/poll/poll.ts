import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import { isSuccess } from '../model/reading.js';
import { followLink } from './follow-link.js';
import type { GatherOptions } from './gather.js';
import { gather } from './gather.js';
import type { Judged } from './judge.js';
import { judge } from './judge.js';
import { match } from './match.js';
import { outletsOf, type PollParts } from './parts.js';
import { recall, recallMentions } from './recall.js';
import { save } from './save.js';
import type { Telling } from './tell.js';
import { tell } from './tell.js';
import { inTransaction } from './transaction.js';

export interface PollSummary {
  /** At least one lookup could be read. */
  hasRead: boolean;
  listings: number;
  pushes: number;
  problems: string[];
}

/** One poll, from the sources to the store. Null if the item was deleted, or its searches edited, meanwhile. */
export async function poll(parts: PollParts, polled: Item, options: GatherOptions): Promise<PollSummary | null> {
  const gathered = await gather(parts, polled, options);
  return inTransaction(parts, polled, gathered.findings, async (store, item, rules) => {
    const past = await recall(store, item, gathered, rules);
    const findings = followLink(gathered.findings, past);
    const matched = match({ ...gathered, findings }, past, rules);
    const judged = judge(matched, findings, past, rules);
    const earlier = await recallMentions(store, item, judged.news, rules);
    const telling = tell(item, judged, past, earlier, { ...rules, ...outletsOf(parts, item) });
    await save(store, item.id, judged, telling, rules.now);
    return summaryOf(findings, judged, telling);
  });
}

function summaryOf(findings: Findings, { wanted }: Judged, { alerts, problems }: Telling): PollSummary {
  return {
    hasRead: findings.some(({ finding }) => isSuccess(finding.outcome)),
    listings: wanted.length,
    pushes: alerts.filter(({ message }) => message.channel !== 'email').length,
    problems,
  };
}
