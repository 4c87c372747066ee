import { tidy } from '../../../src/extract/dom.js';
import { compileFields } from '../../../src/extract/fields.js';
import { toListings } from '../../../src/extract/listings.js';
import type { Page } from '../../../src/extract/page.js';
import { found, needsBrowser, type PriceChoice, type Reading, unreadable } from '../../../src/model/reading.js';
import { webUrl } from '../../../src/text/url.js';
import { amountsIn } from '../amounts.js';
import { currencyOf, signCurrency } from '../currency.js';
import { isProductAddress } from '../list/address.js';
import type { Outline } from '../outline.js';
import { Regions } from '../regions.js';
import { type CastAmount, withRoles } from '../roles.js';
import { readStated } from '../stated.js';
import type { Evidence } from './evidence.js';
import { findLandmarks, type Landmarks } from './landmarks.js';
import { platformEvidence } from './platforms.js';
import { isGrid, isNamedByAddress, isPricedOnRequest } from './signs.js';
import { isPlainlySoldOut, taggedStock, visibleStock } from './stock.js';
import { describedProducts } from './structured.js';
import { isVariantUnknown, productAddress } from './variant.js';
import { visibleEvidence, visibleShipping } from './visible.js';
import { type Candidate, sureOf, weigh } from './weigh.js';
import { WEIGHTS } from './weights.js';

const MAX_CHOICES = 6;
const MAX_DESCRIPTION = 2000;

const readHead = compileFields({
  meta: '| meta',
  headings: 'h1 | slice:0,3 | all',
  hasScripts: 'script[src] | exists',
});

export function productId(address: URL): string {
  const { host, pathname, search, hash } = productAddress(address);
  return host.replace(/^www\./, '') + pathname.replace(/\/$/, '') + search + hash;
}

/** A page read as one product's, with what speaks for its being one. */
export interface ProductReading {
  reading: Reading;
  landmarks: Landmarks;
  /** The page's data describes one product that is named like the page. */
  isDescribed: boolean;
  describedNames: string[];
  statedAmounts: number[];
  isSoldOut: boolean;
  /** Where the chosen price is plainly shown, among the page's pieces of text. */
  shownAt: number[];
  amounts: CastAmount[];
  /** What a shared sign means on the page. */
  currency: string | undefined;
}

