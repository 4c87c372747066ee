import { salesOf } from '../deals/history.js';
import { mismatchReason } from '../match/filters.js';
import { judgeListings } from '../match/sift.js';
import type { Findings } from '../model/finding.js';
import type { Sale } from '../model/history.js';
import type { Item } from '../model/item.js';
import type { LookupState } from '../model/lookup.js';
import { after, DAY } from '../model/time.js';
import type { Store } from '../store/store.js';
import { ask } from './ask.js';
import { unpolled } from './lookup-state.js';
import { soldLookupsOf } from './lookups.js';
import type { PollParts } from './parts.js';
import type { PollRules } from './rules.js';
import { refreshStanding } from './standing.js';
import { inTransaction } from './transaction.js';

const DEGRADED = 'The site has changed, and prices read by a fallback are not used as a baseline.';

export const MAX_SOLD_RESULTS = 100;

/** What one sold search changes. */
interface SoldChange {
  state: LookupState;
  sales: Sale[];
  /** A filter that was added since the last time also clears what it would have kept out. */
  unwantedIds: string[];
}

/** Reads what has sold, for the item's baseline. */
export async function pollSold(parts: PollParts, polled: Item, signal?: AbortSignal): Promise<void> {
  const hasApify = (await parts.settings.current()).apifyKey !== '';
  const findings = await ask(parts, soldLookupsOf(polled, await parts.recipes.sites(), MAX_SOLD_RESULTS, hasApify), {
    signal,
  });
  const mayHeal = findings.some(({ finding }) => ['error', 'blocked', 'over-budget'].includes(finding.outcome));
  await inTransaction(parts, polled, findings, async (store, item, rules) => {
    const states = await store.lookups.of(item.id);
    for (const found of findings) await saveSales(store, item.id, judgeSales(found, states, rules));
    if (findings.some(({ finding }) => finding.outcome === 'ok')) await refreshStanding(store, item, rules);
    await store.items.schedule(item.id, { soldAt: after(rules.now, (mayHeal ? 1 : 7) * DAY) });
  });
}

export function judgeSales(
  { lookup, finding }: Findings[number],
  states: readonly LookupState[],
  rules: PollRules,
): SoldChange {
  const state = states.find(({ key }) => key === lookup.key) ?? unpolled(lookup);
  const listings = finding.isDegraded ? [] : finding.listings;
  const judgements = judgeListings(listings, lookup, rules);
  const matches = new Set(listings.filter((_, index) => judgements[index]?.verdict === 'match'));
  const unwanted = new Set(listings.filter((listing) => mismatchReason(listing, listing.price, rules)));
  return {
    state: { ...state, soldProblem: finding.isDegraded ? DEGRADED : finding.problem },
    sales: salesOf(
      listings.filter((listing) => !unwanted.has(listing)),
      (listing) => matches.has(listing),
    ),
    unwantedIds: [...unwanted].map(({ id }) => id),
  };
}

async function saveSales(store: Store, itemId: number, { state, sales, unwantedIds }: SoldChange): Promise<void> {
  await store.history.setCounted(itemId, state.site, unwantedIds, false);
  await store.history.saveSales(itemId, sales);
  await store.lookups.save(itemId, state);
}
