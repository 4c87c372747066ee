import { selectAll } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { tidy } from '../../../src/extract/dom.js';
import { parseMarkedPrice } from '../../../src/text/price.js';
import { NOT_OF_STOCK, SOLD_OUT } from '../../../src/text/stock-words.js';
import { webUrl } from '../../../src/text/url.js';
import { isHidden, lineage, type Outline, type Piece } from '../outline.js';
import { type CastAmount, shippingIn } from '../roles.js';
import { isWithTaxAdded } from '../tax.js';
import { NAMES, WORDS } from '../wording.js';
import type { OfferCard } from './cards.js';
import { LIST_NAMES, LIST_WORDS } from './wording.js';

/** A name this short is often only the model, and the brand stands before it. */
const SHORT_TITLE = 24;
const SOLD = /^(sold|verkauft|vendu|vendido|venduto|verkocht|sprzedane)!?$/i;

/** One row of a list, from a card or from the page's data. */
export interface ListOffer {
  id: string;
  url: string;
  title: string | null;
  price: number | null;
  currency: string | null;
  /** Every amount on its card, whatever its role. */
  amounts?: number[];
  imageUrl?: string | null;
  inStock?: boolean | null;
  shippingPrice?: number | null;
  sponsored?: boolean | null;
  listingType?: 'auction' | 'fixed';
  bidsCount?: number | null;
}

export function readOffer(card: OfferCard, outline: Outline, base: URL): ListOffer {
  const { element, links, amounts } = card;
  const span = outline.span(element);
  const inCard = (one: Element): Element[] => {
    const line = lineage(one);
    return line.slice(0, line.indexOf(element));
  };
  const pieces = outline.pieces.slice(...span).filter((piece) => !inCard(piece.element).some(isHidden));
  const shown = priceOf(
    amounts.filter((amount) => !inCard(amount.element).some(isHidden)),
    outline,
  );
  const isSeen = ({ element: holder }: Piece): boolean =>
    !inCard(holder).some(
      (outer) => NAMES.hidden.test(outline.nameOf(outer)) || NAMES.variants.test(outline.nameOf(outer)),
    );
  const isSoldOut = pieces.some(
    (piece) =>
      piece.text.length < 32 &&
      (SOLD_OUT.test(piece.text) || SOLD.test(piece.text)) &&
      !NOT_OF_STOCK.test(piece.text) &&
      isSeen(piece),
  );
  const bids = pieces.map(({ text }) => LIST_WORDS.bids.exec(text)).find(Boolean);
  const currency = shown?.price.currency ?? null;
  return {
    id: links[0].id,
    url: links[0].url.href,
    title: titleOf(card, outline),
    price: shown?.price.amount ?? null,
    currency,
    amounts: amounts.map(({ price }) => price.amount),
    imageUrl: pictureOf(card, base),
    inStock: isSoldOut ? false : pieces.some(({ text }) => text.length < 24 && WORDS.buy.test(text)) || null,
    shippingPrice: shown && shippingIn(span, amounts, outline, currency),
    sponsored: pieces.some(({ text }) => LIST_WORDS.sponsored.test(text)) || null,
    listingType: bids ? 'auction' : 'fixed',
    bidsCount: bids?.[1] ? Number(bids[1]) : null,
  };
}

/** The first that is plainly a price, with tax. One for members or for each piece counts only by itself. */
export function priceOf(amounts: readonly CastAmount[], outline: Outline): CastAmount | null {
  const taxed = amounts.flatMap(({ role, tax, price }) =>
    role === 'price' && tax ? { amount: price.amount, tax } : [],
  );
  const rankOf = ({ role, form, text, element, isReduced, tax, price }: CastAmount): number => {
    if (role === 'former' || role === 'aside' || role === 'shipping') return Number.POSITIVE_INFINITY;
    const isNamed = lineage(element, 3).some((outer) => NAMES.price.test(outline.nameOf(outer)));
    // A seller's own words can hold any amount.
    const isInProse = form === 'in words' && !isNamed && text.split(' ').length > 4;
    const isInTitle = form === 'in words' && lineage(element, 2).some(({ name }) => /^h\d$/.test(name));
    if (isInTitle || (isInProse && !/price|sale|now\b|preis|prix/i.test(text))) return Number.POSITIVE_INFINITY;
    const isNet = tax ? tax === 'excluded' : taxed.some((gross) => isWithTaxAdded(gross, price.amount, false));
    return [isInProse, role !== 'price', form === 'bare number', isNet, isReduced].reduce(
      (rank, isSo) => rank * 2 + Number(isSo),
      0,
    );
  };
  const ranks = amounts.map(rankOf);
  const best = Math.min(...ranks);
  return Number.isFinite(best) ? (amounts[ranks.indexOf(best)] ?? null) : null;
}

