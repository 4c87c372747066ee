import { z } from 'zod';
import { GRADES, gradeOf } from '../match/plain-english/grade.js';
import { TAGS, tagsOf } from '../match/plain-english/tags.js';
import type { PricePoint } from '../model/history.js';
import { type Item, itemOptionsSchema, PRIORITIES } from '../model/item.js';
import type { Result } from '../model/result.js';
import { SOURCE_NAMES } from '../model/source-name.js';
import { VERDICTS } from '../model/verdict.js';

// What the API, the exports and the command line give to programs. A field may be added, and never removed or renamed.

const text = z.string().nullable();
const amount = z.number().nullable();
export const moment = z.iso.datetime({ offset: true });

export const iso = (date: Date | null | undefined): string | null => date?.toISOString() ?? null;

export const itemInputSchema = z.object({
  name: z.string(),
  category: text,
  query: text,
  url: text,
  sites: z.array(z.string()),
  source: z.enum(SOURCE_NAMES),
  targetPrice: amount,
  currency: z.string(),
  topic: text,
  priority: z.enum(PRIORITIES),
  pollMinutes: amount,
  includeOutOfStock: z.boolean(),
  options: itemOptionsSchema,
  quick: z.boolean().describe('It gets looks between its polls.'),
});

export const itemSchema = z.object({
  id: z.int(),
  ...itemInputSchema.shape,
  active: z.boolean(),
  bestPrice: amount,
  bestPriceCurrency: text,
  bestPriceUrl: text,
  lastPolledAt: moment.nullable(),
  lastError: text,
  nextPollAt: moment,
  createdAt: moment,
  boughtAt: moment.nullable(),
  boughtPrice: amount,
  boughtCurrency: text,
});

export type ItemRecord = z.output<typeof itemSchema>;

export function itemRecord({ isActive, best, purchase, ...item }: Item): ItemRecord {
  return itemSchema.parse({
    ...item,
    active: isActive,
    bestPrice: best?.price.amount ?? null,
    bestPriceCurrency: best?.price.currency ?? null,
    bestPriceUrl: best?.url ?? null,
    lastPolledAt: iso(item.lastPolledAt),
    nextPollAt: iso(item.nextPollAt),
    createdAt: iso(item.createdAt),
    boughtAt: iso(purchase?.at),
    boughtPrice: purchase?.price?.amount ?? null,
    boughtCurrency: purchase?.price?.currency ?? null,
  });
}

export const resultSchema = z.object({
  id: z.int(),
  itemId: z.int(),
  site: z.string(),
  listingId: z.string(),
  title: z.string(),
  url: z.string(),
  imageUrl: text,
  price: amount,
  currency: text,
  buyNowPrice: amount,
  shippingPrice: amount,
  listingType: z.enum(['auction', 'fixed']).nullable(),
  bidsCount: amount,
  endsAt: text,
  inStock: z.boolean().nullable(),
  condition: text,
  seller: text,
  source: z.enum(SOURCE_NAMES),
  status: z.enum(['live', 'missing', 'gone']),
  degraded: z.boolean(),
  filterReason: text,
  hidden: z.boolean(),
  alerted: z.boolean(),
  foundAt: moment,
  lastSeenAt: moment,
  verdict: z.enum(VERDICTS).describe('Whatever is filtered out is other.'),
  verdictReason: text,
  grade: z.enum(GRADES).nullable().describe('The condition, on one scale for all sites.'),
  tags: z.array(z.enum(TAGS)).describe('What a Japanese title says, in English.'),
  rating: amount,
  description: text,
});

export function resultRecord({ listing, ...result }: Result): z.output<typeof resultSchema> {
  return resultSchema.parse({
    ...listing,
    ...result,
    ...(result.filterReason !== null && { verdict: 'other', verdictReason: result.filterReason }),
    grade: gradeOf(listing),
    tags: tagsOf(listing.title),
    listingId: listing.id,
    degraded: result.isDegraded,
    hidden: result.isHidden,
    alerted: result.isAlerted,
    foundAt: iso(result.foundAt),
    lastSeenAt: iso(result.lastSeenAt),
  });
}

export const historySchema = z.object({
  itemId: z.int(),
  kind: z.enum(['asking', 'sold']),
  site: z.string(),
  listingId: text,
  price: z.number(),
  currency: z.string(),
  at: moment,
});

export function historyRecord({
  itemId,
  kind,
  site,
  listingId,
  price,
  at,
}: PricePoint & { itemId: number }): z.output<typeof historySchema> {
  return { itemId, kind, site, listingId, price: price.amount, currency: price.currency, at: at.toISOString() };
}
