import type { Element } from 'domhandler';
import { isHidden, lineage, type Outline } from '../outline.js';
import { NAMES, WORDS } from '../wording.js';
import { shapeOf } from './address.js';
import type { OfferCard } from './cards.js';
import { LIST_NAMES, LIST_WORDS } from './wording.js';

/** In pieces of text, how far before its first card a heading can stand. */
const HEADING_REACH = 5;
const FAULT_REACH = 2;

/** A page repeats the search's own words in quotes. */
const withoutQuoted = (text: string): string => text.replace(/["“„«「][^"“”»」]*["“”»」]/g, '');

/** Tells a page's results from its other offers: recommendations, menus, the cart, and filler. */
export class ResultPicker {
  /** What holds the page's heading is the page itself, whatever it is called. */
  private readonly main: Set<Element>;
  private readonly headed: Set<Element>;

  constructor(private readonly outline: Outline) {
    const headings = outline.elements.filter(({ name }) => name === 'h1');
    const [heading] = headings;
    this.headed = new Set(headings.flatMap((one) => lineage(one)));
    this.main = new Set(heading ? lineage(heading) : []);
  }

  /** The largest family, with any other that has links of the same shape and stands close to it. */
  among(families: readonly OfferCard[][]): OfferCard[] {
    // A filter's counts are numbers too.
    const hasSigns = families.some((family) =>
      family.some(({ amounts }) => amounts.some(({ form }) => form !== 'bare number')),
    );
    const isPriced = ({ amounts }: OfferCard): boolean =>
      amounts.some(({ form }) => !hasSigns || form !== 'bare number');
    const sizeOf = (cards: readonly OfferCard[]): number =>
      new Set(cards.filter(isPriced).map(({ links }) => links[0].id)).size;
    // Some themes give every card a top heading. A box that alone has one is the page's own product.
    const holdsHeading = (family: readonly OfferCard[]): boolean =>
      family.filter(({ element }) => this.headed.has(element)).length === 1;
    const [largest, ...others] = families
      .filter((family) => !holdsHeading(family))
      .map((family) => this.withoutFiller(family.filter(({ element }) => !this.isBeside(element))))
      .filter((family) => sizeOf(family) > 0)
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    if (!largest?.[0]) return [];
    const [shapes, around] = [
      new Set(largest.map(({ links }) => shapeOf(links[0].url))),
      lineage(largest[0].element, 4).slice(1),
    ];
    const isOfList = ({ element, links }: OfferCard): boolean =>
      shapes.has(shapeOf(links[0].url)) &&
      lineage(element, 4).some((outer) => around.includes(outer) && !/^(body|html|main)$/.test(outer.name));
    const cards = [...largest, ...others.flat().filter(isOfList)];
    const elements = new Set(cards.map(({ element }) => element));
    const pricedShapes = new Set(
      cards.filter(({ amounts }) => amounts.length > 0).map(({ links }) => shapeOf(links[0].url)),
    );
    return cards
      .filter(
        ({ element, links }) =>
          pricedShapes.has(shapeOf(links[0].url)) &&
          !lineage(element)
            .slice(1)
            .some((outer) => elements.has(outer)),
      )
      .sort((a, b) => this.startOf(a) - this.startOf(b));
  }

  /** Where the page says that nothing matches, among its pieces of text. Null if it does not. */
  noResultsAt(): number | null {
    const at = this.outline.pieces.findIndex(({ text, element }, index) => {
      const whole = /^\D{0,24}\b0$/.test(text) ? `${text} ${this.outline.pieces[index + 1]?.text}` : text;
      return (
        text.length < 200 &&
        LIST_WORDS.noResults.test(whole) &&
        !/cart|basket|\bbag\b|warenkorb|panier|carrito|カート/i.test(whole) &&
        this.isSaid(element)
      );
    });
    return at < 0 ? null : at;
  }

  /** Whether the text around that piece says that the search failed. */
  saysFaultAt(at: number): boolean {
    return this.outline.pieces
      .slice(Math.max(0, at - FAULT_REACH), at + FAULT_REACH + 1)
      .some(({ text, element }) => LIST_WORDS.fault.test(withoutQuoted(text)) && this.isSaid(element));
  }

  /** It is shown, and is the page's own word and not a filter's or the cart's. */
  private isSaid(element: Element): boolean {
    return lineage(element).every((outer) => {
      const name = this.outline.nameOf(outer);
      return (
        !isHidden(outer) &&
        outer.attribs['aria-hidden'] !== 'true' &&
        (this.main.has(outer) ||
          !(
            /^(footer|label|option|a|button)$/.test(outer.name) ||
            NAMES.hidden.test(name) ||
            LIST_NAMES.beside.test(name) ||
            /\b(?:cart|basket|bag|wishlist|compare|reviews?)\b/.test(name) ||
            (LIST_NAMES.filter.test(name) && this.outline.size(outer) < 12)
          ))
      );
    });
  }

  holdsHeading(element: Element): boolean {
    return this.main.has(element);
  }

  startOf({ element }: OfferCard): number {
    return this.outline.span(element)[0];
  }

  isBeside(element: Element): boolean {
    return lineage(element).some((outer, depth) => {
      if (this.main.has(outer) || /^(body|html|main)$/.test(outer.name)) return false;
      const name = this.outline.nameOf(outer);
      return (
        isHidden(outer) ||
        /^(header|footer|aside|dialog)$/.test(outer.name) ||
        (depth > 0 && (NAMES.otherProducts.test(name) || LIST_NAMES.beside.test(name))) ||
        (depth < 4 && LIST_NAMES.slider.test(name) && depth > 0)
      );
    });
  }

  /** A heading such as "You may also like" covers the cards from there to the next heading. */
  withoutFiller(cards: readonly OfferCard[]): OfferCard[] {
    let [isFiller, end] = [false, 0];
    return cards.filter((card) => {
      const start = this.startOf(card);
      const gap = this.outline.pieces.slice(Math.max(end, start - HEADING_REACH), start);
      const heading = gap.findLast(({ element }) =>
        lineage(element, 2).some(
          (outer) => /^h[1-6]$/.test(outer.name) || /\b(?:title|heading|headline)\b/.test(this.outline.nameOf(outer)),
        ),
      );
      const isTop = heading && lineage(heading.element, 2).some(({ name }) => name === 'h1');
      if (heading)
        isFiller =
          !isTop &&
          (WORDS.others.test(heading.text) || LIST_WORDS.filler.test(heading.text)) &&
          !LIST_WORDS.notOverOffers.test(heading.text.slice(0, 24));
      else if (start - end > HEADING_REACH) isFiller = false;
      end = this.outline.span(card.element)[1];
      return !isFiller;
    });
  }
}
