import { listingId, marketplaceAt } from '../../../extractors/ebay/urls.js';
import { BUILT_IN, marketplaceOf, Sites } from '../../../extractors/registry.js';
import type { ActorKey, Mapping } from '../../config/apify.js';
import type { Config } from '../../config/schema.js';
import type { Lookup } from '../../model/lookup.js';
import { parsePrice } from '../../text/price.js';
import { withoutTracking } from '../../text/url.js';
import { PRICE_COMPARISON } from '../source.js';
import { startOf } from '../start.js';
import { fillInput, mappingFor } from './mappings.js';
import { ApifyError } from './run-actor.js';

const ACTORS_BY_SITE: Record<string, [running: ActorKey, sold?: ActorKey]> = {
  ebay: ['active_listings', 'sold_listings'],
  'yahoo-auctions': ['yahoo_auctions_jp', 'yahoo_auctions_jp_sold'],
  mercari: ['mercari_jp', 'mercari_jp_sold'],
  [PRICE_COMPARISON]: ['price_comparison'],
};

/** What the default actors charge, for one whose price is not given. */
const USUAL_USD_PER_ROW = 0.004;

/** Parameters of an eBay search that words and a price range express, or that leave nothing out. */
const EXPRESSED = /^(_nkw|_udlo|_udhi|_sop|_ipg|_pgn|_dmd|_from|_odkw|_osacat|rt)$/;

type Placeholders = Record<string, string | number | undefined>;

/** What to buy from Apify for one lookup. */
export interface ActorOrder {
  actor: string;
  mapping: Mapping;
  rows: number;
  usdPerRow: number;
  inputFor(rows: number): unknown;
}

/** Throws an ApifyError if no actor can be asked exactly this. */
export function orderFor(lookup: Lookup, config: Config['apify']): ActorOrder {
  const actor = actorFor(lookup, config);
  const mapping = mappingFor(actor, config.mappings);
  if (!mapping)
    throw new ApifyError(`Veola does not know the actor ${actor}. Describe it under [apify.mappings."${actor}"].`);
  const url = lookup.url ? new URL(lookup.url) : null;
  const isAsWords = url !== null && lookup.site === 'ebay' && !listingId(url) && mapping.url_input_takes === 'listings';
  const key = url && !isAsWords ? 'url_input' : 'input';
  const template = mapping[key];
  if (!template)
    throw new ApifyError(`The actor ${actor} has no ${key} under [apify.mappings], so it cannot be asked this.`);

  const values = isAsWords ? asWords(startOf(lookup), actor) : placeholdersFor(lookup);
  const takes = (...names: string[]): boolean => names.some((name) => JSON.stringify(template).includes(`{${name}}`));
  const lost = ['minPrice', 'maxPrice'].find((name) => values[name] && !takes(name, 'searchUrl', 'url'));
  if (lost)
    throw new ApifyError(`The actor ${actor} takes no {${lost}}. Remove the price range, or use another source.`);
  if (values.marketplace && mapping.marketplaces && !mapping.marketplaces.includes(String(values.marketplace)))
    throw new ApifyError(
      `The actor ${actor} cannot search ${values.marketplace}. It takes ${mapping.marketplaces.join(', ')}.`,
    );

  const usdPerRow = mapping.usd_per_row ?? USUAL_USD_PER_ROW;
  const isOneListing = url !== null && new Sites(BUILT_IN).find(lookup.site)?.listingId(url) && lookup.site !== 'shop';
  const most = isOneListing ? 1 : lookup.readOn && usdPerRow > 0 ? config.later_rows : lookup.maxResults;
  return {
    actor,
    mapping,
    rows: Math.min(most, lookup.maxResults),
    usdPerRow,
    inputFor: (maxResults) => fillInput(template, { ...values, maxResults }),
  };
}

function actorFor({ site, sold, actors }: Lookup, config: Config['apify']): string {
  const key = (ACTORS_BY_SITE[site] ?? ['other_sites'])[sold ? 1 : 0];
  const actor = key && (actors?.[key] || config.actors[key]);
  if (!actor)
    throw new ApifyError(
      key ? `No Apify actor is set for this. Set apify.actors.${key}.` : 'Apify has no sold search for this site.',
    );
  return actor.replace('{site}', site);
}

function placeholdersFor(lookup: Lookup): Placeholders {
  const { site, query, listingType = 'all', maxPrice } = lookup;
  const extractor = new Sites(BUILT_IN).find(site);
  const address = extractor ? startOf({ ...lookup, recipe: undefined }).href : lookup.url;
  const marketplace = extractor?.marketplaces.length ? marketplaceOf(extractor, lookup.marketplace) : undefined;
  return { query, url: lookup.url && address, searchUrl: address, marketplace, listingType, maxPrice };
}

/** For an actor that takes only listings' addresses, which might read a search's as anything. */
function asWords(pasted: URL, actor: string): Placeholders {
  const { searchParams: params, pathname } = withoutTracking(pasted);
  const lost = [
    ...(pathname === '/sch/i.html' ? [] : [pathname]),
    ...[...params].filter(([name, value]) => !EXPRESSED.test(name) && value !== '0').map(([name]) => name),
  ];
  if (lost.length > 0)
    throw new ApifyError(
      `The actor ${actor} cannot apply ${lost.join(', ')} from this address. Remove that, or use another source.`,
    );
  const query = params.get('_nkw');
  if (!query) throw new ApifyError(`The actor ${actor} needs words to search for.`);
  const amount = (name: string): number | undefined => parsePrice(params.get(name))?.amount || undefined;
  return {
    query,
    marketplace: marketplaceAt(pasted),
    listingType: 'all',
    minPrice: amount('_udlo'),
    maxPrice: amount('_udhi'),
  };
}
