import { z } from 'zod';
import { asVariation, listingId } from '../../../extractors/ebay/urls.js';
import { isWhole } from '../../../extractors/whole.js';
import { toListings } from '../../extract/listings.js';
import type { Finding, FindingOutcome } from '../../model/finding.js';
import type { ListingDraft } from '../../model/listing.js';
import type { Lookup } from '../../model/lookup.js';
import type { Clock } from '../../model/time.js';
import { enoughOf } from '../read-on.js';
import { type FindOptions, failure, type Source, success } from '../source.js';
import { startOf } from '../start.js';
import { type BrowseClient, EbayApiError } from './client.js';
import { fromApiItem } from './listings.js';
import { searchParamsFor } from './search-params.js';

const PAGE_SIZE = 200;
const LAST_OFFSET = 10_000;
/** The listing has variations, and none was named. */
const HAS_VARIATIONS = 11006;
/** Every other warning means that a filter was ignored. */
const BAD_ORDER = 12008;

/** Either lets the item's fallback try. A request that is refused will be refused again. */
const OUTCOMES: Record<number, FindingOutcome> = { 400: 'unreadable', 429: 'blocked' };

const pageSchema = z.object({
  total: z.number(),
  next: z.string().optional(),
  itemSummaries: z.array(z.unknown()).default([]),
});

const warningsSchema = z.object({
  warnings: z.array(z.object({ errorId: z.number(), message: z.string().default('') })),
});
const groupSchema = z.object({ items: z.array(z.unknown()) }).catch({ items: [] });

/** eBay's official Browse API. It has running listings only. */
export class EbayApiSource implements Source {
  readonly name = 'ebay-api';

  constructor(
    private readonly client: BrowseClient,
    private readonly clock: Clock,
  ) {}

  supports({ site, sold }: Lookup): boolean {
    return site === 'ebay' && !sold;
  }

  async find(lookup: Lookup, options: FindOptions = {}): Promise<Finding> {
    if (lookup.look && !(await this.client.hasCallsToSpare()))
      return failure('ebay-api', 'over-budget', "The rest of today's calls to eBay's API are kept for polls.");
    const url = startOf(lookup);
    const id = listingId(url);
    try {
      return await (id ? this.listing(id, url, options) : this.search(url, lookup, options));
    } catch (error) {
      if (!(error instanceof EbayApiError)) throw error;
      if (id && error.status === 404) return { ...success('ebay-api', []), outcome: 'gone' };
      return failure('ebay-api', OUTCOMES[error.status ?? 0] ?? 'error', error.message);
    }
  }

  /** With no variation named, it is the cheapest one in stock, as on the listing's own page. */
  private async listing(id: string, url: URL, { signal }: FindOptions): Promise<Finding> {
    const variation = Number(url.searchParams.get('var')) ? url.searchParams.get('var') : null;
    const params = new URLSearchParams({ legacy_item_id: id, ...(variation && { legacy_variation_id: variation }) });
    const items = await this.client.get('/item/get_item_by_legacy_id', params, url, signal).then(
      (item) => [item],
      async (error) => {
        if (!(error instanceof EbayApiError) || error.errorId !== HAS_VARIATIONS) throw error;
        const group = new URLSearchParams({ item_group_id: id });
        return groupSchema.parse(await this.client.get('/item/get_items_by_item_group', group, url, signal)).items;
      },
    );
    const [cheapest = {}] = items
      .map((item) => fromApiItem(item, url, this.clock()))
      .sort(
        (a, b) =>
          Number(b.inStock) - Number(a.inStock) || (a.price ?? Number.MAX_VALUE) - (b.price ?? Number.MAX_VALUE),
      );
    return checked([asVariation(cheapest, url)], 'whole');
  }

  private async search(url: URL, lookup: Lookup, { signal, onProgress }: FindOptions): Promise<Finding> {
    const params = searchParamsFor(url, this.client.country);
    const limit = Math.min(PAGE_SIZE, lookup.maxResults);
    const drafts: ListingDraft[] = [];
    for (let offset = 0; ; offset += limit) {
      params.set('limit', String(limit));
      params.set('offset', String(offset));
      const answer = await this.client.get('/item_summary/search', params, url, signal);
      const warning = warningsSchema.safeParse(answer).data?.warnings.find(({ errorId }) => errorId !== BAD_ORDER);
      if (warning)
        throw new EbayApiError(
          `eBay's API ignored a part of this search: ${warning.message} (${warning.errorId}).`,
          400,
        );
      const { data: page } = pageSchema.safeParse(answer);
      if (page?.total === 0 && offset === 0) return success('ebay-api', []);
      drafts.push(...(page?.itemSummaries ?? []).map((item) => fromApiItem(item, url, this.clock())));
      onProgress?.(drafts.length);
      const hasMore = Boolean(page?.next && page.itemSummaries.length > 0);
      const kept = enoughOf(drafts, lookup);
      if (!hasMore || lookup.look || kept !== null || offset + 2 * limit > LAST_OFFSET)
        return checked(
          drafts.slice(0, kept ?? undefined),
          hasMore || drafts.length > (kept ?? drafts.length) ? 'capped' : 'whole',
        );
    }
  }
}

function checked(drafts: ListingDraft[], extent: Finding['extent']): Finding {
  const listings = toListings(drafts);
  if (isWhole(listings, new Set(drafts.map((draft) => draft.id ?? draft)).size))
    return success('ebay-api', listings, extent);
  return failure('ebay-api', 'unreadable', "eBay's API sent an answer in a shape that Veola does not know.");
}
