import { compileFields } from '../../src/extract/fields.js';
import type { Page } from '../../src/extract/page.js';
import type { SalvagedCard } from '../../src/extract/salvage.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { after } from '../../src/model/time.js';
import { parseDate, parseDuration } from '../../src/text/dates.js';
import { type Price, parseLonePrice } from '../../src/text/price.js';
import { listedAtIn } from './listed-at.js';
import { bidsIn, shippingIn } from './terms.js';
import { currencyAt, isSoldSearch, listingId, listingUrl } from './urls.js';
import { WORDING } from './wording.js';

const BADGES = '.clipped, .LIGHT_HIGHLIGHT, .s-card__new-listing, .s-item__title--tagblock, .s-item__title--tag';
const PRICE = '.s-card__price, .s-item__price, .su-item-card__price';

/** One set of fields for the three layouts: s-card, s-item and su-item-card. */
export const readCard = compileFields({
  link: 'a[href*="/itm/"]@href | url',
  title: [
    `.s-card__title > .su-styled-text.primary | drop:${BADGES}`,
    `.s-card__title, .s-item__title, .su-item-card__title | drop:${BADGES}`,
  ],
  imageAlt: 'img@alt | text',
  imageUrl: ['img@data-defer-load | url', 'img@data-src | url', 'img@src | url'],
  condition: ['.SECONDARY_INFO', '.s-card__subtitle-row:last-of-type .s-card__subtitle', '.s-card__subtitle'],
  caption: '.s-card__caption, .s-item__caption, .s-item__title--tagblock, .s-item__title--tag',
  price: `${PRICE} | price`,
  isPriceStruck: ['.s-card__price.strikethrough:first-child, .s-item__price .STRIKETHROUGH | exists'],
  rows: {
    each: '.su-card-container__attributes__primary > *, .s-item__detail--primary, .s-card__attribute-row',
    fields: { text: '', price: `${PRICE} | price` },
  },
  bids: '.s-item__bids, .s-item__bidCount | number',
  timeLeft: '.s-card__time-left, .s-item__time-left',
  seller: '.s-item__seller-info-text, .su-card-container__attributes__secondary > :contains("%")',
  asides: { each: '.su-card-container__attributes__secondary > *, .s-item__listingDate', value: '' },
  spans: { each: '.su-item-card span', value: '' },
});

export type Card = ReturnType<typeof readCard>;

export function cardId(card: Card): string | null {
  return card.link ? listingId(new URL(card.link)) : null;
}

