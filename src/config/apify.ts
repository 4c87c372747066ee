import { z } from 'zod';
import { LISTING_FIELDS } from '../extract/listings.js';

export const DEFAULT_ACTORS = {
  active_listings: 'harvestlab/ebay-scraper',
  sold_listings: 'caffein.dev/ebay-sold-listings',
  price_comparison: 'junipr/price-comparison',
  yahoo_auctions_jp: 'styleindexamerica/jp-yahooauctions-scraper',
  yahoo_auctions_jp_sold: 'contented_eyebrow/yafuoku-closedsearch-crawler',
  mercari_jp: 'fatihtahta/mercari-japan-scraper',
  mercari_jp_sold: '',
  other_sites: '',
};

export type ActorKey = keyof typeof DEFAULT_ACTORS;

export const ACTOR_KEYS = Object.keys(DEFAULT_ACTORS) as ActorKey[];

const PLACEHOLDERS = ['query', 'url', 'searchUrl', 'marketplace', 'listingType', 'maxResults', 'minPrice', 'maxPrice'];

const paths = z.union([z.string(), z.array(z.string())], 'must be a field name or a list of them');

const forEachField = <Value extends z.ZodType>(value: Value) =>
  z.strictObject(Object.fromEntries(LISTING_FIELDS.map((field) => [field, value.optional()])));

const input = z
  .record(z.string(), z.json())
  .refine(
    (template) =>
      [...JSON.stringify(template).matchAll(/\{(\w+)\}/g)].every(([, name = '']) => PLACEHOLDERS.includes(name)),
    `has a placeholder that is not one of ${PLACEHOLDERS.map((name) => `{${name}}`).join(', ')}`,
  );

/** How to talk to one actor. */
export const mappingSchema = z
  .strictObject({
    /** The actor's input for a query, with placeholders. */
    input,
    /** The same for an address. */
    url_input: input,
    /** With `listings`, a pasted eBay search goes to `input` as words, or is refused. */
    url_input_takes: z.enum(['any', 'listings']),
    /** The only national sites that it can search. */
    marketplaces: z.array(z.string()),
    usd_per_row: z.number().min(0),
    /** Where a row keeps its list of offers, if it is not one offer itself. */
    offers: paths,
    /** For each Listing field, the row's field or fields to take it from. */
    fields: forEachField(paths),
    /** For the Listing fields that rows lack. */
    defaults: forEachField(z.union([z.string(), z.number(), z.boolean()])),
  })
  .partial();

export type Mapping = z.output<typeof mappingSchema>;
