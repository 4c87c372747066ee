import { tidy } from '../../src/extract/dom.js';
import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { found, gone, needsBrowser, type PriceChoice, type Reading, unreadable } from '../../src/model/reading.js';
import { webUrl } from '../../src/text/url.js';
import type { Extractor } from '../extractor.js';
import { explainFailure } from '../read.js';
import { currencyOf, signCurrency } from './currency.js';
import { Outline } from './outline.js';
import type { Evidence } from './product/evidence.js';
import { findLandmarks } from './product/landmarks.js';
import { isGrid, isNamedByAddress, isPricedOnRequest } from './product/page-kind.js';
import { platformEvidence } from './product/platforms.js';
import { isButtonSoldOut, taggedStock, visibleStock } from './product/stock.js';
import { describedProducts } from './product/structured.js';
import { productAddress } from './product/variant.js';
import { visibleEvidence } from './product/visible.js';
import { type Candidate, sureOf, weigh } from './product/weigh.js';
import { WEIGHTS } from './product/weights.js';
import { Regions } from './regions.js';
import { readStated } from './stated.js';

const MAX_CHOICES = 6;
const MAX_DESCRIPTION = 2000;

const readHead = compileFields({
  meta: '| meta',
  headings: 'h1 | slice:0,3 | all',
  hasScripts: 'script[src] | exists',
});

function idOf(address: URL): string {
  const { host, pathname, search, hash } = productAddress(address);
  return host.replace(/^www\./, '') + pathname.replace(/\/$/, '') + search + hash;
}

function readShop(page: Page, pick: string | undefined): Reading {
  const { meta, headings, hasScripts } = readHead(page.document, page.context());
  const tag = (name: string): string | null => meta[`product:${name}`] || meta[`og:${name}`] || null;
  const names = [tag('title'), page.title].flatMap((name) => name || []);
  const described = describedProducts(page, [...names, ...headings]);
  if (described.length > 0 && described.every(({ lacksVariant }) => lacksVariant))
    return unreadable('does not offer the variant that the address names');
  const outline = new Outline(page.document);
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
  const seen = visibleEvidence(outline, regions, landmarks, { currency });
  const candidates = weigh([...stated, ...seen]);
  const heading = landmarks.title && outline.textOf(landmarks.title);
  const isProduct =
    stated.length > 0 || described.length > 0 || landmarks.buyButton !== null || /product/.test(tag('type') ?? '');
  const stock =
    stated.find(({ source }) => source === 'platform')?.inStock ??
    (isButtonSoldOut(outline, landmarks) && described.every(({ evidence }) => evidence.length <= 1) ? false : null) ??
    described.find((product) => product.inStock !== null)?.inStock ??
    taggedStock(tag('availability')) ??
    visibleStock(outline, regions, landmarks);
  const isSoldOut = stock === false && (isProduct || isNamedByAddress(heading ?? '', page.url));
  const isUnpriced = stated.length === 0 && isPricedOnRequest(outline, landmarks);
  const sure = isUnpriced ? null : sureOf(candidates, isProduct || isSoldOut);
  if (sure && stock !== false && isGrid(seen, sure, landmarks, regions))
    return unreadable('lists several products at this address, and not one');
  const chosen = pick ? candidates.find(({ evidence }) => evidence.some(({ key }) => key === pick)) : sure;
  const inStock = chosen?.evidence.find(({ key }) => key === pick)?.inStock ?? stock;
  const choices = choicesAmong(candidates, chosen, currency);

  if (!chosen && !isSoldOut) {
    if (pick) return { ...unreadable('no longer shows a price in the place that was picked. Pick again'), choices };
    if (hasScripts && choices.length === 0 && (isProduct || outline.pieces.length < 30)) return needsBrowser();
    return {
      ...unreadable(
        choices.length > 0 ? "shows no price that is clearly the product's own" : 'sent a page with no product price',
      ),
      choices,
    };
  }
  const first = <Key extends 'name' | 'description' | 'imageUrl' | 'rating'>(key: Key) =>
    described.find((product) => product[key])?.[key];
  const listings = toListings([
    {
      site: 'shop',
      id: idOf(page.url),
      url: productAddress(page.url).href,
      title: first('name') ?? heading ?? names[0],
      imageUrl: first('imageUrl') ?? webUrl(tag('image') ?? meta['twitter:image'], page.url)?.href,
      price: chosen?.evidence[0].amount,
      currency: chosen && (currencyOf(chosen.evidence) ?? currency),
      listingType: 'fixed',
      inStock,
      condition: chosen && described.some(({ isUsed }) => isUsed) ? 'used' : null,
      seller: page.url.hostname.replace(/^www\./, ''),
      rating: first('rating'),
      description:
        tidy(first('description') ?? tag('description') ?? meta.description ?? '').slice(0, MAX_DESCRIPTION) || null,
    },
  ]);
  return { ...found(listings), choices };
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

/** Any product page that no other extractor claims. It has no rule for any one host. */
export const shop: Extractor = {
  site: 'shop',
  label: 'Shop',
  searches: [],
  marketplaces: [],
  owns: () => true,
  listingId: idOf,
  searchUrl: ({ query }) => new URL(query),
  requests: (url) => [{ url: productAddress(url).href, browser: { block: ['image', 'media', 'font'] } }],

  read(page, { pick } = {}) {
    const failure = explainFailure(page);
    if (failure?.outcome !== 'blocked' && (page.status === 404 || page.status === 410)) return gone();
    return failure ?? readShop(page, pick);
  },
};
