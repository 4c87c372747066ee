import { listingId } from '../../../extractors/ebay/urls.js';
import { isJsonObject } from '../../extract/json.js';
import { UsageError } from '../../model/errors.js';
import type { Listing } from '../../model/listing.js';
import type { Lookup } from '../../model/lookup.js';
import { startOf } from '../../sources/start.js';
import { withParams } from '../../text/url.js';

export type LookupReader = (input: unknown, site: string, sold: boolean) => Lookup;

const MAX_SEARCHES = 50;

/** The names under which callers of these actors send the same input. */
const NAMES = {
  query: ['query', 'searchQuery', 'searchQueries', 'keywords', 'keyword', 'q', 'search', 'searchTerm'],
  url: ['url', 'productUrls', 'urls', 'links', 'startUrls'],
  marketplace: ['marketplace', 'ebayDomain', 'domain', 'ebaySite'],
  maxResults: ['maxResults', 'maxItems', 'maxProducts', 'maxListingsPerSearch', 'count', 'limit'],
  listingType: ['listingType', 'buyingFormat'],
  condition: ['itemCondition', 'condition'],
  order: ['sortBy', 'sort', 'sortOrder'],
  days: ['daysBack', 'daysToScrape', 'soldDateLookback'],
};

/** These tables are keyed by a value's letters alone, so that "buy_it_now" and "buyItNow" are one. */
const FORMATS: Record<string, string> = { buyitnow: 'fixed', fixedprice: 'fixed', any: 'all', acceptsoffers: 'all' };
const CONDITIONS: Record<string, string> = {
  any: '',
  all: '',
  new: '1000',
  openbox: '1500',
  refurbished: '2000|2010|2020|2030|2500',
  used: '3000',
  parts: '7000',
  forparts: '7000',
};
const ORDERS: Record<string, number> = {
  bestmatch: 12,
  newlylisted: 10,
  newest: 10,
  endingsoonest: 1,
  pricelow: 15,
  priceasc: 15,
  pricehigh: 16,
  pricedesc: 16,
};

const lettersOf = (value: unknown): string =>
  String(value ?? '')
    .toLowerCase()
    .replace(/[^a-z]/g, '');
const within = <Value>(table: Record<string, Value>, value: unknown): Value | undefined =>
  Object.hasOwn(table, lettersOf(value)) ? table[lettersOf(value)] : undefined;

export interface Asked {
  lookups: Lookup[];
  /** How many days back a sale may be, if that was said. */
  days: number | null;
  isInRange(listing: Listing): boolean;
}

/** Reads an input by the real actors' names and by Veola's own. */
export function readInput(input: unknown, site: string, isSold: boolean, readLookup: LookupReader): Asked {
  if (!isJsonObject(input)) throw new UsageError('Input is not valid: it must be an object.');
  const given = (name: keyof typeof NAMES): unknown =>
    NAMES[name].map((key) => input[key]).find((value) => (Array.isArray(value) ? value.length > 0 : value));
  const [low, high] = ['minPrice', 'maxPrice'].map((name) => {
    if (Number(input[name] ?? 0) >= 0) return Number(input[name]) || undefined;
    throw new UsageError(`Input is not valid: ${name} must be a number.`);
  });
  const shared = {
    marketplace: given('marketplace'),
    maxResults: given('maxResults'),
    listingType: within(FORMATS, given('listingType')) ?? given('listingType'),
  };
  const urls = [given('url') ?? []].flat().map((url) => ({ url: isJsonObject(url) ? url.url : url }));
  const wanted = urls.length > 0 ? urls : [given('query')].flat().map((query) => ({ query }));
  if (wanted.length > MAX_SEARCHES)
    throw new UsageError(`Input is not valid: a run takes ${MAX_SEARCHES} searches at most.`);

  const conditions = [given('condition') ?? []].flat().map((name) => {
    const ids = /^\d{4}$/.test(String(name)) ? String(name) : within(CONDITIONS, name);
    if (ids !== undefined) return ids;
    throw new UsageError(`Input is not valid: a condition must be one of ${Object.keys(CONDITIONS).join(', ')}.`);
  });
  const ebayFilters = {
    _udlo: low,
    _sacat: Number(input.categoryId) || undefined,
    _sop: within(ORDERS, given('order')),
    LH_ItemCondition: conditions.filter(Boolean).join('|') || undefined,
    LH_BO: lettersOf(given('listingType')) === 'acceptsoffers' ? 1 : undefined,
    LH_PrefLoc: within({ domestic: 1, worldwide: 2 }, input.itemLocation),
  };
  const narrowed = (lookup: Lookup): Lookup => {
    const start = startOf({ ...lookup, maxPrice: high });
    return { ...lookup, url: (site === 'ebay' && !listingId(start) ? withParams(start, ebayFilters) : start).href };
  };
  const isNarrowed = high !== undefined || (site === 'ebay' && Object.values(ebayFilters).some(Boolean));
  return {
    lookups: wanted
      .map((one) => readLookup({ ...shared, ...one }, site, isSold || input.soldOnly === true))
      .map((lookup) => (isNarrowed ? narrowed(lookup) : lookup)),
    days: Number(given('days')) || null,
    isInRange: ({ price }) => price === null || (price >= (low ?? 0) && price <= (high ?? price)),
  };
}
