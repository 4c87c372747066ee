import type { ReadContext } from '../../src/extract/context.js';
import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { blocked, empty, found, gone, type Reading, unreadable } from '../../src/model/reading.js';
import { japanTime } from '../../src/text/dates.js';
import { isWhole } from '../whole.js';
import { listingId, listingUrl } from './urls.js';

const CONDITIONS = [
  '新品、未使用',
  '未使用に近い',
  '目立った傷や汚れなし',
  'やや傷や汚れあり',
  '傷や汚れあり',
  '全体的に状態が悪い',
];
const PAGE_SIZE = 120;
const SELLER_PAYS = 2;

export const conditionNamed = (id: number | null): string | undefined => CONDITIONS[(id ?? 0) - 1];

export const conditionIdOf = (name: string | null): number | null => CONDITIONS.indexOf(name ?? '') + 1 || null;

const readAnswer = compileFields({
  error: '$.errors[0].code | text',
  rows: '$.items',
  total: '$.meta.numFound | number',
  previousToken: '$.meta.previousPageToken | text',
  nextToken: '$.meta.nextPageToken | text',
  results: {
    each: '$.items',
    fields: {
      id: '$.id | text',
      title: '$.name | text',
      imageUrl: ['$.thumbnails | url', '$.photos[0].uri | url'],
      price: '$.price | number',
      hasNoPrice: '$.isNoPrice | boolean',
      status: '$.status | text',
      created: '$.created | number',
      updated: '$.updated | number',
      conditionId: '$.itemConditionId | number',
      shippingPayerId: '$.shippingPayerId | number',
      seller: ['$.shop.id | text', '$.sellerId | text'],
      auction: { in: '$.auction', fields: { bids: '$.totalBid | number', end: '$.bidDeadline | text' } },
    },
  },
  item: {
    in: '$.data',
    fields: {
      id: '$.id | text',
      title: '$.name | text',
      imageUrl: '$.photos | url',
      price: '$.price | number',
      hasNoPrice: '$.is_no_price | boolean',
      status: '$.status | text',
      created: '$.created | number',
      updated: '$.updated | number',
      conditionId: '$.item_condition.id | number',
      shippingPayerId: '$.shipping_payer.id | number',
      seller: '$.seller.id | text',
      description: '$.description | raw',
      auction: { in: '$.auction_info', fields: { bids: '$.total_bids | number', end: '$.expected_end_time | number' } },
    },
  },
  isShopProduct: '$.productDetail | exists',
});

const readShopProduct = compileFields({
  id: '$.name | text',
  title: '$.displayName | text',
  imageUrl: ['$.productDetail.photos | url', '$.thumbnail | url'],
  price: '$.price | number',
  tags: { each: '$.productTags', value: '| text' },
  quantities: { each: '$.productDetail.variants', value: '$.quantity | number' },
  shippingPayer: '$.productDetail.shippingPayer.code | text',
  condition: '$.productDetail.condition.displayName | text',
  seller: '$.productDetail.shop.name | text',
  description: '$.productDetail.description | raw',
  created: '$.createTime | text',
});

type ApiAnswer = ReturnType<typeof readAnswer>;

export function readApiAnswer(json: unknown, status: number, context: ReadContext): Reading {
  const answer = readAnswer(json, context);
  // A deleted listing comes as 403, which is otherwise a block.
  if (listingId(context.url) && /^(InvisibleItem|RecordNotFound)Exception$/.test(answer.error ?? '')) return gone();
  if (status === 400) return blocked(`refused the API call (HTTP 400${answer.error ? ` ${answer.error}` : ''})`);
  if (status !== 200) return unreadable();
  if (answer.isShopProduct) return found(toListings([fromShopProduct(readShopProduct(json, context))]));
  if (answer.item) return checked([answer.item], {});
  // The total overstates a little, but not by a whole page.
  const isPastTheEnd =
    Array.isArray(answer.rows) &&
    !answer.nextToken &&
    (answer.previousToken !== null || (answer.total ?? PAGE_SIZE) < PAGE_SIZE);
  if (answer.results.length === 0 && (answer.total === 0 || isPastTheEnd)) return empty();
  return checked(answer.results, {
    total: answer.total ?? undefined,
    next: answer.nextToken ? { page_token: answer.nextToken } : undefined,
  });
}

type ApiRow = ApiAnswer['results'][number] | NonNullable<ApiAnswer['item']>;

function checked(rows: ApiRow[], details: Pick<Reading, 'next' | 'total'>): Reading {
  const listings = toListings(rows.map(fromRow));
  const priced = rows.filter((row) => !row.hasNoPrice).length;
  const isReadable = rows.length > 0 && (priced === 0 || isWhole(listings, priced));
  return isReadable ? found(listings, details) : unreadable('sent an API answer in a shape that Veola does not know');
}

function fromRow(row: ApiRow): ListingDraft {
  const isSold = /sold_out|trading/i.test(row.status ?? '');
  return {
    site: 'mercari',
    id: row.id,
    url: row.id && listingUrl(row.id),
    title: row.title,
    imageUrl: row.imageUrl,
    price: row.hasNoPrice ? null : row.price,
    currency: 'JPY',
    shippingPrice: row.shippingPayerId === SELLER_PAYS ? 0 : null,
    listingType: row.auction ? 'auction' : 'fixed',
    bidsCount: row.auction?.bids,
    endsAt: japanTime(row.auction?.end ?? null),
    // Mercari publishes no time of sale. A sold listing's last change is its sale or the end of the trade.
    soldAt: isSold ? japanTime(row.updated) : null,
    inStock: row.status === null ? null : /on_sale/i.test(row.status),
    condition: conditionNamed(row.conditionId),
    seller: row.seller,
    listedAt: japanTime(row.created),
    description: 'description' in row ? row.description : null,
  };
}

function fromShopProduct({
  tags,
  quantities,
  shippingPayer,
  created,
  ...product
}: ReturnType<typeof readShopProduct>): ListingDraft {
  const isSoldOut = tags.includes('sold_out') || (quantities.length > 0 && quantities.every((count) => count === 0));
  return {
    ...product,
    site: 'mercari',
    url: product.id && listingUrl(product.id),
    currency: 'JPY',
    shippingPrice: shippingPayer === 'SELLER' ? 0 : null,
    listingType: 'fixed',
    inStock: !isSoldOut,
    listedAt: japanTime(created),
  };
}
