import { z } from 'zod';
import { itemOptionsSchema, type Wish } from '../model/item.js';
import type { FormValues } from '../text/form.js';
import { wishValues } from './form.js';
import { itemSchema, wishSchema } from './records.js';

const withoutDefaults = Object.fromEntries(
  Object.entries(itemOptionsSchema.shape).map(([key, field]) => [key, field.unwrap().optional()]),
);

/** An item as a program sends it. What Veola itself fills in is accepted and ignored, so that a record can be sent back. */
export const wishInputSchema = z
  .strictObject({
    ...itemSchema.shape,
    wishlist: z.string().describe("An Amazon wishlist's link or id, or a Throne link or user name. It sets url."),
    options: z.strictObject(withoutDefaults),
  })
  .partial();

export type WishInput = z.output<typeof wishInputSchema>;

const BLANK: Wish = {
  name: '',
  category: null,
  query: null,
  url: null,
  sites: [],
  source: 'local',
  targetPrice: null,
  currency: '',
  topic: null,
  priority: 'default',
  pollMinutes: null,
  includeOutOfStock: false,
  options: itemOptionsSchema.parse({}),
};

/** The form that a person would have filled in, so that one set of rules checks both. */
export function valuesOfInput({ wishlist, ...input }: WishInput, before: Wish = BLANK): FormValues {
  const wish = wishSchema.parse({
    ...before,
    ...(wishlist && { url: null }),
    ...input,
    options: { ...before.options, ...input.options },
  });
  return { ...wishValues(wish), wishlist, sites: input.sites ?? (wish.sites.length > 0 ? wish.sites : undefined) };
}

/** A form field's name as a record has it: `min_price` is `options.minPrice`. */
export function inputNameOf(field: string): string {
  const [, group, key] = /^(query|marketplace|actor)_(.+)$/.exec(field) ?? [];
  if (group) return `options.${group === 'query' ? 'queries' : `${group}s`}.${key}`;
  const name =
    { target: 'targetPrice', email: 'sendsEmail' }[field] ??
    field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return name in itemOptionsSchema.shape ? `options.${name}` : name;
}
