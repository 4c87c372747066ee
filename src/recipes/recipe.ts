import { randomUUID } from 'node:crypto';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Problem, Step } from '../extract/context.js';
import { ExpressionError } from '../extract/expression.js';
import { FieldFault } from '../extract/field-fault.js';
import type { Place } from '../extract/field-scope.js';
import type { Fields, FieldsResult } from '../extract/field-types.js';
import { compileCondition, compileField, compileUserFields } from '../extract/fields.js';
import type { CustomFilters } from '../extract/filters/index.js';
import { capture, compilePattern } from '../extract/pattern.js';
import { pathOfIssue } from '../extract/schema.js';
import { UsageError, VeolaError } from '../model/errors.js';
import type { PageRequest } from '../model/request.js';
import { check } from '../text/explain.js';
import { addressFor, bodyParams, requestFor } from './request.js';
import { type RecipeSettings, recipeSchema } from './settings.js';

const LISTING_AMOUNTS = /^listings?\.(.+\.)?(price|buyNowPrice|shippingPrice)$/;

/** A recipe is wrong as written. The message names the file, the field and the cause. */
export class RecipeError extends VeolaError {
  override name = 'RecipeError';
}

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
  /** @internal What is written in it to no effect. */ readonly warnings: Problem[] = [];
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
    const place = (path: string): Place => ({ path, depth: 0, custom, warnings: this.warnings });
    const condition = (path: string, source: string | undefined) =>
      at(path, source, (text) => compileCondition(text, place(path)));
    const { paging } = settings;
    const hasPageNumber = settings.url?.includes('{page}') || bodyParams(settings).includes('page');
    if (paging && [paging.next, paging.param, hasPageNumber].filter(Boolean).length !== 1) {
      throw fail('paging needs exactly one of next, param, and {page} in url or request.body.');
    }
    const amounts = settings.name === undefined ? undefined : LISTING_AMOUNTS;
    const pattern = at('listing_url', settings.listing_url, compilePattern);

    this.settings = { ...settings, fields: fields as Fields };
    this.schema = schema;
    this.read = at('fields', '', () => compileUserFields(fields as Fields, custom, this.warnings, amounts)) as Step<
      Record<string, unknown>
    >;
    this.conditions = {
      empty: condition('empty', settings.empty),
      blocked: condition('blocked', settings.blocked),
      stop: condition('paging.stop', paging?.stop),
    };
    this.nextLink = at('paging.next', paging?.next, (next) => compileField(next, place('paging.next')));
    this.listingId = (url) => (pattern ? capture(pattern, url.pathname + url.search) : null);
  }

  /** The recipe's `url` with its placeholders filled in. */
  urlFor(params: Record<string, string | number> = {}, address = this.settings.url): string {
    if (!address) throw new UsageError('The recipe has no url, so give an address.');
    return addressFor(address, params, this.settings);
  }

  /** @internal */
  requestFor(url: string, start = url): PageRequest {
    const parsed = URL.parse(url);
    return requestFor(url, start, this.settings, parsed !== null && this.listingId(parsed) !== null);
  }

  /** @internal The data as the schema gives it, or why it does not fit. */
  async validate(data: unknown): Promise<{ value: Data } | { fault: string }> {
    const result = (await this.schema?.['~standard'].validate(data)) ?? { value: data };
    if (!result.issues) return { value: result.value as Data };
    return { fault: result.issues.map((issue) => `${pathOfIssue(issue)}: ${issue.message}`).join('; ') };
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

/** The library takes a definition wherever it takes a recipe. */
export function asRecipe<Data>(given: Recipe<Data> | object): Recipe<Data> {
  if (given instanceof Recipe) return given;
  if (typeof given !== 'object' || given === null)
    throw new UsageError('A recipe must be an object. Read a file with loadRecipe, and YAML with parseRecipe.');
  return new Recipe(given, 'The recipe');
}
