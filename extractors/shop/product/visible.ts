import type { Element } from 'domhandler';
import { parsePrice } from '../../../src/text/price.js';
import type { ShownAmount } from '../amounts.js';
import { isHidden, lineage, type Outline } from '../outline.js';
import type { Regions } from '../regions.js';
import { type CastAmount, shippingIn } from '../roles.js';
import { NAMES } from '../wording.js';
import type { Evidence } from './evidence.js';
import type { Landmarks } from './landmarks.js';
import { WEIGHTS } from './weights.js';

const MAX_AMOUNTS = 400;
/** In pieces of text, how far apart two prices of one product can be, and how far after the title its shipping is said. */
const SAME_BOX = 12;
const SHIPPING_REACH = 40;
const { shown: SHOWN, near: NEAR } = WEIGHTS;

/** The amounts that a shopper sees, each weighed by its role and by where it stands. */
export function visibleEvidence(
  amounts: readonly CastAmount[],
  outline: Outline,
  regions: Regions,
  landmarks: Landmarks,
): Evidence[] {
  const anchor = landmarks.title ?? landmarks.buyButton;
  const at = anchor ? outline.span(anchor)[0] : 0;
  const nearest = amounts.toSorted((a, b) => Math.abs(a.from - at) - Math.abs(b.from - at)).slice(0, MAX_AMOUNTS);
  const isElsewhere = foreignTest(outline, regions, landmarks);
  const plain = nearest.filter(
    ({ role, element, form }) =>
      role === 'price' && form !== 'bare number' && !isElsewhere(element) && !lineage(element).some(isHidden),
  );
  const keys = new Map<string, number>();
  let rank = 0;

  return nearest.map((shown): Evidence => {
    const { price, element, text, form, role, before, after, tax } = shown;
    const line = lineage(element);
    // Such an amount is the price only where the page has no other for anyone, or for the whole pack.
    const isOutranked =
      (role === 'conditional' || role === 'unit') &&
      plain.some((other) => other.price.amount > price.amount && Math.abs(other.from - shown.from) <= SAME_BOX);
    const isForeign = isElsewhere(element);
    const isDecoy = isOutranked || role === 'former' || role === 'aside' || role === 'shipping';
    let weight = nearness(shown, outline, landmarks) + ownWeight(shown, line, outline);
    if (!isDecoy && !isForeign && weight > WEIGHTS.level.plausible) weight += SHOWN.order[rank++] ?? 0;

    const path = line
      .slice(0, 3)
      .map(({ name, attribs }) => `${name}.${attribs.class?.trim().split(/\s+/)[0] ?? ''}`)
      .join('<');
    keys.set(path, (keys.get(path) ?? 0) + 1);
    return {
      ...price,
      source: 'page',
      isCurrencyGuessed:
        parsePrice(text)?.currency === null || /(^|[^A-Za-z])[$¥]/.test(text.replace(/[A-Z]{2,3} \$/, '')),
      key: `${path}#${keys.get(path)}`.slice(-200),
      weight: isForeign ? SHOWN.elsewhere : isDecoy ? SHOWN.decoy : weight,
      label: form === 'alone' ? `${before.slice(-24)} ${text} ${after.slice(0, 24)}`.trim() : text,
      isStruck: (role === 'former' || isOutranked) && !isForeign,
      isInCard: line.some((outer) => regions.isCard(outer)),
      at: shown.from,
      tax,
    };
  });
}

function ownWeight(
  { form, text, ownNames, isReduced, tax, role }: CastAmount,
  line: readonly Element[],
  outline: Outline,
): number {
  const isNamed = (names: RegExp, depth: number): boolean =>
    line.slice(0, depth).some((outer) => names.test(outline.nameOf(outer)));
  const signs: [holds: boolean, weight: number][] = [
    [true, SHOWN.form[form]],
    [isReduced, SHOWN.reduced],
    [isNamed(NAMES.price, 4), SHOWN.namedPrice],
    [form === 'in words' && text.split(' ').length > 5, SHOWN.inProse],
    [NAMES.current.test(ownNames), SHOWN.namedCurrent],
    [NAMES.former.test(ownNames), SHOWN.namedFormer],
    [tax === 'excluded', SHOWN.beforeTax],
    [role === 'unit' || role === 'conditional', SHOWN.qualified],
    [line.some(isHidden), SHOWN.hidden],
    [!line.some(isHidden) && isNamed(NAMES.hidden, 6), SHOWN.namedHidden],
  ];
  return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0);
}

/** What the product's own part of the page says that it costs to send. */
export function visibleShipping(
  amounts: readonly CastAmount[],
  outline: Outline,
  regions: Regions,
  landmarks: Landmarks,
  currency: string | null,
): number | null {
  if (!landmarks.title) return null;
  const isElsewhere = foreignTest(outline, regions, landmarks);
  const [, from] = outline.span(landmarks.title);
  const pieces = outline.pieces.slice(from, from + SHIPPING_REACH);
  const foreign = pieces.findIndex(({ element }) =>
    lineage(element).some((outer) => outer.name === 'footer' || regions.isCard(outer)),
  );
  const own = amounts.filter(
    ({ role, element }) => role === 'shipping' && !isElsewhere(element) && !lineage(element).some(isHidden),
  );
  return shippingIn([from, from + (foreign < 0 ? pieces.length : foreign)], own, outline, currency);
}

function foreignTest(outline: Outline, regions: Regions, landmarks: Landmarks): (element: Element) => boolean {
  const main = ownRegions(outline, landmarks);
  return (element) => lineage(element).some((outer) => !main.has(outer) && regions.isForeign(outer));
}

function nearness({ element, from }: ShownAmount, outline: Outline, { title, buyButton }: Landmarks): number {
  const closeness = (landmark: Element | null, reach: { before: number; after: number }): number => {
    if (!landmark) return 0;
    const distance = from - outline.span(landmark)[0];
    const around = lineage(landmark);
    const common = lineage(element).find((outer) => around.includes(outer));
    const byOrder = Math.exp(-Math.abs(distance) / (distance < 0 ? reach.before : reach.after));
    return (
      NEAR.byOrder * byOrder +
      NEAR.byWrapper * Math.exp(-(common ? outline.size(common) : Number.POSITIVE_INFINITY) / NEAR.wrapperReach)
    );
  };
  const [toTitle, toButton] = [closeness(title, NEAR.titleReach), closeness(buyButton, NEAR.buttonReach)];
  return NEAR.title * toTitle + NEAR.button * toButton + NEAR.either * Math.max(toTitle, toButton);
}

/** What holds the title or its buy button is the product's own, whatever it is called. */
function ownRegions(outline: Outline, { title, buyButton }: Landmarks): Set<Element> {
  const isButtonOwn = buyButton && (!title || outline.span(buyButton)[0] - outline.span(title)[0] < 60);
  return new Set([...(title ? lineage(title) : []), ...(isButtonOwn ? lineage(buyButton) : [])]);
}