export function fromCard(card: Card, page: Page): ListingDraft {
  const id = cardId(card);
  const rows = card.rows.flatMap(({ text }) => text ?? []);
  // The mid-2026 cards are bare spans, and one fact can be split over two.
  const pairs = card.spans
    .slice(1)
    .flatMap((span, index) => (/^\+/.test(card.spans[index] ?? '') ? `${card.spans[index]} ${span}` : []));
  const details = detailsOf([...rows, ...card.spans, ...pairs], card, page);
  const captionDate = isSoldSearch(page.url) ? parseDate(card.caption ?? '') : null;
  const soldAt =
    captionDate ?? soldDate([card.caption ?? '', ...card.spans.filter((span) => !card.title?.includes(span))]);
  const isAuction = details.listingType === 'auction';
  const buyNow =
    isAuction && !soldAt ? (card.rows.filter((row) => row.price)[1]?.price ?? priceBeforeBuyNow(card)) : null;
  // An accepted offer strikes the asking price through, in any language.
  const offerAccepted = card.isPriceStruck || rows.some((row) => WORDING.offerAccepted.test(row));
  return {
    ...details,
    id,
    url: id && listingUrl(id, page.url),
    title: titleOf(card),
    imageUrl: card.imageUrl,
    buyNowPrice: buyNow?.currency === card.price?.currency ? buyNow?.amount : null,
    endsAt: isAuction && !soldAt ? endOf(card.timeLeft ?? countdownIn(card.spans), page.now) : null,
    soldAt,
    listedAt: soldAt || isSoldSearch(page.url) ? null : listedAtIn(card.asides, page.url, page.now),
    inStock: !soldAt && !isSoldSearch(page.url) && page.url.searchParams.get('LH_Complete') !== '1',
    bestOfferAccepted: soldAt ? offerAccepted : null,
    condition: card.condition?.split(/ ?[·|] ?/)[0] || null,
    seller: /^(?:[\p{L} ]+: )?([\w.*-]+)[ (]/u.exec(card.seller ?? '')?.[1],
  };
}

export function fromSalvagedCard({ id, title, imageUrl, prices, lines }: SalvagedCard, page: Page): ListingDraft {
  const soldAt = soldDate(lines);
  const details = detailsOf(lines, { price: prices[0] ?? null }, page);
  return {
    ...details,
    id,
    url: listingUrl(id, page.url),
    title,
    imageUrl,
    endsAt: details.listingType === 'auction' && !soldAt ? endOf(countdownIn(lines), page.now) : null,
    soldAt,
    listedAt: soldAt || isSoldSearch(page.url) ? null : listedAtIn(lines, page.url, page.now),
    inStock: !soldAt && !isSoldSearch(page.url),
    bestOfferAccepted: lines.some((line) => WORDING.offerAccepted.test(line)) || null,
  };
}

function detailsOf(
  rows: string[],
  { price, bids = null, timeLeft }: Pick<Card, 'price'> & Partial<Card>,
  page: Page,
): ListingDraft {
  const bidsCount = bids ?? bidsIn(rows);
  // Where the word for bids is unknown, the search or a countdown still shows that the price is only a bid.
  const isAuction =
    bidsCount !== null ||
    page.url.searchParams.get('LH_Auction') === '1' ||
    (Boolean(timeLeft) && !rows.some((row) => WORDING.buyNow.test(row)));
  return {
    site: 'ebay',
    price: price?.amount,
    currency: price?.currency,
    shippingPrice: shippingIn(rows, price, { currency: currencyAt(page.url) }),
    listingType: isAuction ? 'auction' : 'fixed',
    bidsCount,
  };
}

function priceBeforeBuyNow({ spans, price }: Card): Price | null {
  const before = parseLonePrice(spans[spans.findIndex((span) => WORDING.buyNow.test(span)) - 1] ?? '', {
    currency: price?.currency ?? undefined,
  });
  return before && price && before.amount > price.amount ? before : null;
}

/** The caption also carries badges, and "480 sold" is a counter, so a sale needs both the word and a date. */
function soldDate(texts: string[]): string | null {
  const dates = texts.filter((text) => text.length < 48 && WORDING.sold.test(text)).map(parseDate);
  return dates.find(Boolean) ?? null;
}

function countdownIn(texts: string[]): string | null {
  return texts.find((text) => /^\D{0,12}(\d+ ?(d|h|m|s|T|Std|Min|min|j|g)\b ?){1,2}\D{0,12}$/.test(text)) ?? null;
}

/** The countdown is rounded down, so this is never later than the real end. */
function endOf(timeLeft: string | null, now: Date): string | null {
  const remaining = parseDuration(timeLeft ?? '');
  return remaining === null ? null : after(now, remaining).toISOString();
}

/** Searches for vehicle parts add "(For: ...)" to the title, but not to the picture's text. */
function titleOf({ title: shown, imageAlt, spans }: Card): string | null {
  const badge = spans.find((span) => WORDING.newBadge.exec(span)?.[0] === span && shown?.startsWith(span));
  const title = shown?.slice(badge?.length).trim() ?? null;
  const isExtended =
    title && imageAlt && title.startsWith(imageAlt) && /^ ?\(.+:.+\)$/.test(title.slice(imageAlt.length));
  return isExtended ? imageAlt : title;
}
