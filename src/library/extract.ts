import type { Extractor } from '../../extractors/extractor.js';
import { readResponse } from '../../extractors/read.js';
import { BUILT_IN, Sites } from '../../extractors/registry.js';
import { Page } from '../extract/page.js';
import { UsageError } from '../model/errors.js';
import type { Listing } from '../model/listing.js';
import type { Outcome, Reading } from '../model/reading.js';
import type { PageResponse } from '../model/request.js';
import { readWithRecipe } from '../recipes/read.js';
import type { Recipe } from '../recipes/recipe.js';
import { webUrl } from '../text/url.js';
import { type Scraped, ScrapeError } from './results.js';

export interface ExtractInput {
  /** The address that the page came from. It picks the site. */
  url: string;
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
  return extractWith(new Sites(BUILT_IN).owning(input.url), input);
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
export async function extractData<Data>(recipe: Recipe<Data>, input: ExtractInput): Promise<Scraped<Data>> {
  const { url } = input;
  const { outcome, reason, data, problems } = offline(
    readWithRecipe(recipe, new Page(responseOf(input), input.now ?? new Date())),
  );
  if (reason) throw new ScrapeError(outcome, url, `${new URL(url).host} ${reason}.`);
  return recipeResult(recipe, url, { data, problems });
}

export async function recipeResult<Data>(
  recipe: Recipe<Data>,
  url: string,
  { data, problems }: Pick<Scraped<unknown>, 'data' | 'problems'>,
): Promise<Scraped<Data>> {
  if (!data) return { url, outcome: 'empty', data: null, problems };
  const checked = await recipe.validate(data);
  if ('fault' in checked) throw new ScrapeError('unreadable', url, `${url} does not fit the schema: ${checked.fault}`);
  return { url, outcome: 'ok', data: checked.value, problems };
}

function responseOf({ url, body, status = 200, contentType }: ExtractInput): PageResponse {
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
