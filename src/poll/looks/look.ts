import type { Finding, Findings } from '../../model/finding.js';
import type { Item } from '../../model/item.js';
import { after, DAY, HOUR } from '../../model/time.js';
import type { Store } from '../../store/store.js';
import { ask } from '../ask.js';
import { followLink } from '../follow-link.js';
import { match } from '../match.js';
import { outletsOf, type PollParts } from '../parts.js';
import { recall, recallMentions } from '../recall.js';
import type { PollRules } from '../rules.js';
import { saveListings } from '../save.js';
import { tellNews } from '../tell.js';
import { inTransaction } from '../transaction.js';
import { aimOf } from './aim.js';
import { judgeLook, singlePushesFor } from './judge-look.js';
import type { PlannedLook } from './plan.js';

/** One look, from the source to the store. It takes no claim on the item, so that a poll never waits for it. */
export async function look(parts: PollParts, planned: PlannedLook, signal: AbortSignal): Promise<Finding | undefined> {
  const findings = await ask(parts, [(await aimOf(parts, planned)).lookup], { signal });
  const finding = findings[0]?.finding;
  await inTransaction(parts, planned.item, findings, async (store, item, rules) => {
    // What a poll reads meanwhile may be newer or older than this, and stored in the wrong order could alert twice.
    const isOvertaken =
      item.lastPolledAt?.getTime() !== planned.item.lastPolledAt?.getTime() ||
      (await store.schedule.isBeingPolled(item.id, rules.now));
    const isUsed = item.isActive && !isOvertaken;
    if (isUsed && finding?.listings.length) await judgeAndSave(parts, store, item, findings, rules);
    const validator = (isUsed && finding?.validator) || null;
    await store.looks.save(item.id, planned.key, { at: rules.now, validator, problem: finding?.problem ?? null });
  });
  return finding;
}

async function judgeAndSave(
  parts: PollParts,
  store: Store,
  item: Item,
  read: Findings,
  rules: PollRules,
): Promise<void> {
  const past = await recall(store, item, { findings: read, followUps: [] }, rules);
  // A link that has changed its kind or its product is for a poll to make sense of.
  const findings = followLink(read, past)
    .filter(({ lookup, finding }) => finding.outcome === 'ok' && (!lookup.isList || finding.list))
    .filter(({ lookup }) => past.states.some(({ key, watchedSince }) => key === lookup.key && watchedSince))
    .map((found) => withBoundedApart(found, new Set([...past.results.values()].map(({ listing }) => listing.id))));
  const told = {
    inLastHour: await store.alerts.kindsSince(item.id, after(rules.now, -HOUR)),
    inLastDay: await store.alerts.kindsSince(item.id, after(rules.now, -DAY)),
    sinceLastPoll: await store.alerts.kindsSince(item.id, item.lastPolledAt ?? item.createdAt),
  };
  const judged = judgeLook(item, match({ findings, followUps: [] }, past, rules), past, told, rules);
  const earlier = await recallMentions(store, item, judged.news, rules);
  const maxPushesPerPoll = singlePushesFor(judged, told, rules);
  const telling = tellNews(item, judged, past, earlier, { ...rules, ...outletsOf(parts, item), maxPushesPerPoll });
  await saveListings(store, item.id, judged, telling, rules.now);
}

/** New listings that were asked for by price are no sample of what the thing usually costs. */
function withBoundedApart({ lookup, finding }: Findings[number], known: ReadonlySet<string>): Findings[number] {
  if (!lookup.maxPrice) return { lookup, finding };
  const bounded = { listings: finding.listings.filter(({ id }) => !known.has(id)), isWhole: false };
  return { lookup, finding: { ...finding, listings: finding.listings.filter(({ id }) => known.has(id)), bounded } };
}
