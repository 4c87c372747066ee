import type { Extractor } from '../../extractors/extractor.js';
import { readResponse } from '../../extractors/read.js';
import { BUILT_IN, Sites } from '../../extractors/registry.js';
import type { Problem } from '../extract/context.js';
import { FieldFault } from '../extract/field-fault.js';
import type { Fields } from '../extract/field-types.js';
import type { CustomFilters } from '../extract/filters/index.js';
import { Page } from '../extract/page.js';
import { fulfilled } from '../extract/promised.js';
import { UsageError } from '../model/errors.js';
import type { Listing } from '../model/listing.js';
import type { Outcome, Reading } from '../model/reading.js';
import type { PageResponse } from '../model/request.js';
import { type RecipeReading, readWithRecipe } from '../recipes/read.js';
import { asRecipe, type Recipe, type RecipeData, type RecipeDefinition } from '../recipes/recipe.js';
import { webUrl } from '../text/url.js';
import { type Scraped, ScrapeError } from './results.js';

export interface ExtractInput {
  /** The address that the page came from. It picks the site. */
  url: string | URL;
  body: string | Uint8Array;
  /** The HTTP status; 200 by default. */
  status?: number;
  /** The Content-Type header, for its charset. */
  contentType?: string;
  /** When the page was fetched, for countdowns such as "6d 13h left"; now by default. */
  now?: Date;
}

export interface Extraction {
  outcome: Outcome;
  listings: Listing[];
  /** Only a fallback could read the listings, so the site has probably changed. */
  degraded?: boolean;
  /** Why the page gave no listings, as a sentence. */
  reason?: string;
}

/** Reads a page that you already have. It makes no request. */
export function extract(input: ExtractInput): Extraction {
  return extractWith(new Sites(BUILT_IN).owning(String(input.url)), input);
}

export function extractWith(extractor: Extractor, input: ExtractInput): Extraction {
  const { outcome, listings, degraded, reason } = offline(
    readResponse(extractor, responseOf(input), input.now ?? new Date()),
  );
  return {
    outcome,
    listings,
    ...(degraded && { degraded }),
    ...(reason && { reason: `${extractor.label} ${reason}.` }),
  };
}

/** The same with a recipe. A link that the recipe would follow is reported in `problems`. */
export function extractData<Data>(recipe: Recipe<Data>, input: ExtractInput): Promise<Scraped<Data>>;
export function extractData<const Given extends Fields, Custom extends CustomFilters, Schema = undefined>(
  recipe: RecipeDefinition<Given, Custom, Schema>,
  input: ExtractInput,
): Promise<Scraped<RecipeData<Given, Custom, Schema>>>;
export async function extractData(given: object, input: ExtractInput): Promise<Scraped<unknown>> {
  const [recipe, response] = [asRecipe(given), responseOf(input)];
  const { url } = response;
  const reading = offline(readWithRecipe(recipe, new Page(response, input.now ?? new Date())));
  if (reading.reason) throw new ScrapeError(reading.outcome, url, `${new URL(url).host} ${reading.reason}.`);
  return validated(recipe, await awaited(url, reading));
}

/** A page's result, once its promises have their values. */
export async function awaited(url: string, reading: RecipeReading): Promise<Scraped<unknown>> {
  const failures: Problem[] = [];
  try {
    const data = await fulfilled(reading.data, failures);
    return {
      url,
      outcome: data ? 'ok' : 'empty',
      data,
      problems: [...reading.warnings, ...reading.problems, ...failures],
    };
  } catch (error) {
    throw error instanceof FieldFault
      ? new ScrapeError('unreadable', url, `${url} does not fit the recipe: ${error.message}`)
      : error;
  }
}

export async function validated<Data>(
  recipe: Recipe<Data>,
  { url, data, problems }: Scraped<unknown>,
): Promise<Scraped<Data>> {
  if (!data) return { url, outcome: 'empty', data: null, problems };
  const checked = await recipe.validate(data);
  if ('fault' in checked) throw new ScrapeError('unreadable', url, `${url} does not fit the schema: ${checked.fault}`);
  return { url, outcome: 'ok', data: checked.value, problems };
}

function responseOf({ url: address, body, status = 200, contentType }: ExtractInput): PageResponse {
  const url = String(address);
  if (typeof body !== 'string' && !(body instanceof Uint8Array))
    throw new UsageError('body must be a string or bytes.');
  if (!webUrl(url)) throw new UsageError(`"${url}" is not a web address. It must start with http:// or https://.`);
  return { url, body, status, contentType };
}

function offline<Result extends Reading>(reading: Result): Result {
  const { more } = reading;
  return more
    ? offline(more.resume(new Map(more.urls.map((url) => [url, 'Links are not followed offline.']))) as Result)
    : reading;
}
