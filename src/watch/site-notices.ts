import { siteLabel } from '../../extractors/registry.js';
import type { FeedState } from '../model/item.js';
import { HOUR } from '../model/time.js';
import type { Notice } from '../store/notices.js';
import type { Store } from '../store/store.js';

/** A site that fails again this soon after recovering must fail several polls in a row to be reported. */
const SETTLING_TIME = 6 * HOUR;
const FAILURES_WHILE_SETTLING = 3;

type Condition = 'ok' | 'degraded' | 'failing';

/** The condition to tell the user about, or null if they know enough. */
export function conditionToReport(worst: FeedState | null, last: Notice | null, now: Date): Condition | null {
  const condition = worst ? (worst.outcome === 'degraded' ? 'degraded' : 'failing') : 'ok';
  const told = last?.condition ?? 'ok';
  // From failing to degraded is not a recovery, and reporting it would let the two alternate.
  if (condition === told || (told === 'failing' && condition === 'degraded')) return null;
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
  const subject = `site:${site}`;
  const worst = await store.feeds.worstOf(site);
  const condition = conditionToReport(worst, await store.notices.last(subject), now);
  if (!condition) return;
  const name = siteLabel(site);
  const texts: Record<Condition, [string, string]> = {
    ok: [`${name} has recovered`, `Veola is reading ${name} again.`],
    degraded: [`${name} has changed`, `Veola reads ${name} only by a fallback now, so check the prices in its alerts.`],
    failing: [`${name} is failing`, `${worst?.problem}\nDeals there can be missed until it recovers.`],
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
  const subject = `rate:${from}:${to}`;
  const wasMissing = (await store.notices.last(subject))?.condition === 'failing';
  if (wasMissing && !isMissing) await store.notices.save(subject, 'ok', now);
  if (!wasMissing && isMissing)
    await notify(store, subject, 'failing', ['No exchange rate', missingRateText(from, to)], now);
}

export function missingRateText(from: string, to: string): string {
  return `There is no exchange rate from ${from} to ${to}, so those prices are not compared with the target. Add one in Settings.`;
}
