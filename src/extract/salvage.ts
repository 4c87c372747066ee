import { selectAll, selectOne } from 'css-select';
import { type AnyNode, type Element, isTag, isText, type ParentNode } from 'domhandler';
import { type Price, parseLonePrice } from '../text/price.js';
import { webUrl } from '../text/url.js';
import type { ReadContext } from './context.js';
import { textOf, tidy } from './dom.js';

/** A result found by its link alone, for when a redesign has changed every class name. */
export interface SalvagedCard {
  id: string;
  element: Element;
  title: string | null;
  imageUrl: string | null;
  /** Every stand-alone price, in page order. */
  prices: Price[];
  /** The card's pieces of text, without the title. */
  lines: string[];
}

const MIXED = Symbol('several listings');
const MAX_PRICE_LENGTH = 48;

const isStruck = ({ name, attribs }: Element): boolean =>
  /^(del|s|strike)$/.test(name) || /line-through/.test(attribs.style ?? '');

/**
 * A card is the largest element that links to one listing only. The results are the largest
 * family of sibling cards, which leaves out carousels, adverts and placeholders.
 */
export function salvageCards(root: AnyNode, idOf: (url: URL) => string | null, context: ReadContext): SalvagedCard[] {
  const links = selectAll<AnyNode, Element>('a[href]', root).flatMap((link) => {
    const url = webUrl(link.attribs.href, context.url);
    const id = url && idOf(url);
    return id ? [{ id, link }] : [];
  });
  const owners = new Map<ParentNode, string | typeof MIXED>();
  for (const { id, link } of links) {
    for (let node: ParentNode | null = link; node; node = node.parent) {
      owners.set(node, (owners.get(node) ?? id) === id ? id : MIXED);
    }
  }
  const linksByCard = new Map<Element, { id: string; links: Element[] }>();
  for (const { id, link } of links) {
    const element = cardAround(link, (node) => owners.get(node) === id);
    linksByCard.set(element, { id, links: [...(linksByCard.get(element)?.links ?? []), link] });
  }
  const families = new Map<ParentNode | null, SalvagedCard[]>();
  for (const [element, card] of linksByCard) {
    const family = families.get(element.parent) ?? [];
    families.set(element.parent, family);
    family.push(readCard(card.id, element, card.links, context));
  }
  const priced = (cards: SalvagedCard[]): number => cards.filter((card) => card.prices.length > 0).length;
  return [...families.values()].reduce((best, family) => (priced(family) > priced(best) ? family : best), []);
}

function cardAround(link: Element, isOwn: (node: ParentNode) => boolean): Element {
  let card = link;
  // A lone result owns the whole page, so a list or the page's main part also ends the climb.
  while (card.parent && isTag(card.parent) && isOwn(card.parent) && !/^(ul|ol|main|body)$/.test(card.parent.name)) {
    card = card.parent;
  }
  return card;
}

function readCard(id: string, element: Element, links: Element[], context: ReadContext): SalvagedCard {
  const image = selectOne<AnyNode, Element>('img[alt]:not([alt=""])', links);
  const linkTexts = links.flatMap(linesOf).sort((a, b) => b.length - a.length);
  const title = tidy(image?.attribs.alt ?? links.find((link) => link.attribs.title)?.attribs.title ?? '');
  const named = title || (linkTexts[0] ?? null);
  return {
    id,
    element,
    title: named,
    imageUrl: webUrl(image?.attribs.src, context.url)?.href ?? null,
    prices: pricesIn(element, context),
    lines: linesOf(element).filter((line) => line !== named),
  };
}

function linesOf(node: AnyNode): string[] {
  if (isText(node)) return [tidy(node.data)].filter(Boolean);
  return isTag(node) && !/^(script|style|svg)$/.test(node.name) ? node.children.flatMap(linesOf) : [];
}

/** Outermost first, because a price is often split over spans: "¥" and "4,600", or "$19" and ".99". */
function pricesIn(node: AnyNode, context: ReadContext): Price[] {
  if (isTag(node) && isStruck(node)) return [];
  const text = linesOf(node).length > 0 ? tidy(textOf(node, isStruck)) : '';
  const price = text.length <= MAX_PRICE_LENGTH ? parseLonePrice(text, context.hints) : null;
  // Cents set in a span of their own, with no mark before them, would multiply the price by a hundred.
  if (price) return /\d\n\d\d(?!\d)/.test(linesOf(node).join('\n')) ? [] : [price];
  return isTag(node) ? node.children.flatMap((child) => pricesIn(child, context)) : [];
}
