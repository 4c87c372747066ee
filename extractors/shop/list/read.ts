import { selectAll } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { innerHtml, parseDocument, textOf } from '../../../src/extract/dom.js';
import { parseJson } from '../../../src/extract/json.js';
import { toListings } from '../../../src/extract/listings.js';
import type { Page } from '../../../src/extract/page.js';
import type { Listing } from '../../../src/model/listing.js';
import { amountsIn } from '../amounts.js';
import { Outline } from '../outline.js';
import { type CastAmount, withRoles } from '../roles.js';
import { isSearchAddress } from './address.js';
import { CardFinder, type OfferCard } from './cards.js';
import { type DataList, dataLists } from './data.js';
import { type ListOffer, readOffer } from './offer.js';
import { ResultPicker } from './results.js';

/** With this many offers for each card, the data has rows that the page has not drawn yet. */
const UNDRAWN = 1.5;

/** A page read as a list. */
export interface ListReading {
  listings: Listing[];
  cards: OfferCard[];
  /** It says that nothing matches, before any card. */
  isEmpty: boolean;
  /** It has no results because its search failed. */
  hasFailed: boolean;
}

/** The cards that are the page's results, without reading them yet. */
export function findResults(
  page: Page,
  outline: Outline,
  amounts: readonly CastAmount[],
  mayBeOne: boolean,
): OfferCard[] {
  const [finder, picker] = [new CardFinder(outline, amounts, page.baseUrl, page.url), new ResultPicker(outline)];
  const cards = picker.among(finder.families());
  if (cards.length > 0 || !mayBeOne) return cards;
  return picker
    .withoutFiller(finder.loners().filter(({ element }) => !picker.isBeside(element) && !picker.holdsHeading(element)))
    .slice(0, 1);
}

export function readList(page: Page, outline: Outline, cards: OfferCard[], currency: string | undefined): ListReading {
  const picker = new ResultPicker(outline);
  const noResultsAt = picker.noResultsAt();
  if (noResultsAt !== null && cards.every((card) => picker.startOf(card) > noResultsAt)) {
    const hasFailed = picker.saysFaultAt(noResultsAt);
    return { listings: [], cards: [], isEmpty: !hasFailed, hasFailed };
  }
  const shown =
    cards.length > 0 ? cards.map((card) => readOffer(card, outline, page.baseUrl)) : inTemplates(page, currency);
  const ids = new Set(shown.map(({ id }) => id));
  const coversCards = (list: DataList): boolean =>
    ids.size > 0 && list.offers.filter(({ id }) => ids.has(id)).length >= ids.size;
  const offers = withData(
    shown,
    dataLists(page, currency ?? cards.flatMap(({ amounts }) => amounts)[0]?.price.currency ?? undefined, coversCards),
  );
  const priced = offers.filter((offer) => offer.price !== null && offer.currency !== null);
  const seller = page.url.hostname.replace(/^www\./, '');
  const listings =
    priced.length * 5 < offers.length
      ? []
      : toListings(
          offers.map((offer) => ({ ...offer, site: 'shop', seller, currency: offer.currency ?? priced[0]?.currency })),
        );
  return { listings, cards, isEmpty: false, hasFailed: false };
}

/** Some themes send their cards as text for a script to put in place, or for browsers with no scripts. */
function inTemplates(page: Page, currency: string | undefined): ListOffer[] {
  const texts = selectAll<AnyNode, Element>('script[type*="template"], noscript', page.document).map((holder) =>
    holder.name === 'script' ? textOf(holder) : innerHtml(holder),
  );
  const html = texts
    .map((text) => (text.trimStart().startsWith('"') ? String(parseJson(text) ?? '') : text))
    .filter((text) => text.includes('href') && !text.includes('{{'));
  if (html.length === 0) return [];
  const outline = new Outline(parseDocument(html.map((part) => `<div>${part}</div>`).join('')));
  const amounts = withRoles(amountsIn(outline, { currency }), outline, null);
  return findResults(page, outline, amounts, isSearchAddress(page.url)).map((card) =>
    readOffer(card, outline, page.baseUrl),
  );
}

/** What a shopper sees counts first. The data fills its gaps, and stands alone only where there are no cards. */
function withData(shown: readonly ListOffer[], lists: readonly DataList[]): ListOffer[] {
  const byId = new Map(shown.toReversed().map((offer) => [offer.id, offer]));
  const overlapOf = ({ offers }: DataList): number => offers.filter(({ id }) => byId.has(id)).length;
  const [best] = lists.toSorted(
    (a, b) =>
      overlapOf(b) - overlapOf(a) || Number(a.mayBeCents) - Number(b.mayBeCents) || b.offers.length - a.offers.length,
  );
  if (!best) return [...shown];
  if (shown.length === 0) return best.mayBeCents || best.offers.length < 2 ? [] : best.offers;
  const pairs = best.offers.flatMap(({ id, price }) =>
    price && byId.get(id)?.amounts?.length ? [{ price, seen: byId.get(id)?.amounts ?? [] }] : [],
  );
  const agrees = (factor: number): boolean =>
    pairs.filter(({ price, seen }) => isAmong(price / factor, seen)).length * 2 >= Math.max(pairs.length, 1);
  const scale = pairs.length === 0 && !best.mayBeCents ? 1 : [1, 100].find(agrees);
  const stated = new Map(
    best.offers.map((offer) => [offer.id, { ...offer, price: scale && offer.price ? offer.price / scale : null }]),
  );
  const filled = shown.map((offer): ListOffer => {
    const data = stated.get(offer.id);
    if (!data) return offer;
    return {
      ...offer,
      title: data.title && !offer.title?.toLowerCase().includes(data.title.toLowerCase()) ? data.title : offer.title,
      // An amount that the card shows as an instalment or a former price is no better for being in the data.
      price: offer.price ?? (data.price && !isAmong(data.price, offer.amounts ?? []) ? data.price : null),
      currency: offer.currency ?? data.currency,
      imageUrl: offer.imageUrl ?? data.imageUrl,
      inStock: offer.inStock ?? data.inStock,
    };
  });
  const hasUndrawn = scale !== undefined && overlapOf(best) * 2 >= byId.size && stated.size >= byId.size * UNDRAWN;
  return hasUndrawn ? [...filled, ...stated.values()] : filled;
}

const isAmong = (amount: number, others: readonly number[]): boolean =>
  others.some((other) => Math.abs(amount - other) < 0.011);
