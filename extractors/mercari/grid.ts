import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { type SalvagedCard, salvageCards } from '../../src/extract/salvage.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, needsBrowser, type Reading } from '../../src/model/reading.js';
import { type Price, parsePrice } from '../../src/text/price.js';
import { isWhole } from '../whole.js';
import { listingId, listingUrl } from './urls.js';

/** The placeholder of a listing whose seller has set no price. */
const NO_PRICE = 9_999_999;

const THUMBNAIL = {
  label: '[aria-label*="の画像"], [aria-label^="Image of"], .merItemThumbnail@aria-label | text',
  isSold:
    '[data-testid="thumbnail-sticker"]:not([aria-label]), [aria-label="売り切れ"], [aria-label^="sold" i], [aria-label*="の画像 売り切れ"] | exists',
} as const;

const readThumbnail = compileFields(THUMBNAIL);

const readGridFields = compileFields({
  // Adverts use the same thumbnails, but outside the cells.
  cells: {
    each: '[data-testid="item-cell"] a[data-testid="thumbnail-link"]',
    fields: {
      ...THUMBNAIL,
      link: '@href | url',
      title: '[data-testid="thumbnail-item-name"]',
      imageUrl: 'img@src | url',
      price: '.merPrice | price',
      text: '| drop:[data-testid="thumbnail-item-name"]',
    },
  },
  nextLink: '[data-testid="pagination-next-button"] a@href | url',
  // The same sentence is in the scripts of every page, so it counts only as an element's text.
  saysEmpty: 'p:contains("出品された商品がありません"), .merEmptyState:contains("出品された商品がありません") | exists',
  isLoading:
    '[data-testid="item-cell-skeleton"], [data-testid="item-cell"] .merSkeleton, script[src*="/_next/"] | exists',
});

export function readGrid(page: Page): Reading {
  const context = page.context();
  const { cells, nextLink, saysEmpty, isLoading } = readGridFields(page.document, context);
  if (saysEmpty) return empty();
  const token = nextLink && new URL(nextLink).searchParams.get('page_token');
  const next = token ? { page_token: token } : undefined;
  const listings = toListings(
    cells.map((cell) => fromCell({ ...cell, id: cell.link && listingId(new URL(cell.link)) })),
  );
  if (isWhole(listings, cells.length)) return found(listings, { next });

  const salvaged = salvageCards(page.document, listingId, context);
  if (salvaged.length === 0 && isLoading && page.status === 200) return needsBrowser();
  return found(toListings(salvaged.map((card) => fromSalvagedCard(card, page))), { degraded: true, next });
}

interface Cell {
  id: string | null;
  title: string | null;
  imageUrl: string | null;
  label: string | null;
  price: Price | null;
  text: string | null;
  isSold: boolean;
}

function fromCell({ id, title, imageUrl, label, price: shown, text, isSold }: Cell): ListingDraft {
  // Visitors abroad see converted prices. The yen amount stays in the label, after the title.
  const inYen = /.*(?:の画像| )\D*?(\d[\d,]*円)/.exec(label ?? '')?.[1];
  const price = inYen ? parsePrice(inYen) : shown;
  return {
    site: 'mercari',
    id,
    url: id && listingUrl(id),
    title,
    imageUrl,
    price: price?.amount === NO_PRICE ? null : price?.amount,
    currency: price?.currency,
    listingType: text?.includes('現在') ? 'auction' : 'fixed',
    inStock: !isSold,
  };
}

function fromSalvagedCard({ id, element, title, imageUrl, prices, lines }: SalvagedCard, page: Page): ListingDraft {
  const name = title?.replace(/のサムネイル$/, '') ?? null;
  const text = lines.filter((line) => line !== name).join(' ');
  return fromCell({
    ...readThumbnail(element, page.context()),
    id,
    title: name,
    imageUrl,
    price: prices[0] ?? null,
    text,
  });
}
