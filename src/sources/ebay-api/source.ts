import { z } from 'zod';
import { asVariation, currencyAt, listingId, marketplaceAt } from '../../../extractors/ebay/urls.js';
import { isWhole } from '../../../extractors/whole.js';
import { toListings } from '../../extract/listings.js';
import type { Finding } from '../../model/finding.js';
import type { ListingDraft } from '../../model/listing.js';
import type { Lookup } from '../../model/lookup.js';
import type { Clock } from '../../model/time.js';
import { enoughOf } from '../read-on.js';
import { type FindOptions, failure, type Source, success } from '../source.js';
import { startOf } from '../start.js';
import { type BrowseClient, EbayApiError } from './client.js';
import { fromApiItem } from './listings.js';

const PAGE_SIZE = 200;
const LAST_OFFSET = 10_000;
/** Parameters of a search page that the API call expresses, or that do not change which listings match. */
const UNDERSTOOD =
  /^(_nkw|_sacat|_udlo|_udhi|LH_BIN|LH_Auction|LH_ItemCondition|_sop|_ipg|_pgn|_dmd|_from|_trksid|_odkw|_osacat|rt|LH_TitleDesc)$/;

const pageSchema = z.object({
  total: z.number(),
  next: z.string().optional(),
  itemSummaries: z.array(z.unknown()).default([]),
});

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
    const url = startOf(lookup);
    const id = listingId(url);
    try {
      if (!id) return await this.search(url, lookup, options);
      const params = new URLSearchParams({
        legacy_item_id: id,
        ...(url.searchParams.has('var') && { legacy_variation_id: url.searchParams.get('var') ?? '' }),
      });
      const item = await this.client.get('/item/get_item_by_legacy_id', params, marketplaceIdOf(url), options.signal);
      return checked([asVariation(fromApiItem(item, url, this.clock()), url)], 'whole');
    } catch (error) {
      if (!(error instanceof EbayApiError)) throw error;
      if (id && error.status === 404) return { ...success('ebay-api', []), outcome: 'gone' };
      return failure('ebay-api', error.status === 429 ? 'blocked' : 'error', error.message);
    }
  }

  private async search(url: URL, lookup: Lookup, { signal, onProgress }: FindOptions): Promise<Finding> {
    const params = searchParamsFor(url);
    const limit = Math.min(PAGE_SIZE, lookup.maxResults);
    const drafts: ListingDraft[] = [];
    for (let offset = 0; ; offset += limit) {
      params.set('limit', String(limit));
      params.set('offset', String(offset));
      const { data: page } = pageSchema.safeParse(
        await this.client.get('/item_summary/search', params, marketplaceIdOf(url), signal),
      );
      if (page?.total === 0 && offset === 0) return success('ebay-api', []);
      drafts.push(...(page?.itemSummaries ?? []).map((item) => fromApiItem(item, url, this.clock())));
      onProgress?.(drafts.length);
      const hasMore = Boolean(page?.next && page.itemSummaries.length > 0);
      const kept = enoughOf(drafts, lookup);
      if (!hasMore || kept !== null || offset + 2 * limit > LAST_OFFSET)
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

function marketplaceIdOf(url: URL): string {
  const country = marketplaceAt(url)?.split('.').at(-1) ?? 'com';
  return `EBAY_${{ com: 'US', uk: 'GB' }[country] ?? country.toUpperCase()}`;
}

function searchParamsFor(url: URL): URLSearchParams {
  const given = (name: string): string => url.searchParams.get(name) ?? '';
  const unknown = [...url.searchParams.keys()].filter((name) => !UNDERSTOOD.test(name));
  if (unknown.length > 0)
    throw new EbayApiError(
      `eBay's API cannot apply ${unknown.join(', ')} from this address. Remove that, or use another source.`,
    );
  const category = Number(given('_sacat'));
  if (!given('_nkw') && !category) throw new EbayApiError("eBay's API needs words or a category to search for.");
  const filter = [
    // Left unsaid, the API leaves out auctions that have no buy-now price.
    `buyingOptions:{${given('LH_BIN') ? 'FIXED_PRICE' : given('LH_Auction') ? 'AUCTION' : 'AUCTION|FIXED_PRICE'}}`,
    (given('_udlo') || given('_udhi')) &&
      `price:[${given('_udlo')}..${given('_udhi')}],priceCurrency:${currencyAt(url)}`,
    given('LH_ItemCondition') && `conditionIds:{${given('LH_ItemCondition')}}`,
  ];
  return new URLSearchParams({
    ...(given('_nkw') && { q: given('_nkw') }),
    ...(category > 0 && { category_ids: String(category) }),
    sort: 'newlyListed',
    filter: filter.filter(Boolean).join(','),
  });
}
