import { SOLD_OUT } from '../../src/text/stock-words.js';
import { isListAddress, isProductAddress } from './list/address.js';
import type { OfferCard } from './list/cards.js';
import type { Outline } from './outline.js';
import type { ProductReading } from './product/read.js';

/** In pieces of text, how far from its title a product's price and button stand, unless its data vouches for it. */
const OWN_REACH = 80;

/** A product has data, a price or a button of its own by its title. A list has those only in its cards. */
export function isProductPage(
  url: URL,
  outline: Outline,
  product: ProductReading,
  cards: readonly OfferCard[],
): boolean {
  const { title, buyButton } = product.landmarks;
  const spans = cards.map(({ element }) => outline.span(element));
  const isInCard = (at: number): boolean => spans.some(([from, to]) => at >= from && at < to);
  const titleAt = title ? outline.span(title)[0] : null;
  if (titleAt !== null && isInCard(titleAt) && (cards.length > 1 || title?.name !== 'h1')) return false;

  const isOwn = (at: number): boolean =>
    !isInCard(at) &&
    (product.isDescribed || Math.abs(at - (titleAt ?? at)) < OWN_REACH) &&
    !spans.some(([from]) => from > (titleAt ?? 0) && from < at);
  const hasPrice = product.shownAt.some(isOwn);
  const hasButton = buyButton !== null && isOwn(outline.span(buyButton)[0]);
  const isDescribed = product.isDescribed && (hasPrice || hasButton || !isDataOfCards(url, outline, product, cards));
  if (isListAddress(url)) return hasPrice && hasButton && (isDescribed || cards.length === 0);
  if (isDescribed || (hasPrice && (hasButton || title?.name === 'h1'))) return true;
  if (isProductAddress(url)) return hasButton || product.isSoldOut;
  const byTitle = titleAt === null ? [] : outline.pieces.slice(titleAt, titleAt + 4);
  return (
    product.isSoldOut &&
    (cards.length < 3 || byTitle.some(({ text }, offset) => SOLD_OUT.test(text) && isOwn((titleAt ?? 0) + offset)))
  );
}

/** A list can carry the data of its rows. At a product's address, one equal price is no sign of that. */
function isDataOfCards(url: URL, outline: Outline, product: ProductReading, cards: readonly OfferCard[]): boolean {
  const amounts = new Set(isProductAddress(url) ? [] : [...product.statedAmounts, product.reading.listings[0]?.price]);
  return cards.some(
    (card) =>
      card.amounts.some(({ price }) => amounts.has(price.amount)) ||
      product.describedNames.some((name) => outline.textOf(card.element).includes(name)),
  );
}

/** A category with one offer: the page's price stands only in a card that leads to a product's page. */
export function holdsOnlyPrice(
  { element, links }: OfferCard,
  outline: Outline,
  { amounts, reading }: ProductReading,
): boolean {
  const [start, end] = outline.span(element);
  const places = amounts.filter(({ price }) => price.amount === reading.listings[0]?.price);
  return isProductAddress(links[0].url) && places.length > 0 && places.every(({ from }) => from >= start && from < end);
}
