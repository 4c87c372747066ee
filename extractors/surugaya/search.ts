import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, type Reading } from '../../src/model/reading.js';
import { salvagedListings } from '../salvaged.js';
import { cheapestOffer } from './offers.js';
import { listingId, listingUrl, SITE } from './urls.js';

const NO_MATCH =
  /検索結果はありません|該当する商品[はが](?:ありません|見つかりません)|見つかりませんでした|該当件数:\s*0\s*件/;
const HITS = /([\d,]+)\s*件中\s*[\d,]+\s*-\s*([\d,]+)/;
const SOLD_OUT = /品切れ/;

const readPage = compileFields({
  cards: {
    each: '#search_result div.item:has(a[href*="/product/"])',
    fields: {
      link: 'a[href*="/product/detail/"], a[href*="/product/other/"]@href | url',
      title: '.product-name',
      imageUrl: 'img@src | url',
      description: '.background-kishu',
      own: '.price_teika | all',
      beforeSale: '.price_normal | drop:.strike',
      marketplace: '.makeplaTit',
      stock: 'p.price',
    },
  },
  hits: '.hit',
  next: 'link[rel=next]@href | url',
});

const readWording = compileFields({ text: 'body | drop:script, a' });

export function readSearch(page: Page): Reading {
  const { cards, hits, next } = readPage(page.document, page.context());
  if (cards.length === 0 && NO_MATCH.test(readWording(page.document, page.context()).text ?? '')) return empty();
  const [, total, last = 0] = (HITS.exec(hits ?? '') ?? []).map((count) => Number(count.replaceAll(',', '')));
  const following = { page: String((Number(page.url.searchParams.get('page')) || 1) + 1) };
  const details = { total, next: next || last < (total ?? 0) ? following : undefined };
  const listings = toListings(cards.map(fromCard));
  // A sold-out product has no price, and is still understood.
  const understood = listings.filter(({ inStock }) => inStock !== null);
  if (understood.length > 0 && understood.length >= cards.length * 0.8) return found(listings, details);
  const salvaged = salvagedListings(page, { site: SITE, listingId, listingUrl, soldOut: SOLD_OUT });
  return found(salvaged, { ...details, degraded: true });
}

function fromCard(card: ReturnType<typeof readPage>['cards'][number]): ListingDraft {
  const id = card.link && listingId(new URL(card.link));
  // In a time sale the condition stands with the old price.
  const own = card.own.map((line) => `${line} ${card.beforeSale ?? ''}`);
  const offer = cheapestOffer([...own, card.marketplace]);
  return {
    ...offer,
    site: SITE,
    id,
    url: id && listingUrl(id),
    title: card.title,
    imageUrl: card.imageUrl,
    description: card.description,
    currency: 'JPY',
    listingType: 'fixed',
    // 品切れ speaks only of the shop's own stock.
    inStock: offer ? true : SOLD_OUT.test(card.stock ?? '') ? false : null,
  };
}
