import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import type { AskOptions } from './ask.js';
import { ask } from './ask.js';
import { withBounded } from './bound.js';
import type { Gathered } from './follow-up.js';
import { followUp } from './follow-up.js';
import { asLanded, lookupsOf } from './lookups.js';
import type { PollParts } from './parts.js';

const READ_ON_FACTOR = 5;

export interface GatherOptions extends AskOptions {
  /** What is at hand already, such as a preview's. Nothing is then fetched. */
  findings?: Findings;
}

/** Asks the sources for all that a poll needs. */
export async function gather(parts: PollParts, item: Item, { findings, ...options }: GatherOptions): Promise<Gathered> {
  if (findings) return { findings: findings.map(asLanded), followUps: [] };
  const lookups = await withReadOn(parts, item, lookupsOf(item, await parts.recipes.sites(), parts.maxResults));
  const asked = (await ask(parts, lookups, options)).map(asLanded);
  const gathered = await followUp(parts, item, await withBounded(parts, item, asked, options), options);
  options.signal?.throwIfAborted();
  return gathered;
}

/** A search that was polled before is read until it meets what that poll saw. */
async function withReadOn({ store }: PollParts, { id }: Item, lookups: readonly ItemLookup[]): Promise<ItemLookup[]> {
  const isSearch = ({ isOneListing, isWishlist }: ItemLookup): boolean => !isOneListing && !isWishlist;
  if (!lookups.some(isSearch)) return [...lookups];
  const [states, seen] = [await store.lookups.of(id), await store.results.liveIds(id)];
  return lookups.map((lookup) => {
    if (!isSearch(lookup) || !states.some(({ key, watchedSince }) => key === lookup.key && watchedSince)) return lookup;
    const knownIds = seen.filter(({ lookupKey }) => lookupKey === lookup.key).map(({ listingId }) => listingId);
    return { ...lookup, readOn: { knownIds, upTo: lookup.maxResults * READ_ON_FACTOR } };
  });
}
