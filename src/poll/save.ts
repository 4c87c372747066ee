import type { Store } from '../store/store.js';
import type { Judged, JudgedListings } from './judge.js';
import type { NewsTelling, Telling } from './tell.js';

/** Writes a poll. It decides nothing. */
export async function save(store: Store, itemId: number, judged: Judged, telling: Telling, now: Date): Promise<void> {
  await saveListings(store, itemId, judged, telling, now);
  await store.results.setStatus(judged.vanished, 'missing');
  await store.history.add(itemId, judged.history);
  if (judged.wishlist) await store.reports.save(itemId, judged.wishlist, now);
  for (const state of judged.states) await store.lookups.save(itemId, state);
  for (const { subject, condition, alert } of telling.notices) {
    await store.notices.save(subject, condition, now);
    if (alert) await store.alerts.add(alert, now, undefined, telling.channels);
  }
  if (judged.landedAt) await store.items.setUrl(itemId, judged.landedAt);
  if (judged.isList !== undefined) await store.items.setIsList(itemId, judged.isList);
  await store.items.setPolled(itemId, now, telling.problems.join('\n') || null);
}

/** Writes what a poll or a look has seen, and its news. */
export async function saveListings(
  store: Store,
  itemId: number,
  judged: JudgedListings,
  telling: NewsTelling,
  now: Date,
): Promise<void> {
  const resultIds = await store.results.save(itemId, judged.results, now);
  for (const { listing, verdict } of judged.rejudged)
    await store.history.setMatched(itemId, listing.site, [listing.id], verdict === 'match');
  await store.items.setBest(itemId, judged.standing.best, judged.standing.average);
  for (const alert of telling.alerts) await store.alerts.add(alert, now, resultIds, telling.channels);
  for (const { alertId, mention } of telling.shared) await store.alerts.share(alertId, mention, resultIds);
  await store.items.schedule(itemId, { pollAt: judged.nextPollAt });
}
