import type { AlertRules } from '../deals/alert-rules.js';
import { standingOf } from '../deals/standing.js';
import type { PriceCount, PriceCounts, PricePoint } from '../model/history.js';
import type { Item } from '../model/item.js';
import type { Rates } from '../model/rates.js';
import { isWanted } from '../model/result.js';
import { after, DAY } from '../model/time.js';
import type { Store } from '../store/store.js';

/** All of the history is converted at today's rates, so a moving rate makes no low. */
export async function loadPrices(store: Store, item: Item, rates: Rates, now: Date): Promise<PriceCounts> {
  const load = (kind: PricePoint['kind']): Promise<PriceCount[]> =>
    store.history.counts(item.id, kind, rates.factorsTo(item.currency), after(now, -30 * DAY));
  return { sold: await load('sold'), asking: await load('asking') };
}

/** Works the item's best price out again, after a change that was not a poll of its listings. */
export async function refreshStanding(store: Store, item: Item, rules: AlertRules): Promise<void> {
  const wanted = (await store.results.live(item.id)).filter(isWanted);
  const { best, average } = standingOf(wanted, await loadPrices(store, item, rules.rates, rules.now), rules);
  await store.items.setBest(item.id, best, average);
}
