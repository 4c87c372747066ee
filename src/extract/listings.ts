import { z } from 'zod';
import type { Listing, ListingDraft } from '../model/listing.js';
import { webUrl } from '../text/url.js';

const amount = z.number().nonnegative().nullable().default(null);
const text = z.string().min(1).nullable().default(null);
const flag = z.boolean().nullable().default(null);
const moment = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()])
  .nullable()
  .default(null);

export const listingSchema = z
  .object({
    site: z.string().min(1),
    id: z.string().min(1),
    title: z.string().min(1),
    url: z.string().regex(/^https?:\/\/\S+$/),
    imageUrl: z
      .string()
      .nullable()
      .default(null)
      .transform((address) => webUrl(address)?.href ?? null),
    price: amount,
    currency: z
      .string()
      .regex(/^[A-Z]{3}$/)
      .nullable()
      .default(null),
    buyNowPrice: amount,
    shippingPrice: amount,
    listingType: z.enum(['auction', 'fixed']).nullable().default(null),
    bidsCount: z.int().nonnegative().nullable().default(null),
    endsAt: moment,
    soldAt: moment,
    bestOfferAccepted: flag,
    inStock: flag,
    condition: text,
    seller: text,
    sponsored: flag,
    listedAt: moment,
    rating: amount,
    description: text,
  })
  .readonly();

export const LISTING_FIELDS = Object.keys(listingSchema.unwrap().shape) as (keyof Listing)[];

/** The drafts that are whole listings, each id once, in page order. */
export function toListings(drafts: Iterable<ListingDraft>): Listing[] {
  const byId = new Map<string, Listing>();
  for (const draft of drafts) {
    const { data } = listingSchema.safeParse(draft);
    if (data && !byId.has(data.id)) byId.set(data.id, data);
  }
  return [...byId.values()];
}
