import { type Element, isTag } from 'domhandler';
import { lineage, type Outline } from '../outline.js';
import type { CastAmount } from '../roles.js';
import { NAMES } from '../wording.js';
import { offerId, offerUrl, shapeOf } from './address.js';
import { LIST_NAMES, LIST_WORDS } from './wording.js';

/** In pieces of text. A larger box is a part of the page, and no offer. */
const MAX_CARD = 150;

export interface OfferLink {
  element: Element;
  url: URL;
  id: string;
  /** How much it looks like the link of the offer itself, and not of its brand or seller. */
  weight: number;
}

/** One of a page's like boxes, each of which stands for an offer. */
export interface OfferCard {
  element: Element;
  /** All that lead to the offer, the weightiest first. */
  links: [OfferLink, ...OfferLink[]];
  amounts: CastAmount[];
}

/** What an element holds, gathered from its children. */
interface Holding {
  /** The elements with an address. Most are in menus and filters, so they are read only when they are in a card. */
  anchors: Element[];
  amounts: CastAmount[];
  hasPicture: boolean;
  /** It holds two cards or more. */
  isList: boolean;
}

const addressOf = ({ name, attribs }: Element): string | undefined =>
  name === 'a' ? attribs.href : name === 'img' ? undefined : (attribs['data-href'] ?? attribs['data-url']);

const classesOf = ({ attribs }: Element): string[] => attribs.class?.split(/\s+/).filter(Boolean) ?? [];

/** For each of these siblings, its tag and the class that it shares with most of them. */
function kindsAmong(siblings: readonly Element[]): [Element, string][] {
  const kinds = siblings.map((element) =>
    classesOf(element).map((name) => `${element.name}.${name.replace(/\d+/g, '')}`),
  );
  const counts = new Map<string, number>();
  for (const kind of kinds.flatMap((own) => [...new Set(own)])) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return siblings.map((element, index) => [
    element,
    kinds[index]?.toSorted((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))[0] ?? element.name,
  ]);
}

/**
 * Finds the page's cards with no selector. A card has a price and a link, and stands beside others like it that link
 * elsewhere. Cards of one kind are a family, also when rows or adverts part them.
 */
export class CardFinder {
  private readonly holdings = new Map<Element, Holding>();
  private readonly cards = new Map<Element, OfferCard | null>();
  private readonly links = new Map<Element, OfferLink | null>();
  private readonly kinds = new Map<Element, string>();
  private readonly siblings: OfferCard[][] = [];

  constructor(
    private readonly outline: Outline,
    amounts: readonly CastAmount[],
    private readonly base: URL,
    private readonly page: URL,
  ) {
    const own = new Map<Element, CastAmount[]>();
    for (const amount of amounts) own.set(amount.element, [...(own.get(amount.element) ?? []), amount]);
    // Children come after their parent in the outline, so backwards they come first.
    for (const element of outline.elements.toReversed()) this.gather(element, own.get(element) ?? []);
  }

  /** Each in page order. */
  families(): OfferCard[][] {
    const byKind = new Map<string, Set<OfferCard>>();
    for (const group of this.siblings) {
      const kind = this.familyOf(group[0] as OfferCard);
      const family = byKind.get(kind) ?? new Set();
      byKind.set(kind, family);
      for (const card of group) family.add(card);
    }
    // A row's only card, and a card with no price, have no priced sibling to be found by.
    const taken = new Set([...byKind.values()].flatMap((family) => [...family].map(({ element }) => element)));
    const tags = new Set([...taken].map(({ name }) => name));
    const places = new Set([...byKind.keys()].map((kind) => kind.slice(0, kind.lastIndexOf(' '))));
    for (const element of this.outline.elements) {
      const isLikeOne = tags.has(element.name) && this.holdings.has(element) && places.has(this.placeOf(element));
      const card = isLikeOne && !taken.has(element) ? this.cardAt(element) : null;
      const family = card && byKind.get(this.familyOf(card));
      if (!card || !family || lineage(element).some((outer) => taken.has(outer))) continue;
      family.add(card);
      taken.add(element);
    }
    return [...byKind.values()].map((family) =>
      [...family].sort((a, b) => this.outline.span(a.element)[0] - this.outline.span(b.element)[0]),
    );
  }

  /** The smallest boxes with a price and a link that has a picture or a heading, for a search with one result. */
  loners(): OfferCard[] {
    const isCard = (element: Element): boolean => {
      const card = this.holdings.get(element)?.amounts.length ? this.cardAt(element) : null;
      if (!card?.amounts.some(({ role }) => role === 'price')) return false;
      return this.holdings.get(element)?.hasPicture === true || card.links[0].weight >= 2;
    };
    return this.outline.elements.flatMap((element) =>
      isCard(element) && !element.children.some((child) => isTag(child) && isCard(child))
        ? (this.cardAt(element) ?? [])
        : [],
    );
  }

  private kindOf(element: Element): string {
    if (!this.kinds.has(element))
      for (const [sibling, kind] of kindsAmong(element.parent?.children.filter(isTag) ?? []))
        this.kinds.set(sibling, kind);
    return this.kinds.get(element) ?? element.name;
  }