/** The piece of a card's text that is most like its name. */
export function titlePieceOf({ element, links, amounts }: OfferCard, outline: Outline): number | null {
  const [from, to] = outline.span(element);
  const own = new Set(links.map((link) => link.element));
  const labels = labelsOf(element, links).map((label) => label.toLowerCase());
  const slug = new Set(links[0].url.pathname.toLowerCase().split(/[^a-z0-9]+/));
  const scores = outline.pieces.slice(from, to).map(({ text, element: holder }, offset) => {
    const isAmount = amounts.some(
      (amount) =>
        from + offset >= amount.from && from + offset < amount.to && (amount.form !== 'in words' || text.length < 32),
    );
    if (
      isAmount ||
      !/\p{L}{2}/u.test(text) ||
      LIST_WORDS.badge.test(text) ||
      (text.length < 24 && (WORDS.buy.test(text) || SOLD_OUT.test(text)))
    )
      return Number.NEGATIVE_INFINITY;
    const whole = lineage(holder);
    const line = whole.slice(0, whole.indexOf(element) + 1);
    const small = line.filter((outer) => outline.size(outer) <= 3);
    const names = small.map((outer) => outline.nameOf(outer)).join(' ');
    const words = text
      .toLowerCase()
      .split(/[^\p{L}\p{N}]+/u)
      .filter(Boolean);
    const signs: [holds: boolean | number, weight: number][] = [
      [small.some(({ name }) => /^h[1-6]$/.test(name)), 2],
      [LIST_NAMES.title.test(names) && !LIST_NAMES.notTitle.test(names), 2],
      [LIST_NAMES.notTitle.test(names), -1],
      [line.some((outer) => own.has(outer)), 1.5],
      [line.some((outer) => outer.name === 'a' && !own.has(outer)), -3],
      [line.some(({ name }) => /^(button|dt|label|legend)$/.test(name)) || line.some(isHidden), -3],
      [labels.some((label) => label.includes(text.toLowerCase())) && text.length > 7, 1.5],
      [words.filter((word) => slug.has(word)).length / Math.max(words.length, 2), 2],
      [Math.min(text.length, 40) / 40, 1],
      [text.length > 200 || /desc/.test(names), -1],
      [amounts[0]?.from === from + offset + 1, 0.4],
      [offset, -0.05],
    ];
    return signs.reduce((sum, [holds, weight]) => sum + Number(holds) * weight, 0);
  });
  const best = Math.max(...scores);
  return best > 0 ? from + scores.indexOf(best) : null;
}

function titleOf(card: OfferCard, outline: Outline): string | null {
  const at = titlePieceOf(card, outline);
  const labels = labelsOf(card.element, card.links);
  const piece = at === null ? undefined : outline.pieces[at];
  if (at === null || !piece) return labels[0] ?? null;
  const isPlain = (index: number): boolean => {
    const text = outline.pieces[index]?.text ?? '';
    return (
      /\p{L}/u.test(text) &&
      !LIST_WORDS.badge.test(text) &&
      !SOLD_OUT.test(text) &&
      !card.amounts.some(({ from, to }) => index >= from && index < to)
    );
  };
  // A search marks its words within a title, and some titles are set in two lines.
  const whole = lineage(piece.element, 3).findLast(
    (outer) =>
      /^(h[1-6]|a)$/.test(outer.name) &&
      outline.size(outer) <= 7 &&
      outer !== card.element &&
      !card.amounts.some(
        ({ from, form }) => form !== 'in words' && from >= outline.span(outer)[0] && from < outline.span(outer)[1],
      ),
  );
  const [from, to] = whole ? outline.span(whole) : outline.span(piece.element);
  const parts = outline.pieces
    .slice(from, to)
    .filter(
      (one, offset) =>
        one === piece || isPlain(from + offset) || (/^\d+$/.test(one.text) && one.element.name !== 'div'),
    );
  const text = withoutPrice(parts.map((one) => one.text).join(' '));
  const before = outline.pieces[from - 1];
  const hasBrand =
    text.length < SHORT_TITLE &&
    before &&
    before.element.parent === (whole ?? piece.element).parent &&
    before.element.name === (whole ?? piece.element).name &&
    isPlain(from - 1) &&
    before.text.length < SHORT_TITLE;
  const cut = /^(.{8,}?)\s*(?:\.\.\.|…)$/.exec(text)?.[1];
  return (cut && labels.find((label) => label.startsWith(cut))) || (hasBrand ? `${before.text} ${text}` : text);
}

/** A link can be one long label for screen readers: "Kettle. On sale for $20. 4 stars." */
function withoutPrice(text: string): string {
  const sentences = text.split(/(?<=\.) /);
  const priced = sentences.findIndex((sentence) => parseMarkedPrice(sentence));
  return priced > 0 ? sentences.slice(0, priced).join(' ').replace(/\.$/, '') : text;
}

const picturesIn = (element: Element): Element[] => selectAll<AnyNode, Element>(({ name }) => name === 'img', element);

function labelsOf(element: Element, links: OfferCard['links']): string[] {
  const texts = [
    ...links.flatMap(({ element: link }) => [link.attribs.title, link.attribs['aria-label']]),
    element.attribs.title,
    ...picturesIn(element)
      .slice(0, 2)
      .map(({ attribs }) => attribs.alt),
  ];
  return texts.map((text) => tidy(text ?? '')).filter((text) => /\p{L}{2}/u.test(text) && !LIST_WORDS.badge.test(text));
}

/** A lazy picture has a placeholder as its source until it is scrolled to. */
function pictureOf({ element, links }: OfferCard, base: URL): string | null {
  const addresses = [...links.flatMap((link) => picturesIn(link.element)), ...picturesIn(element)].flatMap(
    ({ attribs }) => [
      attribs['data-src'] ?? attribs['data-original'] ?? attribs['data-lazy-src'] ?? attribs['data-lazy'],
      attribs.src,
      (attribs.srcset ?? attribs['data-srcset'])?.trim().split(/\s/)[0],
    ],
  );
  const isReal = (url: URL | null): boolean =>
    url !== null && !/placeholder|blank\.|spacer|transparent|loading|icon|no.?thumb/i.test(url.pathname);
  return addresses.map((address) => webUrl(address, base)).find(isReal)?.href ?? null;
}
