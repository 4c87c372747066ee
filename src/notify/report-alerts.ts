import { percentChange } from '../deals/alert-rules.js';
import { compareWishlist } from '../deals/wishlist-changes.js';
import type { NewsKind, Push } from '../model/alert.js';
import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import { isSuccess } from '../model/reading.js';
import type { Change, Report } from '../model/report.js';
import type { PollRules } from '../poll/rules.js';
import type { Store } from '../store/store.js';
import { countOf } from '../text/count.js';
import { changeText, INCOMPLETE, sectionsOf } from './wording/changes.js';
import type { Deal } from './wording/deal-pushes.js';
import { reportEmail } from './wording/report-email.js';

const PUSH_LINES = 12;

const KINDS: Record<NewsKind, Change['kind']> = {
  new: 'added',
  target: 'target',
  drop: 'price',
  change: 'price',
  ending: 'ending',
  'back-in-stock': 'availability',
  'out-of-stock': 'availability',
};

/** How a poll's news can reach people, besides its deal pushes. */
export interface Outlets {
  /** The item's page in the dashboard, if its address is known. */
  itemUrl?: string;
  /** Null when no SMTP server is configured. */
  email: { defaultTo: string[] } | null;
}

/** Stores and queues the one report of a poll. Gives the number of pushes. */
export async function reportPoll(
  store: Store,
  item: Item,
  { findings, deals }: { findings: Findings; deals: readonly Deal[] },
  rules: PollRules,
  { itemUrl, email }: Outlets,
): Promise<number> {
  const wishlist = findings.find(({ lookup }) => lookup.isWishlist);
  const listed = wishlist && (await wishlistReport(store, item, wishlist, rules));
  const isPushed = listed !== undefined && listed.changes.length > 0;
  if (isPushed) {
    await store.reports.add(item.id, listed, rules.now);
    await store.alerts.add({ itemId: item.id, kind: 'report', message: reportPush(listed, item, itemUrl) }, rules.now);
  }

  const told = new Set(listed?.changes.map(({ url }) => url));
  const changes = [...(listed?.changes ?? []), ...deals.map(changeOfDeal).filter(({ url }) => !told.has(url))];
  const { emailTo, sendsEmail } = item.options;
  const to = emailTo.length > 0 ? emailTo : (email?.defaultTo ?? []);
  if (email && to.length > 0 && changes.length > 0 && (sendsEmail ?? (wishlist !== undefined || emailTo.length > 0))) {
    const report = { changes, isIncomplete: listed?.isIncomplete ?? false };
    await store.alerts.add(
      { itemId: item.id, kind: 'report', message: reportEmail(report, { title: titleOf(report, item), to, itemUrl }) },
      rules.now,
    );
  }
  return Number(isPushed);
}

async function wishlistReport(
  store: Store,
  item: Item,
  { lookup, finding }: Findings[number],
  rules: PollRules,
): Promise<Report | undefined> {
  if (!isSuccess(finding.outcome)) return undefined;
  const read = {
    url: lookup.url ?? '',
    listings: finding.listings,
    isComplete: finding.extent === 'whole' && !finding.isDegraded,
  };
  const { report, snapshot } = compareWishlist(
    await store.reports.snapshot(item.id),
    read,
    item.options.changePercent ?? rules.dropPercent,
  );
  await store.reports.saveSnapshot(item.id, snapshot);
  const hidden = new Set(
    (await store.results.allOf(item.id)).filter(({ isHidden }) => isHidden).map(({ listing }) => listing.url),
  );
  return { ...report, changes: report.changes.filter(({ url }) => !hidden.has(url)) };
}

function changeOfDeal({ kind, listing: { title, url, imageUrl }, price, was }: Deal): Change {
  const before = was
    ? { price: was, isAvailable: true }
    : kind === 'back-in-stock'
      ? { price: null, isAvailable: false }
      : null;
  return {
    kind: KINDS[kind],
    title,
    url,
    imageUrl,
    before,
    after: { price, isAvailable: kind !== 'out-of-stock' },
    percent: percentChange(was ?? null, price),
  };
}

const titleOf = ({ changes }: Report, { name }: Item): string => `${countOf(changes.length, 'change')}: ${name}`;

function reportPush(report: Report, item: Item, itemUrl: string | undefined): Push {
  const lines = sectionsOf(report).flatMap(({ heading, changes }) =>
    changes.map((change) => `${heading}: ${[...change.title].slice(0, 60).join('')}, ${changeText(change)}`),
  );
  const more = lines.splice(PUSH_LINES).length;
  return {
    channel: 'ntfy',
    topic: item.topic,
    priority: item.priority,
    title: titleOf(report, item),
    message: [...lines, more > 0 && `And ${more} more.`, report.isIncomplete && INCOMPLETE].filter(Boolean).join('\n'),
    tags: ['gift'],
    click: itemUrl ?? item.url ?? undefined,
  };
}
