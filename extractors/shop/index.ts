import type { Page } from '../../src/extract/page.js';
import { blocked, empty, gone, needsBrowser, type Reading, unreadable } from '../../src/model/reading.js';
import type { Extractor, ReadOptions } from '../extractor.js';
import { explainFailure } from '../read.js';
import { isListAddress, isProductAddress, isSearchAddress, offerId } from './list/address.js';
import type { OfferCard } from './list/cards.js';
import { selectorsOf } from './list/draft.js';
import { nextPageOf } from './list/next-page.js';
import { findResults, readList } from './list/read.js';
import { Outline } from './outline.js';
import { type ProductReading, productId, readProduct } from './product/read.js';
import { productAddress } from './product/variant.js';
import { WORDS } from './wording.js';

/** In pieces of text, how far after its title a product's price and button stand. */
const OWN_REACH = 80;
/** A sign-in wall has little else on it. */
const MOST_ON_A_WALL = 40;

/** Any page that no other extractor claims: a product, a search or a category. It has no rule for any one host. */
export const shop: Extractor = {
  site: 'shop',
  label: 'Shop',
  searches: [],
  marketplaces: [],
  owns: () => true,
  listingId: productId,
  searchUrl: ({ query }) => new URL(query),
  requests: (url) => [{ url: productAddress(url).href, browser: { block: ['image', 'media', 'font'] } }],

  read(page, options = {}) {
    const failure = explainFailure(page);
    if (!failure) return readShop(page, options);
    if (failure.outcome === 'blocked' || (page.status !== 404 && page.status !== 410)) return failure;
    // Some shops answer a search that finds nothing with a 404.
    const isList = options.isList || isSearchAddress(page.url);
    if (isList && readShop(page, { isList }).outcome === 'empty') return { ...empty(), list: { url: page.url.href } };
    return page.number > 1 ? empty() : options.isList ? failure : gone();
  },
};

function readShop(page: Page, { pick, isList }: ReadOptions): Reading {
  const outline = new Outline(page.document);
  const product = readProduct(page, outline, pick);
  if (pick || (isList === false && product.reading.outcome === 'ok' && product.isDescribed)) return product.reading;
  const isExpected = isList === true || page.number > 1;
  const cards = findResults(page, outline, product.amounts, isExpected || isListAddress(page.url));
  if (isProductPage(page, outline, product, cards))
    return isExpected ? asOnlyResult(product.reading, page) : product.reading;

  const list = readList(page, outline, cards, product.currency);
  if (list.isEmpty && (isExpected || isListAddress(page.url) || product.reading.outcome !== 'ok'))
    return { ...empty(), list: { url: page.url.href } };
  if (list.listings.length > 0) {
    const selectors = list.cards.length > 0 ? selectorsOf(list.cards, outline) : undefined;
    return { outcome: 'ok', listings: list.listings, list: { url: page.url.href, selectors }, next: nextPageOf(page) };
  }
  if (
    product.reading.outcome !== 'ok' &&
    outline.pieces.length < MOST_ON_A_WALL &&
    WORDS.signIn.test(outline.pieces.map(({ text }) => text).join(' ')) &&
    product.amounts.length === 0
  )
    return blocked('wants a sign-in for this page', 'sign-in');
  if (!isExpected && !isSearchAddress(page.url) && cards.length < 3) return product.reading;
  return /<script[^<>]+src=/i.test(page.text) && cards.length === 0 ? needsBrowser() : unreadable();
}

/** A product has data, a price or a button of its own by its title. A list has those only in its cards. */
function isProductPage(page: Page, outline: Outline, product: ProductReading, cards: readonly OfferCard[]): boolean {
  const { title, buyButton } = product.landmarks;
  const spans = cards.map(({ element }) => outline.span(element));
  const isInCard = (at: number): boolean => spans.some(([from, to]) => at >= from && at < to);
  const titleAt = title ? outline.span(title)[0] : null;
  if (titleAt !== null && isInCard(titleAt) && (cards.length > 1 || title?.name !== 'h1')) return false;
  const isOwn = (at: number): boolean =>
    !isInCard(at) &&
    Math.abs(at - (titleAt ?? at)) < OWN_REACH &&
    !spans.some(([from]) => from > (titleAt ?? 0) && from < at);
  const hasPrice = product.shownAt.some(isOwn);
  const hasButton = buyButton !== null && isOwn(outline.span(buyButton)[0]);
  const isPricedByCard =
    !hasPrice && cards.some(({ amounts }) => amounts.some(({ price }) => product.statedAmounts.includes(price.amount)));
  if (isListAddress(page.url)) return hasPrice && hasButton && (product.isDescribed || cards.length === 0);
  if (isProductAddress(page.url) && (product.isDescribed || hasButton || product.isSoldOut)) return true;
  return (
    (product.isDescribed && !isPricedByCard) ||
    (hasPrice && (hasButton || title?.name === 'h1')) ||
    (product.isSoldOut && cards.length < 3)
  );
}

/** A search with one result can lead straight to that product's page. */
function asOnlyResult(reading: Reading, { url }: Page): Reading {
  if (reading.outcome !== 'ok') return reading;
  if (!isProductAddress(url) && isListAddress(url))
    return unreadable('no longer shows a list of offers at this address');
  return {
    outcome: 'ok',
    list: { url: url.href },
    listings: reading.listings.map((listing) => ({ ...listing, id: offerId(url) })),
  };
}