export function readProduct(page: Page, outline: Outline, pick: string | undefined): ProductReading {
  const { meta, headings, hasScripts } = readHead(page.document, page.context());
  const tag = (name: string): string | null => meta[`product:${name}`] || meta[`og:${name}`] || null;
  const names = [tag('title'), page.title].flatMap((name) => name || []);
  const described = describedProducts(page, [...names, ...headings]);
  const regions = new Regions(outline, page.url);
  const landmarks = findLandmarks(outline, regions, [...names, ...described.flatMap(({ name }) => name ?? [])]);

  const tagged =
    readStated(tag('sale_price:amount'), tag('sale_price:currency') ?? tag('price:currency')) ??
    readStated(tag('price:amount'), tag('price:currency'));
  const stated: Evidence[] = [
    ...described.flatMap(({ evidence }) => evidence),
    ...(tagged
      ? [
          {
            ...tagged,
            source: 'meta',
            key: 'meta',
            weight: WEIGHTS.stated.meta,
            label: "The page's sharing tags",
          } as const,
        ]
      : []),
    ...platformEvidence(page),
  ];
  const currency = signCurrency(stated, page.text, page.url);
  const amounts = withRoles(amountsIn(outline, { currency }), outline, landmarks.title);
  const seen = visibleEvidence(amounts, outline, regions, landmarks);
  const candidates = weigh([...stated, ...seen]);
  const heading = landmarks.title && outline.textOf(landmarks.title);
  const isProduct =
    stated.length > 0 || described.length > 0 || landmarks.buyButton !== null || /product/.test(tag('type') ?? '');
  const stock =
    stated.find(({ source }) => source === 'platform')?.inStock ??
    (isPlainlySoldOut(outline, regions, landmarks) && described.every(({ evidence }) => evidence.length <= 1)
      ? false
      : null) ??
    described.find((product) => product.inStock !== null)?.inStock ??
    taggedStock(tag('availability')) ??
    visibleStock(outline, regions, landmarks);
  const isSoldOut = stock === false && (isProduct || isNamedByAddress(heading ?? '', page.url));
  const isUnpriced = stated.length === 0 && isPricedOnRequest(outline, landmarks);
  const sure = isUnpriced ? null : sureOf(candidates, isProduct || isSoldOut);
  const chosen = pick ? candidates.find(({ evidence }) => evidence.some(({ key }) => key === pick)) : sure;
  const inStock = chosen?.evidence.find(({ key }) => key === pick)?.inStock ?? stock;
  const choices = choicesAmong(candidates, chosen, currency);

  const withSigns = (reading: Reading): ProductReading => ({
    reading,
    landmarks,
    isDescribed:
      described.some(({ isOneProduct }) => isOneProduct) ||
      (tagged !== null && tag('type') !== 'website') ||
      stated.some(({ source }) => source === 'platform'),
    statedAmounts: stated.map(({ amount }) => amount),
    describedNames: described.flatMap(({ name }) => name ?? []),
    isSoldOut,
    shownAt: (chosen?.evidence ?? []).flatMap(({ at, weight }) =>
      at !== undefined && weight > WEIGHTS.level.good ? at : [],
    ),
    amounts,
    currency,
  });

  if ((described.length > 0 && described.every(({ lacksVariant }) => lacksVariant)) || isWithdrawn(stated, page))
    return withSigns(unreadable('does not offer the variant that the address names'));
  if (sure && stock !== false && !isProductAddress(page.url) && isGrid(seen, sure, landmarks, regions))
    return withSigns(unreadable('lists several products at this address in a way that Veola cannot read'));
  if (!chosen && !isSoldOut) {
    if (pick)
      return withSigns({ ...unreadable('no longer shows a price in the place that was picked. Pick again'), choices });
    if (hasScripts && choices.length === 0 && (isProduct || outline.pieces.length < 30))
      return withSigns(needsBrowser());
    const reason =
      choices.length > 0 ? "shows no price that is clearly the product's own" : 'sent a page with no product price';
    return withSigns({ ...unreadable(reason), choices });
  }
  const ownCurrency = (chosen && (currencyOf(chosen.evidence) ?? currency)) ?? null;
  const statedShipping = chosen?.evidence.find(
    (one) => typeof one.shipping === 'number' && one.currency === ownCurrency,
  )?.shipping;
  const first = <Key extends 'name' | 'description' | 'imageUrl' | 'rating'>(key: Key) =>
    described.find((product) => product[key])?.[key];
  const listings = toListings([
    {
      site: 'shop',
      id: productId(page.url),
      url: productAddress(page.url).href,
      title: first('name') ?? heading ?? names[0],
      imageUrl: first('imageUrl') ?? webUrl(tag('image') ?? meta['twitter:image'], page.url)?.href,
      price: chosen?.evidence[0].amount,
      currency: ownCurrency,
      shippingPrice: chosen && (visibleShipping(amounts, outline, regions, landmarks, ownCurrency) ?? statedShipping),
      listingType: 'fixed',
      inStock,
      condition: chosen && described.some(({ isUsed }) => isUsed) ? 'used' : null,
      seller: page.url.hostname.replace(/^www\./, ''),
      rating: first('rating'),
      description:
        tidy(first('description') ?? tag('description') ?? meta.description ?? '').slice(0, MAX_DESCRIPTION) || null,
    },
  ]);
  return withSigns({ ...found(listings), choices });
}

/** A shop shows another variant in place of one that it no longer has. */
function isWithdrawn(stated: readonly Evidence[], page: Page): boolean {
  const said = stated.map(({ variant }) => variant);
  return said.includes('lacking') && !said.includes('named') && isVariantUnknown(page.url, page.text);
}

function choicesAmong(
  candidates: readonly Candidate[],
  chosen: Candidate | null | undefined,
  usual: string | undefined,
): PriceChoice[] {
  return candidates
    .filter((candidate) => candidate !== chosen && candidate.evidence[0].weight > WEIGHTS.shown.elsewhere)
    .slice(0, MAX_CHOICES)
    .map(({ evidence }) => ({
      key: evidence[0].key,
      amount: evidence[0].amount,
      currency: currencyOf(evidence) ?? usual ?? null,
      label: evidence[0].label,
    }));
}
