import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, type Reading } from '../../src/model/reading.js';
import { salvagedListings } from '../salvaged.js';
import { isWhole } from '../whole.js';
import { listingId, listingUrl, SITE } from './urls.js';

const NO_MATCH = /見つかりませんでした|該当する商品が見つかりません/;

const readPage = compileFields({
  cards: {
    each: '.item-box',
    fields: {
      link: 'a[href*="item.fril.jp/"]@href | url',
      // The link's title and the picture's alt add the brand and the category.
      title: ['.item-box__item-name', 'a@data-rat-item_name | text'],
      imageUrl: ['img@data-original | url', 'img@src | url'],
      price: ['.item-box__item-price | number', 'a@data-rat-price | number'],
      sellerAndItem: 'a@data-rat-itemid',
      isSold: '.item-box__soldout_ribbon | exists',
    },
  },
  total: 'a@data-rat-cp-totalresults | number',
  next: '[rel=next]@href | url',
});

const readWording = compileFields({ text: 'body | drop:script, .item-box, a' });

export function readSearch(page: Page): Reading {
  const { cards, total, next } = readPage(page.document, page.context());
  // Cards under that wording are recommendations. A real result carries the count.
  if (!total && NO_MATCH.test(readWording(page.document, page.context()).text ?? '')) return empty();
  const listings = toListings(cards.map(fromCard));
  const details = { next: next ?? undefined, total: total ?? undefined };
  if (isWhole(listings, cards.length)) return found(listings, details);
  const salvaged = salvagedListings(page, { site: SITE, listingId, listingUrl, soldOut: /^SOLD\s*OUT$/i });
  return found(salvaged, { ...details, degraded: true });
}

function fromCard({
  link,
  sellerAndItem,
  isSold,
  ...card
}: ReturnType<typeof readPage>['cards'][number]): ListingDraft {
  const id = link && listingId(new URL(link));
  return {
    ...card,
    site: SITE,
    id,
    url: id && listingUrl(id),
    currency: 'JPY',
    listingType: 'fixed',
    inStock: !isSold,
    seller: /^(\d+)\//.exec(sellerAndItem ?? '')?.[1],
  };
}
