import type { Item } from '../../model/item.js';
import type { ItemLookup, LookupState } from '../../model/lookup.js';
import { type LookPace, lookPacesOf } from '../../poll/looks/pace.js';
import type { PollParts } from '../../poll/parts.js';
import { priceBoundOf } from '../../sources/start.js';

const DELAYS_MEASURED = 50;

interface LookupLine extends ItemLookup {
  isBoundable: boolean;
  state: LookupState | undefined;
  pace: LookPace | undefined;
  /** From listing to push. Null where the site gives no listing times, or nothing was pushed. */
  delay: { medianMs: number; listings: number } | null;
}

/** What an item's page says of each place where Veola looks. */
export async function lookupLines(parts: PollParts, item: Item, lookups: readonly ItemLookup[]): Promise<LookupLine[]> {
  const { store, sources } = parts;
  const [states, paces] = [await store.lookups.of(item.id), await lookPacesOf(parts, item)];
  return Promise.all(
    lookups.map(async (lookup) => {
      const state = states.find(({ key }) => key === lookup.key);
      const since = state?.watchedSince;
      const delays = since ? await store.alerts.delays(item.id, lookup.key, since, DELAYS_MEASURED) : [];
      const medianMs = delays.sort((a, b) => a - b)[delays.length >> 1];
      return {
        ...lookup,
        isBoundable: priceBoundOf(lookup) !== null && sources.supports(item.source, { ...lookup, maxPrice: 1 }),
        state,
        pace: paces.get(lookup.key),
        delay: medianMs === undefined ? null : { medianMs, listings: delays.length },
      };
    }),
  );
}
