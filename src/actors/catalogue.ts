import { z } from 'zod';
import type { Extractor } from '../../extractors/extractor.js';
import { marketplaceOf, type Sites } from '../../extractors/registry.js';
import { UsageError } from '../model/errors.js';
import type { Lookup } from '../model/lookup.js';
import { actorIdOf } from '../sources/source.js';
import { check } from '../text/explain.js';
import type { Actor } from './actor.js';
import { standInActors } from './stand-ins/index.js';

const MAX_RESULTS = 5000;
const LISTING_TYPES: Record<string, Lookup['listingType']> = {
  all: 'all',
  auction: 'auction',
  fixed: 'fixed',
  bin: 'fixed',
};

/** Keys that an actor does not declare are accepted, as they are on Apify. */
const inputSchema = z.looseObject({
  query: z.string().max(500).nullish(),
  url: z.string().max(4000).nullish(),
  wishlist: z.string().max(4000).nullish(),
  marketplace: z.string().nullish(),
  listingType: z.string().nullish(),
  maxPrice: z.number().positive().nullish(),
  maxResults: z.int().min(0).max(MAX_RESULTS).nullish(),
});

/** With no extractor, the address picks one. */
function lookupFrom(input: unknown, sites: Sites, extractor: Extractor | null, sold: boolean): Lookup {
  const { query, marketplace, ...given } = check(
    inputSchema,
    input,
    (sentence) => new UsageError(`Input is not valid: ${sentence}`),
  );
  const listingType = LISTING_TYPES[(given.listingType || 'all').toLowerCase()];
  if (typeof listingType !== 'string')
    throw new UsageError('Input is not valid: listingType must be all, auction or fixed.');
  const url = given.wishlist ? sites.wishlistUrl(given.wishlist, extractor?.site, marketplace ?? undefined) : given.url;
  const maxResults = given.maxResults || (given.wishlist ? MAX_RESULTS : 50);
  const maxPrice = given.maxPrice ?? undefined;
  if (url) {
    const owner = sites.owning(url);
    if (extractor && owner !== extractor)
      throw new UsageError(`Input is not valid: url is not an address on ${extractor.label}.`);
    return { site: owner.site, recipe: owner.recipe, url, sold, maxResults, maxPrice };
  }
  if (!extractor?.searches.length || !query?.trim())
    throw new UsageError(
      `Input is not valid: give ${extractor?.searches.length ? 'query or url' : extractor?.wishlists ? 'wishlist or url' : 'url'}.`,
    );
  return {
    site: extractor.site,
    recipe: extractor.recipe,
    query,
    sold,
    listingType,
    marketplace: marketplaceOf(extractor, marketplace),
    maxResults,
    maxPrice,
  };
}

export function allActors(sites: Sites): Actor[] {
  const own = (name: string, description: string, extractor: Extractor | null, sold = false): Actor => ({
    name: `veola/${name}`,
    description,
    tasksFor: (input) => [{ lookup: lookupFrom(input, sites, extractor, sold), rowsOf: (listings) => listings }],
  });
  return [
    own('product', 'The listing or listings at any address.', null),
    ...sites.all.flatMap((extractor) => [
      own(extractor.site, `Listings on ${extractor.label}.`, extractor),
      ...(extractor.searches.includes('sold')
        ? [own(`${extractor.site}-sold`, `Sold listings on ${extractor.label}.`, extractor, true)]
        : []),
    ]),
    ...standInActors((input, site, sold) => lookupFrom(input, sites, sites.named(site), sold)),
  ];
}

/** By id, `user~name`, `user/name` or `~name`. */
export function findActor(reference: string, sites: Sites): Actor | undefined {
  const name = reference.replace(/^~/, 'veola~').replace('~', '/');
  return allActors(sites).find((actor) => actor.name === name || actorIdOf(actor.name) === reference);
}
