import { compileFields } from '../../src/extract/fields.js';
import { findProduct, isAvailable, type JsonLdProduct } from '../../src/extract/json-ld.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, type Reading, unreadable } from '../../src/model/reading.js';
import { after } from '../../src/model/time.js';
import { parseDate, parseDuration } from '../../src/text/dates.js';
import { webUrl } from '../../src/text/url.js';
import { shippingCost } from './terms.js';
import { asVariation, currencyAt, listingId, listingUrl } from './urls.js';
import { WORDING } from './wording.js';

/** Today's layout first, then that of 2020. */
const readItemFields = compileFields({
  title: ['h1.x-item-title__mainTitle > span', 'h1.x-item-title__mainTitle', '#itemTitle | drop:.g-hdn'],
  bid: ['.x-bid-price .x-price-primary | price', '#prcIsum_bidPrice | price'],
  price: ['.x-price-primary:not(.x-bid-price *) | price', '#prcIsum, #mm-saleDscPrc | price'],
  bidsCount: ['.x-bid-count | number', '#qty-test | number'],
  timeLeft: ['.x-end-time .ux-timer__text', '.x-end-time', '#vi-cdown_timeLeft'],
  shipping: [
    '.ux-labels-values--shipping .ux-labels-values__values .ux-textspans',
    '.ux-labels-values--shipping | drop:.ux-labels-values__labels',
    '#fshippingCost',
  ],
  condition: ['.x-item-condition-text .ux-textspans', '.x-item-condition-text | drop:.clipped', '#vi-itm-cond'],
  seller: ['.x-sellercard-atf__info__about-seller .ux-textspans', '.mbg-nw'],
  imageUrl: ['meta[property="og:image"]@content | url', '#icImg@src | url'],
  banners: {
    each: '.d-statusmessage, .d-top-panel-message, .ux-message, [class*="statusMessage"], .page-notice, .msgTextAlign',
    value: '',
  },
  availability: '.x-quantity__availability, .d-quantity__availability, #qtySubTxt',
  featuredLink: 'a[href*="/itm/"]@href | url',
});

const readLines = compileFields({ lines: { each: 'p, span, div:not(:has(div))' } });

export function readItem(page: Page): Reading {
  const hints = { currency: currencyAt(page.url) };
  const item = readItemFields(page.document, page.context(hints));
  const product = findProduct(page);
  const offer = offerFor(product, page.url, item.featuredLink);
  const id = listingId(page.url) ?? idOfOffer(offer?.url) ?? idOfOffer(item.featuredLink);
  const status = listingStatus(page.text);

  // JSON-LD holds a foreign listing's converted price, which moves with the exchange rate.
  const shown = item.bid ?? item.price;
  const price = shown ?? (offer?.price ? { amount: offer.price, currency: offer.currency } : null);
  if (!price) return unreadable('sent a listing page with no price');

  const dated = WORDING.endedOn.test(page.text) ? readLines(page.document, page.context()).lines : [];
  item.banners.push(
    ...dated.filter((line) => line.length < 200 && (WORDING.endedOn.exec(line)?.index ?? 99) <= 'This '.length),
  );
  const soldBanner = item.banners.find((banner) => WORDING.endedSold.test(banner));
  const hasEnded = status.hasEnded || !!soldBanner || item.banners.some((banner) => WORDING.ended.test(banner));
  const isSoldOut = [...item.banners, item.availability ?? ''].some((text) => WORDING.outOfStock.test(text));
  const isAuction = item.bid !== null || item.bidsCount !== null || !!status.bidsCount;
  const remaining = parseDuration(item.timeLeft ?? '');
  const countedEnd = remaining === null || hasEnded ? null : after(page.now, remaining).toISOString();
  const offerShipping = offer?.currency === price.currency ? offer.shipping : null;
  const listings = toListings([
    {
      site: 'ebay',
      id,
      url: id && listingUrl(id, page.url),
      title: item.title ?? product?.title,
      imageUrl: product?.imageUrl ?? item.imageUrl,
      price: price.amount,
      currency: price.currency,
      buyNowPrice: item.bid && item.price?.currency === price.currency ? item.price.amount : null,
      shippingPrice: item.shipping ? shippingCost(item.shipping, price, hints) : offerShipping,
      listingType: isAuction ? 'auction' : shown && 'fixed',
      bidsCount: isAuction ? (item.bidsCount ?? status.bidsCount) : null,
      endsAt: isAuction ? (status.endsAt ?? countedEnd) : null,
      soldAt: soldBanner ? (parseDate(soldBanner) ?? status.endsAt) : null,
      inStock: !hasEnded && !isSoldOut && (isAvailable(offer?.availability) ?? true),
      condition: item.condition,
      seller: item.seller,
      rating: product?.rating,
    },
  ]);
  return found(
    listings.map((listing) => asVariation(listing, page.url)),
    shown ? {} : { degraded: true },
  );
}

function idOfOffer(address: string | null | undefined): string | null {
  const url = webUrl(address);
  return url && (url.searchParams.get('iid') ?? listingId(url));
}

/** A catalogue page lists several sellers' offers and features one of them. */
function offerFor(product: JsonLdProduct | null, url: URL, featuredLink: string | null) {
  const wanted = listingId(url) ?? idOfOffer(featuredLink);
  return product?.offers.find((offer) => idOfOffer(offer.url) === wanted) ?? product?.offers[0];
}

/** From the inline SEMANTIC_DATA object, which is the only place with an exact end time. */
function listingStatus(html: string): { hasEnded: boolean; endsAt: string | null; bidsCount: number | null } {
  const start = html.indexOf('SEMANTIC_DATA');
  const data = start < 0 ? '' : html.slice(start, start + 4000);
  const end = Date.parse(/"endDate":[^\d]{0,40}(\d{4}-[\d\-T:.+Z]+)/.exec(data)?.[1] ?? '');
  const bids = /"bidCount":\s*"?(\d+)/.exec(data)?.[1];
  return {
    hasEnded: /"listingStatus":\s*"ENDED"/.test(data),
    endsAt: Number.isNaN(end) ? null : new Date(end).toISOString(),
    bidsCount: bids ? Number(bids) : null,
  };
}
