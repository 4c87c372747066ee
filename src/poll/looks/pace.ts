import type { Item } from '../../model/item.js';
import type { LastLook } from '../../model/look.js';
import type { PollParts } from '../parts.js';
import { aimOf } from './aim.js';
import { planLooks, quickLookupsOf } from './plan.js';
import { shareOf } from './split.js';

/** How one lookup's looks are going, for its item's page. */
export type LookPace =
  { obstacle: string } | { everyMs: number; isSlowed: boolean; isAimed: boolean; last: LastLook | null };

/** By each lookup's key. It is empty for an item that gets no looks. */
export async function lookPacesOf(parts: PollParts, { id, quick, isActive }: Item): Promise<Map<string, LookPace>> {
  const paces = new Map<string, LookPace>();
  if (!quick || !isActive) return paces;
  const lookups = await quickLookupsOf(parts, await parts.store.items.quick());
  for (const { lookup, domain, obstacle } of lookups.filter(({ item }) => item.id === id)) {
    const rivals = await planLooks(
      parts,
      lookups.filter((other) => other.domain === domain),
    );
    const planned = rivals.find(({ itemId, key }) => itemId === id && key === lookup.key);
    if (!planned) {
      paces.set(lookup.key, { obstacle: obstacle ?? 'They start when a poll has read it.' });
      continue;
    }
    const slowdown = (await parts.store.looks.budgetOf(domain))?.slowdown ?? 1;
    const aim = await aimOf(parts, planned);
    paces.set(lookup.key, {
      everyMs: (parts.lookGapMs * slowdown) / shareOf(planned, rivals, parts.clock()),
      isSlowed: slowdown > 1,
      isAimed: lookup.isOneListing || aim.isNewestFirst || aim.lookup.maxPrice !== undefined,
      last: planned.last,
    });
  }
  return paces;
}
