import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { salvageCards } from '../../src/extract/salvage.js';
import type { ListingDraft } from '../../src/model/listing.js';
import { empty, found, type Reading } from '../../src/model/reading.js';
import { type Price, parseLonePrice } from '../../src/text/price.js';
import { PRICE_PARTS, priceFrom } from './prices.js';
import { currencyAt, listingId, listingUrl } from './urls.js';

const NO_RESULTS =
  /^(No results for|Keine Ergebnisse für|Aucun résultat pour|Nessun risultato per|No hay resultados para|Geen resultaten voor)|の(検索)?結果は見つかりませんでした|に一致する商品はありませんでした/;

const readResults = compileFields({
  cards: {
    // Carousels have a data-asin too, but not this type.
    each: '[data-component-type="s-search-result"]:not([data-component-type="s-search-result"] *)',
    fields: {
      id: '@data-asin',
      // Fashion cards put the brand in a heading before the title's.
      title: [
        '[data-cy="title-recipe"] a h2',
        '[data-cy="title-recipe"] h2:has(a)',
        '[data-cy="title-recipe"] h2',
        'h2:has(a)',
        'a h2',
      ],
      imageUrl: 'img[data-image-index], img.s-image@src | url',
      price: [
        { in: '[data-cy="price-recipe"] .a-price:not(.a-text-price)', fields: PRICE_PARTS },
        { in: ':not([data-cy]) > a > .a-price:not(.a-text-price)', fields: PRICE_PARTS },
      ],
      // These attributes outlive the classes.
      spans: {
        each: '[data-cy="price-recipe"] span[data-a-size]:not([data-a-strike]):not([data-a-color="secondary"]) > span:first-child',
      },
      rating: '[data-cy="reviews-block"] .a-icon-alt | match:"(\\d[.,]\\d)" | price | path:amount | number',
      isAdvert: '@class | test:AdHolder',
      linksThroughAdverts: 'a[href*="/sspa/click"] | exists',
    },
  },
  notices: {
    each: '.s-no-outline span, [data-component-type="s-result-info-bar"] span, .s-main-slot > :first-child span, [widgetid*="no-results"] span',
  },
  range: '[data-component-type="s-result-info-bar"] :is(h1, h2) | match:"\\d+\\s*[-–]\\s*\\d+"',
  next: ['a.s-pagination-next@href | url', '[role="navigation"] a[aria-label*="next page" i]@href | url'],
});

export function readSearch(page: Page): Reading {
  const context = page.context({ currency: currencyAt(page.url) });
  const { cards, notices, range, next: link } = readResults(page.document, context);
  // Past its last page a search still shows cards, under a range such as "321-306".
  const [from = 0, to = 0] = range?.split(/[-–]/).map(Number) ?? [];
  if (from > to || notices.some((notice) => NO_RESULTS.test(notice))) return empty();

  const number = link && new URL(link).searchParams.get('page');
  const next = number ? { page: number } : undefined;
  const draft = (id: string | null, price: Price | null | undefined, rest: ListingDraft): ListingDraft => ({
    ...rest,
    site: 'amazon',
    id,
    url: id && listingUrl(id, page.url),
    price: price?.amount,
    currency: price?.currency,
    listingType: 'fixed',
  });
  const degraded = !cards.some((card) => card.price) && cards.some((card) => card.spans.length > 0);
  const listings = toListings(
    cards.map(({ id, price, spans, isAdvert, linksThroughAdverts, ...card }) =>
      draft(id, degraded ? parseLonePrice(spans[0] ?? '', context.hints) : priceFrom(price, context.hints), {
        ...card,
        sponsored: isAdvert || linksThroughAdverts,
      }),
    ),
  );
  if (listings.some((listing) => listing.price !== null)) return found(listings, { degraded, next });

  const salvaged = salvageCards(page.document, listingId, context).map(({ id, prices, title, imageUrl }) =>
    draft(id, prices[0], { title, imageUrl }),
  );
  return salvaged.length > 0
    ? found(toListings(salvaged), { degraded: true, next })
    : found(listings, { degraded: true, next });
}
