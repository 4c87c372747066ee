import { z } from 'zod';
import { type ItemInput, itemOptionsSchema } from '../model/item.js';
import type { FormValues } from '../text/form.js';
import { itemValues } from './form.js';
import { itemInputSchema, itemSchema } from './records.js';

const withoutDefaults = Object.fromEntries(
  Object.entries(itemOptionsSchema.shape).map(([key, field]) => [key, field.unwrap().optional()]),
);

/** An item as a program sends it. What Veola itself fills in is accepted and ignored, so that a record can be sent back. */
export const itemBodySchema = z
  .strictObject({
    ...itemSchema.shape,
    wishlist: z.string().describe("An Amazon wishlist's link or id, or a Throne link or user name. It sets url."),
    options: z.strictObject(withoutDefaults),
  })
  .partial();

export type ItemBody = z.output<typeof itemBodySchema>;

const BLANK: ItemInput = {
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
  quick: false,
  includeOutOfStock: false,
  options: itemOptionsSchema.parse({}),
};

/** The form that a person would have filled in, so that one set of rules checks both. */
export function valuesOfBody({ wishlist, ...body }: ItemBody, before: ItemInput = BLANK): FormValues {
  const input = itemInputSchema.parse({
    ...before,
    ...(wishlist && { url: null }),
    ...body,
    options: { ...before.options, ...body.options },
  });
  return { ...itemValues(input), wishlist, sites: body.sites ?? (input.sites.length > 0 ? input.sites : undefined) };
}

/** A form field's name as a record has it: `min_price` is `options.minPrice`. */
export function bodyNameOf(field: string): string {
  const [, group, key] = /^(query|marketplace|actor)_(.+)$/.exec(field) ?? [];
  if (group) return `options.${group === 'query' ? 'queries' : `${group}s`}.${key}`;
  const name =
    { target: 'targetPrice', email: 'sendsEmail' }[field] ??
    field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return name in itemOptionsSchema.shape ? `options.${name}` : name;
}