  private placeOf(element: Element): string {
    const parent = element.parent && isTag(element.parent) ? this.kindOf(element.parent) : '';
    return `${parent} ${this.kindOf(element)}`;
  }

  private familyOf({ element, links }: OfferCard): string {
    return `${this.placeOf(element)} ${links[0].url.host}`;
  }

  private gather(element: Element, amounts: CastAmount[]): void {
    const children = element.children.filter((child): child is Element => this.holdings.has(child as Element));
    const held = children.map((child) => this.holdings.get(child) as Holding);
    const hasPicture =
      /^(img|picture)$/.test(element.name) ||
      /background-image/.test(element.attribs.style ?? '') ||
      held.some((one) => one.hasPicture);
    const isList = this.findSiblings(children) || held.some((one) => one.isList);
    const isTooLarge = isList || this.outline.size(element) > MAX_CARD;
    const isAnchor = !isTooLarge && addressOf(element) !== undefined;
    if (!isAnchor && amounts.length === 0 && held.length === 0 && !hasPicture) return;
    this.holdings.set(element, {
      anchors: isTooLarge ? [] : [...(isAnchor ? [element] : []), ...held.flatMap(({ anchors }) => anchors)],
      amounts: isTooLarge ? [] : [...amounts, ...held.flatMap((one) => one.amounts)],
      hasPicture,
      isList,
    });
  }

  private findSiblings(children: readonly Element[]): boolean {
    if (children.length < 2) return false;
    const byKind = new Map<string, OfferCard[]>();
    for (const child of children) {
      const card = this.holdings.get(child)?.amounts.length ? this.cardAt(child) : null;
      if (card)
        byKind
          .set(this.kindOf(child), byKind.get(this.kindOf(child)) ?? [])
          .get(this.kindOf(child))
          ?.push(card);
    }
    const groups = [...byKind.values()].filter((cards) => {
      const shapes = new Set(cards.map(({ links }) => shapeOf(links[0].url)));
      return (
        new Set(cards.map(({ links }) => links[0].id)).size >= 2 &&
        (shapes.size < cards.length || cards.every(({ element }) => this.holdings.get(element)?.hasPicture))
      );
    });
    this.siblings.push(...groups);
    return groups.length > 0;
  }

  private cardAt(element: Element): OfferCard | null {
    if (!this.cards.has(element)) this.cards.set(element, this.readCard(element));
    return this.cards.get(element) ?? null;
  }

  private readCard(element: Element): OfferCard | null {
    const { anchors = [], amounts = [], hasPicture = false } = this.holdings.get(element) ?? {};
    const links = anchors.flatMap((anchor) => this.linkAt(anchor) ?? []);
    const weights = new Map<string, number>();
    for (const { id, weight } of links) weights.set(id, Math.min((weights.get(id) ?? 0) + weight, 6));
    const most = Math.max(...weights.values());
    const id = [...weights].find(([, weight]) => weight === most)?.[0];
    const [first, ...rest] = links.filter((link) => link.id === id).sort((a, b) => b.weight - a.weight);
    // A filter's "Under $50" has a link and an amount, and nothing that names a thing.
    if (!first || (most < 1 && !(hasPicture && this.outline.size(element) > 1))) return null;
    return { element, links: [first, ...rest], amounts: amounts.toSorted((a, b) => a.from - b.from) };
  }

  private linkAt(element: Element): OfferLink | null {
    if (!this.links.has(element)) this.links.set(element, this.readLink(element));
    return this.links.get(element) ?? null;
  }

  private readLink(element: Element): OfferLink | null {
    const url = offerUrl(addressOf(element), this.base, this.page);
    if (!url) return null;
    const hasPicture = this.holdings.get(element)?.hasPicture ?? false;
    const [from, to] = this.outline.span(element);
    const pieces = this.outline.pieces.slice(from, to);
    const isNaming = pieces.some(
      ({ text }) =>
        /\p{L}{2}/u.test(text) && !/\p{Sc}/u.test(text.length < 24 ? text : '') && !LIST_WORDS.badge.test(text),
    );
    const isTitle = [...lineage(element, 3), ...pieces.map((piece) => piece.element)].some(
      (one) =>
        /^h[1-6]$/.test(one.name) ||
        (LIST_NAMES.title.test(this.outline.nameOf(one)) && !LIST_NAMES.notTitle.test(this.outline.nameOf(one))),
    );
    const isAside = lineage(element, 2).some(
      (one) => NAMES.variants.test(this.outline.nameOf(one)) || LIST_NAMES.notTitle.test(this.outline.nameOf(one)),
    );
    const length = Math.min(pieces.reduce((sum, { text }) => sum + text.length, 0) / 60, 1);
    // An empty link is often stretched over its whole card, with only a word for screen readers.
    const isStretched =
      !isNaming &&
      !hasPicture &&
      (pieces.some(({ text }) => /details/i.test(text)) || /overlay|stretched/.test(this.outline.nameOf(element)));
    const weight =
      (isStretched ? 3 : 0) +
      Number(hasPicture) +
      (isNaming ? 1 + Number(isTitle) + length : 0) +
      Number(Boolean(element.attribs['aria-label'] ?? element.attribs.title)) / 2;
    return { element, url, id: offerId(url), weight: isAside ? weight / 2 + 0.1 : weight + 0.1 };
  }
}
