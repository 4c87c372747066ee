import type { Listing } from '../model/listing.js';
import { money } from '../model/money.js';
import type { Change, Report, Snapshot } from '../model/report.js';
import { percentChange } from './alert-rules.js';

type WishlistEntry = Snapshot['entries'][number];

export interface WishlistRead {
  url: string;
  listings: readonly Listing[];
  isComplete: boolean;
}

/**
 * What changed since the snapshot, and the snapshot for next time. A price is compared with the one
 * that was last reported, so that small steps add up.
 */
export function compareWishlist(
  stored: Snapshot | null,
  read: WishlistRead,
  threshold: number,
): { report: Report; snapshot: Snapshot } {
  const snapshot = stored?.url === read.url ? stored : { url: read.url, isComplete: false, entries: [] };
  const unseen = new Map(snapshot.entries.map((entry) => [entry.id, entry]));
  const changes: Change[] = [];

  const entries = read.listings.map(({ id, title, url, imageUrl, price: amount, currency, inStock }): WishlistEntry => {
    const price = money(amount, currency);
    const after = { id, title, url, imageUrl, price, isAvailable: price !== null && inStock !== false };
    const before = unseen.get(id);
    unseen.delete(id);
    const percent = before?.isAvailable && after.isAvailable ? percentChange(before.price, price) : null;
    if (!before && snapshot.isComplete) changes.push(changeOf('added', after, null, after));
    else if (before && before.isAvailable !== after.isAvailable)
      changes.push(changeOf('availability', after, before, after));
    else if (before && percent && Math.abs(percent) >= threshold)
      changes.push({ ...changeOf('price', after, before, after), percent });
    else if (before && percent !== null) return { ...after, price: before.price };
    return after;
  });

  if (read.isComplete) changes.push(...[...unseen.values()].map((entry) => changeOf('removed', entry, entry, null)));
  else entries.push(...unseen.values());
  return {
    report: { changes, isIncomplete: !read.isComplete },
    snapshot: { url: read.url, isComplete: snapshot.isComplete || read.isComplete, entries },
  };
}

function changeOf(
  kind: Change['kind'],
  { title, url, imageUrl }: WishlistEntry,
  before: WishlistEntry | null,
  after: WishlistEntry | null,
): Change {
  const stateOf = (entry: WishlistEntry | null): Change['before'] =>
    entry && { price: entry.price, isAvailable: entry.isAvailable };
  return { kind, title, url, imageUrl, before: stateOf(before), after: stateOf(after), percent: null };
}
