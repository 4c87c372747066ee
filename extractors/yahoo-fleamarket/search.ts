import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, type Reading, unreadable } from '../../src/model/reading.js';
import { japanTime } from '../../src/text/dates.js';
import { isWhole } from '../whole.js';
import { conditionOf } from '../yahoo.js';
import { listingUrl, SITE } from './urls.js';

const readData = compileFields({
  result: {
    in: '$.props.initialState.searchState.search.result',
    fields: {
      total: '$.totalResultsAvailable | number',
      offset: '$.offset | number',
      items: {
        each: '$.items',
        fields: {
          id: '$.id | text',
          title: '$.title | text',
          imageUrl: '$.thumbnailImageUrl | url',
          price: '$.price | number',
          status: '$.itemStatus | text',
          openTime: '$.openTime | text',
          endTime: '$.endTime | text',
          condition: '$.condition | text',
          seller: '$.sellerId | text',
        },
      },
    },
  },
});

type FleaRow = NonNullable<ReturnType<typeof readData>['result']>['items'][number];

/** Only the data is read. The markup mixes the results with recommendations that look the same. */
export function readSearch(data: unknown, page: Page): Reading {
  const { total = null, offset, items = [] } = readData(data, page.context()).result ?? {};
  if (total === null) return unreadable();
  const end = (offset ?? 0) + items.length;
  if (items.length === 0) return end >= total ? empty() : unreadable();
  const listings = toListings(items.map(fromRow));
  if (!isWhole(listings, items.length)) return unreadable('sent listings with no prices');
  const number = Number(page.url.searchParams.get('page')) || 1;
  return found(listings, { total, next: end < total ? { page: String(number + 1) } : undefined });
}

function fromRow({ status, openTime, endTime, ...row }: FleaRow): ListingDraft {
  return {
    ...row,
    site: SITE,
    url: row.id && listingUrl(row.id),
    currency: 'JPY',
    // The seller always pays for shipping here.
    shippingPrice: 0,
    listingType: 'fixed',
    inStock: status === null ? null : status === 'OPEN',
    soldAt: status === 'SOLD' ? japanTime(endTime) : null,
    listedAt: japanTime(openTime),
    condition: conditionOf(row.condition),
  };
}
