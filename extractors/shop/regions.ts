import { type Element, isTag, type ParentNode } from 'domhandler';
import { webUrl } from '../../src/text/url.js';
import { lineage, type Outline } from './outline.js';
import { NAMES, WORDS } from './wording.js';

const MAX_CARD_PIECES = 40;

const kindOf = ({ name, attribs }: Element): string => `${name} ${attribs.class?.trim().split(/\s+/)[0]}`;

/** Tells the parts of a page that are about something else: navigation, the cart, or another product. */
export class Regions {
  private readonly withPictureLink = new Set<Element>();
  /** For each parent, how many of those it has of each kind. */
  private readonly kindsWithin = new Map<ParentNode | null, Map<string, number>>();
  private readonly verdicts = new Map<Element, boolean>();

  constructor(
    private readonly outline: Outline,
    private readonly url: URL,
  ) {
    const pictures = outline.elements.filter(
      (element) => element.name === 'img' && lineage(element, 5).some((outer) => this.leadsAway(outer)),
    );
    for (const picture of pictures) {
      for (
        let outer: ParentNode | null = picture;
        outer && isTag(outer) && !this.withPictureLink.has(outer);
        outer = outer.parent
      ) {
        this.withPictureLink.add(outer);
        const kinds = this.kindsWithin.get(outer.parent) ?? new Map<string, number>();
        this.kindsWithin.set(outer.parent, kinds.set(kindOf(outer), (kinds.get(kindOf(outer)) ?? 0) + 1));
      }
    }
  }

  /** One of several like boxes, each with a picture that links to another page. */
  isCard(element: Element): boolean {
    return (
      this.withPictureLink.has(element) &&
      this.outline.size(element) < MAX_CARD_PIECES &&
      (this.kindsWithin.get(element.parent)?.get(kindOf(element)) ?? 0) > 1
    );
  }

  offersOthers(element: Element): boolean {
    const first = this.outline.size(element) > 1 ? this.outline.pieces[this.outline.span(element)[0]] : undefined;
    const isHeadedSo = first !== undefined && /^h[2-5]$/.test(first.element.name) && WORDS.others.test(first.text);
    return isHeadedSo || this.isCard(element) || NAMES.otherProducts.test(this.outline.nameOf(element));
  }

  isForeign(element: Element): boolean {
    const isForeign =
      this.verdicts.get(element) ??
      (/^(nav|footer)$/.test(element.name) ||
        NAMES.elsewhere.test(this.outline.nameOf(element)) ||
        this.leadsAway(element) ||
        this.offersOthers(element));
    this.verdicts.set(element, isForeign);
    return isForeign;
  }

  private leadsAway({ name, attribs }: Element): boolean {
    return name === 'a' && (webUrl(attribs.href, this.url)?.pathname ?? this.url.pathname) !== this.url.pathname;
  }
}
