import { siteLabel } from '../../extractors/registry.js';
import type { Notice } from '../model/alert.js';
import type { LookupState } from '../model/lookup.js';
import { HOUR } from '../model/time.js';
import type { Store } from '../store/store.js';

/** A site that fails again this soon after recovering must fail several polls in a row to be reported. */
const SETTLING_TIME = 6 * HOUR;
const FAILURES_WHILE_SETTLING = 3;

/** From best to worst. */
const CONDITIONS = ['ok', 'degraded', 'failing', 'blocked'] as const;

type Condition = (typeof CONDITIONS)[number];

/** The condition to tell the user about, or null if they know enough. */
function conditionToReport(worst: LookupState | null, last: Notice | null, now: Date): Condition | null {
  const condition = worst ? (CONDITIONS.find((name) => name === worst.outcome) ?? 'failing') : 'ok';
  const told = CONDITIONS.find((name) => name === last?.condition) ?? 'ok';
  // One broken item must not hide a block of the whole site. Anything short of recovery is no news, or two states could alternate.
  if (condition === told || (condition !== 'ok' && CONDITIONS.indexOf(condition) < CONDITIONS.indexOf(told)))
    return null;
  // The pause that follows failures is the same trouble.
  if (told === 'failing' && worst && last && now.getTime() - last.changedAt.getTime() < SETTLING_TIME) return null;
  const isSettling = told === 'ok' && last !== null && now.getTime() - last.changedAt.getTime() < SETTLING_TIME;
  return isSettling && (worst?.failures ?? 0) < FAILURES_WHILE_SETTLING ? null : condition;
}

async function notify(
  store: Store,
  subject: string,
  condition: Condition,
  [title, message]: [string, string],
  now: Date,
): Promise<void> {
  const tags = [condition === 'ok' ? 'white_check_mark' : 'warning'];
  await store.notices.save(subject, condition, now);
  await store.alerts.add(
    {
      itemId: null,
      kind: 'notice',
      message: { channel: 'ntfy', topic: null, priority: 'default', title, message, tags },
    },
    now,
  );
}

/** One notice when a site starts failing or is degraded, and one when it recovers, however many items watch it. */
export async function noticeSiteHealth(store: Store, site: string, now: Date): Promise<void> {
  const name = siteLabel(site);
  const disallowed = await store.lookups.worstOf(site, 'disallowed');
  await noticeOnce(
    store,
    `robots:${site}`,
    disallowed && [`A search on ${name} is not made`, disallowed.problem ?? ''],
    now,
  );

  const subject = `site:${site}`;
  const worst = await store.lookups.worstOf(site, 'other');
  const condition = conditionToReport(worst, await store.notices.last(subject), now);
  if (!condition) return;
  const failing: [string, string] = [
    `${name} is failing`,
    `${worst?.problem}\nDeals there can be missed until it recovers.`,
  ];
  const texts: Record<Condition, [string, string]> = {
    ok: [`${name} has recovered`, `Veola is reading ${name} again.`],
    degraded: [`${name} has changed`, `Veola reads ${name} only by a fallback now, so check the prices in its alerts.`],
    failing,
    blocked: failing,
  };
  await notify(store, subject, condition, texts[condition], now);
}

/** Says once that a target cannot be checked, because silence would look like no deals. */
export async function noticeMissingRate(
  store: Store,
  from: string,
  to: string,
  isMissing: boolean,
  now: Date,
): Promise<void> {
  await noticeOnce(
    store,
    `rate:${from}:${to}`,
    isMissing ? ['No exchange rate', missingRateText(from, to)] : null,
    now,
  );
}

/** For trouble whose end the user brings about, and so need not be told of. */
async function noticeOnce(store: Store, subject: string, text: [string, string] | null, now: Date): Promise<void> {
  const wasTold = (await store.notices.last(subject))?.condition === 'failing';
  if (wasTold && !text) await store.notices.save(subject, 'ok', now);
  if (!wasTold && text) await notify(store, subject, 'failing', text, now);
}

export function missingRateText(from: string, to: string): string {
  return `There is no exchange rate from ${from} to ${to}, so those prices are not compared with the target. Add one in Settings.`;
}
