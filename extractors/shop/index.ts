import type { Page } from '../../src/extract/page.js';
import { blocked, empty, gone, needsBrowser, type Reading, unreadable } from '../../src/model/reading.js';
import type { Extractor, ReadOptions } from '../extractor.js';
import { explainFailure } from '../read.js';
import { isListAddress, isProductAddress, isSearchAddress, offerId } from './list/address.js';
import { selectorsOf } from './list/draft.js';
import { nextPageOf } from './list/next-page.js';
import { findResults, readList } from './list/read.js';
import { Outline } from './outline.js';
import { holdsOnlyPrice, isProductPage } from './page-kind.js';
import { productId, readProduct } from './product/read.js';
import { productAddress } from './product/variant.js';
import { WORDS } from './wording.js';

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
  const mayBeOne = isExpected || isListAddress(page.url);
  const isUnvouched = product.reading.outcome === 'ok' && !product.isDescribed && !isProductAddress(page.url);
  const found = findResults(page, outline, product.amounts, mayBeOne || isUnvouched);
  const cards = mayBeOne || found.length > 1 ? found : found.filter((card) => holdsOnlyPrice(card, outline, product));
  if (isProductPage(page.url, outline, product, cards))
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
    product.amounts.every(({ role }) => role !== 'price')
  )
    return blocked('wants a sign-in for this page', 'sign-in');
  if (!isExpected && !isSearchAddress(page.url) && cards.length < 3) return product.reading;
  if (/<script[^<>]+src=/i.test(page.text) && cards.length === 0) return needsBrowser();
  return list.hasFailed ? unreadable('says that its search failed') : unreadable();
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
