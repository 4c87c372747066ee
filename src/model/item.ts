import { z } from 'zod';
import type { Money } from './money.js';
import { SOURCE_NAMES, type SourceName } from './source-name.js';

export const PRIORITIES = ['min', 'low', 'default', 'high', 'urgent'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** Stored as JSON. Every key has a default, so that an item saved before a key existed still opens. */
export const itemOptionsSchema = z.object({
  /** A query for one site, in place of the item's own. */
  queries: z.record(z.string(), z.string()).default({}),
  /** The national site to search, for each site that has several. */
  marketplaces: z.record(z.string(), z.string()).default({}),
  excludedWords: z.array(z.string()).default([]),
  blockedSellers: z.array(z.string()).default([]),
  /** In the item's currency. */
  minPrice: z.number().nullable().default(null),
  listingType: z.enum(['all', 'auction', 'fixed']).default('all'),
  condition: z.enum(['any', 'new', 'used']).default('any'),
  /** False leaves only the filters and the share of the query's words. */
  judging: z.boolean().default(true),
  acceptBroken: z.boolean().default(false),
  acceptLots: z.boolean().default(false),
  /** Oldest first. `listing` is the site and id of the result that it was said of. */
  corrections: z
    .array(z.object({ title: z.string(), wanted: z.boolean(), listing: z.string().optional() }))
    .default([]),
  compareBy: z.enum(['price', 'total']).default('price'),
  /** Null uses the general setting. */
  dropPercent: z.number().nullable().default(null),
  /** For one listing's URL or a wishlist: tell of any move of this size. */
  changePercent: z.number().nullable().default(null),
  alertOutOfStock: z.boolean().default(false),
  fallback: z.enum(SOURCE_NAMES).nullable().default(null),
  /** Apify actor ids that replace the config's, by the same keys. */
  actors: z.record(z.string(), z.string()).default({}),
  priceComparison: z.boolean().default(false),
  /** Where on a shop's page the user said that the price is. */
  pricePick: z.string().nullable().default(null),
  /** Null means yes for a wishlist, and for an item with recipients of its own. */
  sendsEmail: z.boolean().nullable().default(null),
  emailTo: z.array(z.string()).default([]),
});

export type ItemOptions = z.output<typeof itemOptionsSchema>;

/** What the user wants watched. */
export interface ItemInput {
  name: string;
  category: string | null;
  query: string | null;
  url: string | null;
  /** Whether `url` is a shop's list or one product. A poll finds that out. */
  isList?: boolean;
  /** The sites that `query` is searched on. */
  sites: string[];
  source: SourceName;
  targetPrice: number | null;
  /** The currency of the target and the minimum price, and the one that the item's prices are compared in. */
  currency: string;
  /** Null uses the default topic. */
  topic: string | null;
  priority: Priority;
  /** Null uses the general setting. */
  pollMinutes: number | null;
  /** It gets looks between its polls. */
  quick: boolean;
  includeOutOfStock: boolean;
  options: ItemOptions;
}

export interface BestPrice {
  price: Money;
  /** What it costs with shipping and fees, if the item compares by total cost. */
  total: Money | null;
  store: string;
  url: string;
  imageUrl: string | null;
  title: string;
}

export interface Purchase {
  price: Money | null;
  at: Date;
}

export interface Item extends ItemInput {
  id: number;
  isActive: boolean;
  /** The last part of its Atom feed's address. */
  feedSecret: string;
  best: BestPrice | null;
  /** The mean of its baseline. Null while it has no best price. */
  usualPrice: Money | null;
  /** An item that was bought is not active. */
  purchase: Purchase | null;
  lastPolledAt: Date | null;
  lastError: string | null;
  nextPollAt: Date;
  nextSoldAt: Date;
  createdAt: Date;
}

/** The active items whose best price is in one currency. */
export interface Spend {
  total: Money;
  items: number;
  saved: Money;
  savingItems: number;
}
