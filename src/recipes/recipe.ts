import { randomUUID } from 'node:crypto';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import type { Step } from '../extract/context.js';
import { ExpressionError } from '../extract/expression.js';
import type { Field, Fields, FieldsResult } from '../extract/field-types.js';
import { compileCondition, compileFields, compileOne, FieldFault } from '../extract/fields.js';
import type { CustomFilters } from '../extract/filters/index.js';
import { capture, compilePattern } from '../extract/filters/text.js';
import { isCurrencyCode } from '../model/currency.js';
import { UsageError, VeolaError } from '../model/errors.js';
import type { PageRequest } from '../model/request.js';
import { check } from '../text/explain.js';
import { webUrl } from '../text/url.js';

/** A recipe is wrong as written. The message names the file, the field and the cause. */
export class RecipeError extends VeolaError {
  override name = 'RecipeError';
}

const PLACEHOLDER = /\{(\w+)\}/g;

const template = z
  .string()
  .refine(
    (text) => /^\{\w+\}/.test(text) || webUrl(text.replace(PLACEHOLDER, '1')),
    'must be an http:// or https:// address',
  );

const recipeSchema = z.strictObject({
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
  browser: z
    .union(
      [
        z.boolean(),
        z
          .strictObject({
            wait: z.string(),
            scroll: z.boolean(),
            block: z.array(z.enum(['image', 'media', 'font', 'stylesheet'])),
          })
          .partial(),
      ],
      'must be true, or a table of wait, scroll and block',
    )
    .optional(),
  filters: z
    .record(
      z.string(),
      z.custom((value) => typeof value === 'function', 'can be given only in TypeScript'),
    )
    .optional(),
  schema: z
    .custom(
      (value) => typeof Object(value)['~standard']?.validate === 'function',
      'must be a Standard Schema, which only TypeScript can give',
    )
    .optional(),
});

export type RecipeSettings = Omit<z.input<typeof recipeSchema>, 'fields' | 'filters' | 'schema'>;

export interface RecipeDefinition<
  Given extends Fields = Fields,
  Custom extends CustomFilters = CustomFilters,
  Schema = unknown,
> extends RecipeSettings {
  fields: Given;
  filters?: Custom;
  /** Validates each page's data, and gives the result its type. */
  schema?: Schema;
}

export type RecipeData<Given, Custom, Schema> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<Schema>
  : FieldsResult<Given, string extends keyof Custom ? unknown : Custom>;

/** A checked and compiled recipe. `Data` is what it reads from a page. */
export class Recipe<Data = Record<string, unknown>> {
  /** @internal Tells its fetches from another recipe's. */ readonly id = randomUUID();
  /** @internal */ readonly settings: RecipeSettings & Pick<RecipeDefinition, 'fields'>;
  /** @internal */ readonly read: Step<Record<string, unknown>>;
  /** @internal */ readonly conditions: Partial<Record<'empty' | 'blocked' | 'stop', Step<boolean>>>;
  /** @internal */ readonly nextLink: Step | undefined;
  /** @internal */ readonly listingId: (url: URL) => string | null;
  /** Only its type is of use: `typeof recipe.Data`. */
  declare readonly Data: Data;
  private readonly schema: StandardSchemaV1 | undefined;

  /** @internal */
  constructor(definition: unknown, origin: string) {
    const fail = (sentence: string): RecipeError => new RecipeError(`${origin}: ${sentence}`);
    const { fields, filters = {}, schema, ...settings } = check(recipeSchema, definition, fail);
    const custom = filters as CustomFilters;
    const at = <Result>(
      path: string,
      source: string | undefined,
      compile: (source: string) => Result,
    ): Result | undefined => {
      try {
        return source === undefined ? undefined : compile(source);
      } catch (error) {
        if (error instanceof FieldFault) throw fail(`${path === 'fields' ? 'fields.' : ''}${error.message}`);
        throw error instanceof ExpressionError ? fail(`${path}: ${error.message}`) : error;
      }
    };
    const condition = (path: string, source: string | undefined) =>
      at(path, source, (text) => compileCondition(text, { custom }));
    const { paging } = settings;
    if (paging && [paging.next, paging.param, settings.url?.includes('{page}')].filter(Boolean).length !== 1) {
      throw fail('paging needs exactly one of next, param, and {page} in url.');
    }
    const pattern = at('listing_url', settings.listing_url, compilePattern);

    this.settings = { ...settings, fields: fields as Fields };
    this.schema = schema as StandardSchemaV1 | undefined;
    this.read = at('fields', '', () => compileFields(fields as Fields, custom)) as Step<Record<string, unknown>>;
    this.conditions = {
      empty: condition('empty', settings.empty),
      blocked: condition('blocked', settings.blocked),
      stop: condition('paging.stop', paging?.stop),
    };
    this.nextLink = at('paging.next', paging?.next, (next) => compileOne(next as Field, 'paging.next', custom));
    this.listingId = (url) => (pattern ? capture(pattern, url.pathname + url.search) : null);
  }

  /** The recipe's `url` with its placeholders filled in. */
  urlFor(params: Record<string, string | number> = {}, address = this.settings.url): string {
    if (!address) throw new UsageError('The recipe has no url, so give an address.');
    const values: Record<string, string | number> = {
      page: this.settings.paging?.start ?? 1,
      ...this.settings.params,
      ...params,
    };
    return address.replace(PLACEHOLDER, (_, name: string, offset: number) => {
      if (!Object.hasOwn(values, name)) throw new UsageError(`The recipe's url needs a value for {${name}}.`);
      return offset === 0 ? String(values[name]) : encodeURIComponent(String(values[name]));
    });
  }

  /** @internal */
  requestFor(url: string): PageRequest {
    const { browser } = this.settings;
    if (!browser) return { url };
    const { wait, ...options } = browser === true ? { wait: undefined } : browser;
    return { url, via: 'browser', browser: { ...options, waitFor: wait } };
  }

  /** @internal The data as the schema gives it, or why it does not fit. */
  async validate(data: unknown): Promise<{ value: Data } | { fault: string }> {
    const result = (await this.schema?.['~standard'].validate(data)) ?? { value: data };
    if (!result.issues) return { value: result.value as Data };
    const faults = result.issues.map(
      ({ path = [], message }) =>
        `${path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')}: ${message}`,
    );
    return { fault: faults.join('; ') };
  }
}

/** Checks and compiles a recipe written in TypeScript, and infers the type of what it reads. */
export function defineRecipe<
  const Given extends Fields,
  Custom extends CustomFilters = CustomFilters,
  Schema extends StandardSchemaV1 | undefined = undefined,
>(definition: RecipeDefinition<Given, Custom, Schema>): Recipe<RecipeData<Given, Custom, Schema>> {
  return new Recipe(definition, 'The recipe');
}
