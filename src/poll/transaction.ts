import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import { persist } from '../store/persist.js';
import type { Store } from '../store/store.js';
import { lookupsOf, signatureOf } from './lookups.js';
import type { PollParts } from './parts.js';
import type { PollRules } from './rules.js';
import { ratesFor, rulesFor } from './rules.js';

/** Gives `work` the item as it is now. If its searches were edited meanwhile, the findings no longer apply. */
export async function inTransaction<Done>(
  parts: PollParts,
  polled: Item,
  findings: Findings,
  work: (store: Store, item: Item, rules: PollRules) => Promise<Done>,
): Promise<Done | null> {
  const settings = await parts.settings.current();
  const rates = await ratesFor(parts, polled, findings, settings);
  const sites = await parts.recipes.sites();
  const searches = (item: Item): string => lookupsOf(item, sites).map(signatureOf).join();
  return persist(() =>
    parts.store.transaction(async (store) => {
      const item = await store.items.find(polled.id);
      if (!item || searches(item) !== searches(polled)) return null;
      return work(store, item, rulesFor(item, settings, rates, parts.clock()));
    }),
  );
}
