import { siteLabel } from '../../extractors/registry.js';
import type { NewAlert, Notice, Push } from '../model/alert.js';
import type { Item } from '../model/item.js';
import type { LookupState } from '../model/lookup.js';
import { DAY, HOUR, isRecent } from '../model/time.js';

/** A site that fails again this soon after recovering must fail several polls in a row to be reported. */
const SETTLING_TIME = 6 * HOUR;
const FAILURES_WHILE_SETTLING = 3;

/** From best to worst. */
const CONDITIONS = ['ok', 'degraded', 'failing', 'blocked'] as const;

type Condition = (typeof CONDITIONS)[number];

type Words = [title: string, message: string];

/** What the user was last told, by subject. */
type Told = ReadonlyMap<string, Notice>;

/** A subject's new condition, and the alert that tells of it if one is needed. */
export interface NoticeChange {
  subject: string;
  condition: string;
  alert: NewAlert | null;
}

/** The condition to tell the user about, or null if they know enough. */
function conditionToReport(worst: LookupState | null, last: Notice | null, now: Date): Condition | null {
  const condition = worst ? (CONDITIONS.find((name) => name === worst.outcome) ?? 'failing') : 'ok';
  const told = CONDITIONS.find((name) => name === last?.condition) ?? 'ok';
  // One broken item must not hide a block of the whole site. Anything short of recovery is no news, or two states could alternate.
  if (condition === told || (condition !== 'ok' && CONDITIONS.indexOf(condition) < CONDITIONS.indexOf(told)))
    return null;
  // The pause that follows failures is the same trouble.
  if (told === 'failing' && worst && last && isRecent(last.changedAt.getTime(), now.getTime(), SETTLING_TIME))
    return null;
  const isSettling = told === 'ok' && last !== null && isRecent(last.changedAt.getTime(), now.getTime(), SETTLING_TIME);
  return isSettling && (worst?.failures ?? 0) < FAILURES_WHILE_SETTLING ? null : condition;
}

/** One notice when a site starts failing or is degraded, and one when it recovers, however many items watch it. */
export function siteNotices(site: string, troubled: readonly LookupState[], told: Told, now: Date): NoticeChange[] {
  const name = siteLabel(site);
  const disallowed = worstOf(troubled.filter(({ outcome }) => outcome === 'disallowed'));
  const robots = onceOnly(
    `robots:${site}`,
    disallowed && [`A search on ${name} is not made`, disallowed.problem ?? ''],
    told,
  );

  const subject = `site:${site}`;
  const worst = worstOf(troubled.filter(({ outcome }) => outcome !== 'disallowed' && outcome !== 'over-budget'));
  const condition = conditionToReport(worst, told.get(subject) ?? null, now);
  if (!condition) return robots;
  const failing: Words = [`${name} is failing`, `${worst?.problem}\nDeals there can be missed until it recovers.`];
  const texts: Record<Condition, Words> = {
    ok: [`${name} has recovered`, `Veola is reading ${name} again.`],
    degraded: [`${name} has changed`, `Veola reads ${name} only by a fallback now, so check the prices in its alerts.`],
    failing,
    blocked: failing,
  };
  return [...robots, notice(subject, condition, texts[condition])];
}

/** Says once that a target cannot be checked, because silence would look like no deals. */
export function rateNotices(from: string, to: string, isMissing: boolean, told: Told): NoticeChange[] {
  return onceOnly(`rate:${from}:${to}`, isMissing ? ['No exchange rate', missingRateText(from, to)] : null, told);
}

/** A daily budget is spent again every day, so each budget is told of once in four weeks, for all items and sites. */
export function budgetNotices(problem: string | null, told: Told, now: Date): NoticeChange[] {
  const subject = `budget:${problem}`;
  if (!problem || isRecent(told.get(subject)?.changedAt.getTime() ?? 0, now.getTime(), 28 * DAY)) return [];
  const advice =
    "Deals can be missed meanwhile. Poll less often, or use Veola's own crawler as the source or the fallback.";
  return [notice(subject, 'failing', ["Apify's budget is spent", `${problem}\n${advice}`])];
}

/** Says once that an item's link shows another product. A poll that fails meanwhile changes nothing. */
export function linkNotices(
  item: Item,
  { key, outcome, problem, gonePolls }: LookupState,
  told: Told,
  itemUrl?: string,
): NoticeChange[] {
  if (outcome !== 'diverted' && gonePolls > 0) return [];
  const words: Words | null = outcome === 'diverted' ? [`The link leads elsewhere: ${item.name}`, problem ?? ''] : null;
  return onceOnly(`link:${item.id}:${key}`, words, told).map((change) => ofItem(change, item, itemUrl));
}

/** A search that is too busy stays so, and is said to be once a week. */
export function gapNotices(
  item: Item,
  { key, outcome, problem }: LookupState,
  told: Told,
  now: Date,
  itemUrl?: string,
): NoticeChange[] {
  const subject = `gap:${item.id}:${key}`;
  const last = told.get(subject)?.changedAt.getTime() ?? 0;
  if (outcome !== 'gap' || isRecent(last, now.getTime(), 7 * DAY)) return [];
  return [ofItem(notice(subject, 'failing', [`Listings were missed: ${item.name}`, problem ?? '']), item, itemUrl)];
}

function ofItem({ alert, ...change }: NoticeChange, { id, topic }: Item, click: string | undefined): NoticeChange {
  return {
    ...change,
    alert: alert && {
      ...alert,
      itemId: id,
      message: { ...alert.message, ...(alert.message.channel !== 'email' && { topic }), click },
    },
  };
}

/** A block comes first and a fallback last. Among the rest, that which has failed longest. */
function worstOf(states: readonly LookupState[]): LookupState | null {
  const rank = ({ outcome }: LookupState): number => (outcome === 'blocked' ? 0 : outcome === 'degraded' ? 2 : 1);
  return states.toSorted((a, b) => rank(a) - rank(b) || b.failures - a.failures)[0] ?? null;
}

/** For trouble whose end the user brings about, and so need not be told of. */
function onceOnly(subject: string, words: Words | null, told: Told): NoticeChange[] {
  const wasTold = told.get(subject)?.condition === 'failing';
  if (wasTold && !words) return [{ subject, condition: 'ok', alert: null }];
  return !wasTold && words ? [notice(subject, 'failing', words)] : [];
}

function notice(subject: string, condition: Condition, [title, message]: Words): NoticeChange {
  const tags = [condition === 'ok' ? 'white_check_mark' : 'warning'];
  const push: Push = { channel: 'ntfy', topic: null, priority: 'default', title, message, tags };
  return { subject, condition, alert: { itemId: null, kind: 'notice', message: push } };
}

export function missingRateText(from: string, to: string): string {
  return `There is no exchange rate from ${from} to ${to}, so those prices are not compared with the target. Add one in Settings.`;
}
