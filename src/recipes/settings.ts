import { z } from 'zod';
import { standardSchema } from '../extract/schema.js';
import { isCurrencyCode } from '../model/currency.js';
import { webUrl } from '../text/url.js';

export const PLACEHOLDER = /\{(\w+)\}/g;

const template = z
  .string()
  .refine(
    (text) => /^\{\w+\}/.test(text) || webUrl(text.replace(PLACEHOLDER, '1')),
    'must be an http:// or https:// address',
  );

const side = z.int().min(200).max(8000);

const browserSchema = z
  .strictObject({
    wait: z.string(),
    scroll: z.boolean(),
    block: z.array(z.enum(['image', 'media', 'font', 'stylesheet'])),
    click: z.union([z.string(), z.array(z.string())]),
    more: z.string(),
    viewport: z.strictObject({ width: side, height: side }),
    locale: z.string().regex(/^[a-z]{2,3}(-[A-Za-z]{2,4})*$/, 'must be a locale such as de or pt-BR'),
  })
  .partial();

const HEADER_NAME = /^(?!(host|content-length|transfer-encoding|connection)$)[\w-]+$/i;

const requestSchema = z
  .strictObject({
    method: z.enum(['GET', 'POST', 'get', 'post'], 'must be GET or POST'),
    headers: z
      .record(z.string(), z.coerce.string().regex(/^[\t -~]*$/, 'must be one line of ASCII'))
      .refine(
        (headers) => Object.keys(headers).every((name) => HEADER_NAME.test(name)),
        'must have names of letters, digits and dashes, other than Host and those of the connection',
      ),
    body: z.union([z.string(), z.record(z.string(), z.unknown()), z.array(z.unknown())], 'must be text or a table'),
  })
  .partial()
  .refine(({ method, body }) => body === undefined || method?.toUpperCase() !== 'GET', 'cannot have a body with GET');

export const recipeSchema = z.strictObject({
  fields: z.record(z.string(), z.unknown()).refine((fields) => Object.keys(fields).length > 0, 'must not be empty'),
  name: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,39}$/, 'must be lower-case letters, digits and dashes')
    .optional(),
  url: template.optional(),
  sold_url: template.optional(),
  params: z.record(z.string(), z.union([z.string(), z.number()], 'must be text or a number')).optional(),
  domains: z.array(z.string().toLowerCase()).optional(),
  listing_url: z.string().optional(),
  currency: z.string().refine(isCurrencyCode, 'must be a currency code such as EUR').optional(),
  empty: z.string().optional(),
  blocked: z.string().optional(),
  parser: z.enum(['browser', 'source']).optional(),
  depth: z.int().min(0).max(10).optional(),
  paging: z
    .strictObject({
      next: z.string(),
      param: z.string(),
      start: z.int(),
      step: z.int().min(1),
      limit: z.int().min(1),
      stop: z.string(),
    })
    .partial()
    .optional(),
  request: requestSchema.optional(),
  browser: z
    .union(
      [z.boolean(), browserSchema],
      'must be true, or a table of wait, scroll, block, click, more, viewport and locale',
    )
    .optional(),
  filters: z
    .record(
      z.string(),
      z.custom((value) => typeof value === 'function', 'can be given only in TypeScript'),
    )
    .optional(),
  schema: standardSchema.optional(),
});

export type RecipeSettings = Omit<z.input<typeof recipeSchema>, 'fields' | 'filters' | 'schema'>;
