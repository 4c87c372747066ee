import type { News } from '../deals/alert-rules.js';
import { percentChange } from '../deals/alert-rules.js';
import type { Message, NewAlert, NewsKind } from '../model/alert.js';
import type { Item } from '../model/item.js';
import type { Change, Report } from '../model/report.js';
import { expiryOf } from './deal-alerts.js';
import { reportEmail } from './wording/report-email.js';
import { reportPush, reportTitle } from './wording/report-push.js';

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

/** A wishlist's report as a push, and all of a poll's changes as one email if the item asks for that. */
export function reportAlerts(
  item: Item,
  { report, news, isWishlist }: { report: Report | null; news: readonly News[]; isWishlist: boolean },
  { itemUrl, email }: Outlets,
): NewAlert[] {
  const messages: Message[] = report?.changes.length ? [reportPush(report, item, itemUrl)] : [];
  const told = new Set(report?.changes.map(({ url }) => url));
  const changes = [...(report?.changes ?? []), ...news.map(changeOf).filter(({ url }) => !told.has(url))];
  const { emailTo, sendsEmail } = item.options;
  const to = emailTo.length > 0 ? emailTo : (email?.defaultTo ?? []);
  if (email && to.length > 0 && changes.length > 0 && (sendsEmail ?? (isWishlist || emailTo.length > 0))) {
    const whole = { changes, isIncomplete: report?.isIncomplete ?? false };
    messages.push(reportEmail(whole, { title: reportTitle(whole, item), to, itemUrl }));
  }
  return messages.map((message) => ({
    itemId: item.id,
    kind: 'report',
    message,
    expiresAt: report ? undefined : expiryOf(news),
  }));
}

function changeOf({ kind, listing: { title, url, imageUrl }, price, was }: News): Change {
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
