import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, type Reading } from '../../src/model/reading.js';
import { japanTime } from '../../src/text/dates.js';
import { isWhole } from '../whole.js';
import { conditionOf } from '../yahoo.js';
import { isSoldSearch, listingUrl, nextOffset } from './urls.js';

const LAST_OFFSET = 15_000;

const readList = compileFields({
  total: '$.totalResultsAvailable | number',
  pageSize: '$.metadata.limit | number',
  droppedWords: '$.metadata.wandQuery | text',
  items: {
    each: '$.items',
    fields: {
      id: '$.auctionId | text',
      title: '$.title | text',
      imageUrl: '$.imageUrl | url',
      price: '$.price | number',
      hasNoPrice: '$.isNoPrice | boolean',
      buyNowPrice: '$.buyNowPrice | number',
      bidsCount: '$.bidCount | number',
      startTime: '$.startTime | text',
      endTime: '$.endTime | text',
      isFixedPrice: '$.isFixedPrice | boolean',
      isFlea: '$.isFleamarketItem | boolean',
      isFeatured: '$.isFeatured | boolean',
      isFreeShipping: '$.isFreeShipping | boolean',
      shippingFee: '$.currentPriceShippingFee | number',
      condition: '$.itemCondition | text',
      seller: '$.seller.userId | text',
    },
  },
});

const findList = compileFields({
  list: ['$.props.pageProps.initialState.search.items.listing', '$.props.initialState.search.items.listing'],
  isPending: '$.props.pageProps.initialState.search.items.listing.isFetching | boolean',
});

type ListRow = ReturnType<typeof readList>['items'][number];

/** Reads the results from a Next.js page's data. Null when the data holds none that can be trusted. */
export function readListData(data: unknown, page: Page): Reading | null {
  const { list, isPending } = findList(data, page.context());
  if (!list || isPending) return null;
  const { total, pageSize, droppedWords, items } = readList(list, page.context());
  // With no exact match the site drops words and fills the page with loose matches.
  if (droppedWords || (total === 0 && items.length === 0)) return empty();
  if (items.length === 0 && total !== null && nextOffset(page.url, 0) > total) return empty();

  const listings = toListings(items.map((item) => fromRow(item, isSoldSearch(page.url))));
  const priced = new Set(items.filter((item) => !item.hasNoPrice).map((item) => item.id ?? item));
  if (priced.size > 0 && !isWhole(listings, priced.size)) return null;
  const offset = nextOffset(page.url, pageSize ?? items.length);
  return found(listings, {
    total: total ?? undefined,
    next: offset <= Math.min(total ?? 0, LAST_OFFSET) ? { b: String(offset) } : undefined,
  });
}

function fromRow(item: ListRow, isSold: boolean): ListingDraft {
  const isFixed = item.isFixedPrice || item.isFlea;
  return {
    site: 'yahoo-auctions',
    id: item.id,
    url: item.id && listingUrl(item.id, item.isFlea ?? undefined),
    title: item.title,
    imageUrl: item.imageUrl,
    price: item.hasNoPrice ? null : item.price,
    currency: 'JPY',
    buyNowPrice: isSold ? null : item.buyNowPrice || null,
    // A fee of 0 without the free flag is one that the buyer pays later.
    shippingPrice: item.isFreeShipping ? 0 : item.shippingFee || null,
    listingType: isFixed ? 'fixed' : 'auction',
    bidsCount: item.bidsCount,
    endsAt: isFixed || isSold ? null : japanTime(item.endTime),
    soldAt: isSold ? japanTime(item.endTime) : null,
    inStock: !isSold,
    condition: conditionOf(item.condition),
    seller: item.seller,
    sponsored: item.isFeatured,
    listedAt: japanTime(item.startTime),
  };
}
