import { domainOf } from '../../crawl/domain.js';
import type { Item } from '../../model/item.js';
import type { LookFacts } from '../../model/look.js';
import type { ItemLookup } from '../../model/lookup.js';
import { after } from '../../model/time.js';
import { extractorOf, startOf } from '../../sources/start.js';
import { lookupsOf } from '../lookups.js';
import type { PollParts } from '../parts.js';
import { type Claimant, RATE_WINDOW } from './split.js';

/** eBay's API has a budget of its own, apart from its pages. */
const EBAY_API = 'api.ebay.com';

/** A lookup of a quick item. */
export interface QuickLookup {
  item: Item;
  /** With the source that a look asks, and no fallback. */
  lookup: ItemLookup;
  /** Whose budget its looks come from. */
  domain: string;
  /** Why it gets no looks, as a sentence, or null. */
  obstacle: string | null;
}

export type PlannedLook = QuickLookup & LookFacts & Claimant;

export async function quickLookupsOf(
  { recipes, sources, maxResults }: PollParts,
  items: readonly Item[],
): Promise<QuickLookup[]> {
  const sites = await recipes.sites();
  return items.flatMap((item) =>
    lookupsOf(item, sites, maxResults).map((polled) => {
      const source = sources.supports(polled.route.source, polled) ? polled.route.source : 'local';
      const lookup = { ...polled, route: { source } };
      if (source === 'apify') return { item, lookup, domain: '', obstacle: 'Apify would charge for each.' };
      try {
        return { item, lookup, domain: domainToAsk(lookup), obstacle: obstacleTo(lookup) };
      } catch {
        // Such as a site whose recipe was removed. Its poll names the cause.
        return { item, lookup, domain: '', obstacle: 'It cannot be read.' };
      }
    }),
  );
}

function domainToAsk(lookup: ItemLookup): string {
  if (lookup.route.source === 'ebay-api') return EBAY_API;
  const start = startOf(lookup);
  return domainOf(new URL(extractorOf(lookup).requests(start, start)[0]?.url ?? start));
}

function obstacleTo(lookup: ItemLookup): string | null {
  if (lookup.isWishlist) return 'A wishlist has to be read whole.';
  return extractorOf(lookup).followsLinks ? 'Its recipe follows links, and a look is one request.' : null;
}

/** Those that can be looked at, which are the ones that their last poll could read. */
export async function planLooks({ store, clock }: PollParts, lookups: readonly QuickLookup[]): Promise<PlannedLook[]> {
  const open = lookups.filter(({ obstacle }) => obstacle === null);
  const now = clock();
  const all = await store.looks.factsOf([...new Set(open.map(({ item }) => item.id))], after(now, -RATE_WINDOW), now);
  const byLookup = new Map(all.map((facts) => [`${facts.itemId} ${facts.key}`, facts]));
  return open.flatMap((quick) => {
    const facts = byLookup.get(`${quick.item.id} ${quick.lookup.key}`);
    return facts && !facts.hasFailed ? { ...quick, ...facts, nextPollAt: quick.item.nextPollAt } : [];
  });
}
