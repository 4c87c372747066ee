import { type Element, isTag } from 'domhandler';
import type { CardSelectors } from '../../../src/model/reading.js';
import type { Outline } from '../outline.js';
import type { OfferCard } from './cards.js';
import { priceOf, titlePieceOf } from './offer.js';

const classesOf = ({ attribs }: Element): string[] =>
  attribs.class?.split(/\s+/).filter((name) => /^[a-z_][\w-]*$/i.test(name)) ?? [];

/** The tag, with a class that most of these elements have. */
function selectorFor(elements: readonly Element[]): string {
  const [first] = elements;
  const shared =
    first &&
    classesOf(first).find(
      (name) => elements.filter((one) => classesOf(one).includes(name)).length * 5 >= elements.length * 4,
    );
  return `${first?.name ?? '*'}${shared ? `.${shared}` : ''}`;
}

export function selectorsOf(all: readonly OfferCard[], outline: Outline): CardSelectors {
  const cards = all.slice(0, 12);
  const within = (partOf: (card: OfferCard) => Element | undefined): string => {
    const parts = cards.flatMap((card) => partOf(card) ?? []);
    return parts[0] === cards[0]?.element ? '' : selectorFor(parts);
  };
  const parents = cards.flatMap(({ element: { parent } }) => (parent && isTag(parent) ? parent : []));
  const link = cards[0]?.links[0].element;
  return {
    each: `${parents.length > 0 ? `${selectorFor(parents)} > ` : ''}${selectorFor(cards.map(({ element }) => element))}`,
    title: within((card) => outline.pieces[titlePieceOf(card, outline) ?? -1]?.element) || '.',
    url: `${within(({ links }) => links[0].element)}@${['href', 'data-href', 'data-url'].find((name) => link?.attribs[name]) ?? 'href'}`,
    price: within(({ amounts }) => priceOf(amounts, outline)?.element) || '.',
  };
}
