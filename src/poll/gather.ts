import { isListAddress } from '../../extractors/shop/list/address.js';
import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import { readOnTo } from '../sources/read-on.js';
import type { AskOptions } from './ask.js';
import { ask } from './ask.js';
import { withBounded } from './bound.js';
import type { Gathered } from './follow-up.js';
import { followUp } from './follow-up.js';
import { wasPolled } from './lookup-state.js';
import { asLanded, LINK, lookupsOf } from './lookups.js';
import type { PollParts } from './parts.js';

export interface GatherOptions extends AskOptions {
  /** What is at hand already, such as a preview's. Nothing is then fetched. */
  findings?: Findings;
}

/** Asks the sources for all that a poll needs. */
export async function gather(parts: PollParts, item: Item, { findings, ...options }: GatherOptions): Promise<Gathered> {
  if (findings) return { findings: findings.map(asLanded), followUps: [] };
  const lookups = await withReadOn(parts, item, lookupsOf(item, await parts.recipes.sites(), parts.maxResults));
  const asked = (await withdrawnProducts(parts, item, await ask(parts, lookups, options))).map(asLanded);
  const gathered = await followUp(parts, item, await withBounded(parts, item, asked, options), options);
  options.signal?.throwIfAborted();
  return gathered;
}

/** A search that was polled before is read until it meets what that poll saw. */
async function withReadOn(
  { store }: PollParts,
  { id, quick }: Item,
  lookups: readonly ItemLookup[],
): Promise<ItemLookup[]> {
  const isSearch = ({ isOneListing, isWishlist }: ItemLookup): boolean => !isOneListing && !isWishlist;
  if (!lookups.some(isSearch)) return [...lookups];
  const [states, seen] = [await store.lookups.of(id), await store.results.liveIds(id)];
  return lookups.map((lookup) => {
    const state = states.find(({ key }) => key === lookup.key);
    if (!isSearch(lookup) || !state?.watchedSince) return lookup;
    const knownIds = seen
      .filter(({ lookupKey, foundAt }) => lookupKey === lookup.key && wasPolled(foundAt, state, { quick }))
      .map(({ listingId }) => listingId);
    return { ...lookup, readOn: readOnTo(knownIds, lookup) };
  });
}

/** A link that was read as a product was either a list all along, or has been withdrawn and now redirects to one. */
async function withdrawnProducts({ store }: PollParts, item: Item, findings: Findings): Promise<Findings> {
  const list = findings.find(({ lookup }) => lookup.key === LINK)?.finding.list;
  if (!list || item.isList !== undefined || isListAddress(new URL(item.url ?? list.url))) return findings;
  const before = await store.results.latestOf(item.id, LINK);
  const hasMoved =
    before !== null &&
    before.status !== 'missing' &&
    new URL(before.listing.url).pathname !== new URL(list.url).pathname;
  return findings.map(({ lookup, finding }) => ({
    lookup: hasMoved && finding.list ? { ...lookup, isList: false } : lookup,
    finding,
  }));
}
