import type { AlertRules } from '../deals/alert-rules.js';
import { type Baseline, chooseBaseline, summarise } from '../deals/baseline.js';
import { bestPriceOf } from '../deals/offers.js';
import type { Item } from '../model/item.js';
import type { Rates } from '../model/rates.js';
import { after, DAY } from '../model/time.js';
import type { Store } from '../store/store.js';

export interface Baselines {
  sold: Baseline | null;
  asking: Baseline | null;
  /** The one that badges and savings use. */
  chosen: Baseline | null;
}

/** All of the history is converted at today's rates, so a moving rate makes no low. */
export async function loadBaselines(store: Store, item: Item, rates: Rates, now: Date): Promise<Baselines> {
  const load = async (kind: Baseline['basis']): Promise<Baseline | null> =>
    summarise(kind, await store.history.counts(item.id, kind, rates.factorsTo(item.currency), after(now, -30 * DAY)));
  const [sold, asking] = [await load('sold'), await load('asking')];
  return { sold, asking, chosen: chooseBaseline(sold, asking) };
}

/** Works the item's best price out again from its stored results, and gives its baseline. */
export async function refreshStanding(store: Store, item: Item, rules: AlertRules): Promise<Baseline | null> {
  const wanted = (await store.results.live(item.id)).filter(
    (result) => result.filterReason === null && !result.isHidden,
  );
  const best = bestPriceOf(
    wanted.map((result) => result.listing),
    rules,
  );
  const { chosen } = await loadBaselines(store, item, rules.rates, rules.now);
  const average =
    best && chosen && rules.rates.convert({ amount: chosen.mean, currency: item.currency }, best.price.currency);
  await store.items.setBest(item.id, best, average?.amount ?? null);
  return chosen;
}
