import type { AnyNode, Element } from 'domhandler';
import { compileFields } from '../../src/extract/fields.js';
import { toListings } from '../../src/extract/listings.js';
import type { Page } from '../../src/extract/page.js';
import { salvageCards } from '../../src/extract/salvage.js';
import { compileSelector } from '../../src/extract/selector.js';
import { empty, found, type Reading } from '../../src/model/reading.js';
import { isWhole } from '../whole.js';
import { cardId, fromCard, fromSalvagedCard, readCard } from './cards.js';
import { currencyAt, isSoldSearch, listingId } from './urls.js';

/** What follows the divider matches fewer words, or is from other countries. */
const DIVIDER = 'srp-river-answer--REWRITE_START';
const LISTED_CARDS = compileSelector(
  `.srp-results > li.s-card, .srp-results > li.s-item, .srp-results > .su-item-card, .${DIVIDER}`,
);
const LOOSE_CARDS = compileSelector(`.su-item-card:not(.srp-river-answer *, [class*="carousel"] *), .${DIVIDER}`);

const readHeading = compileFields({
  count: ['.srp-controls__count-heading | text', 'h1:contains("0"), h1:has(span) | text'],
});

const readNext = compileFields({
  link: ['a.pagination__next:not([aria-disabled="true"])@href | url', 'a[type="next"], a[rel="next"]@href | url'],
});

export function readSearch(page: Page): Reading {
  const context = page.context({ currency: currencyAt(page.url) });
  const count = resultCount(page);
  if (count === 0 || page.part('class', 'srp-save-null-search')) return empty();

  const list = page.part('class', 'srp-results');
  const listed = list ? LISTED_CARDS.under(list) : [];
  const elements = listed.some((element) => !isDivider(element)) ? listed : LOOSE_CARDS.under(page.document);
  const divider = elements.findIndex(isDivider);
  if (divider === 0 && elements.length > 1 && count === null) return empty();

  const cards = elements.slice(0, divider < 0 ? undefined : divider).map((element) => readCard(element, context));
  const real = cards.filter((card) => card.link === null || cardId(card) !== null);
  const listings = toListings(real.map((card) => fromCard(card, page)));
  const hasLostRows = real.every((card) => card.rows.length + card.spans.length === 0) && real.length > 1;
  const hasLostDivider = divider < 0 && count !== null && real.length > 2 * count + 5;
  if (isWhole(listings, real.length) && !hasLostRows && !hasLostDivider) {
    const degraded = isSoldSearch(page.url) && listings.every(({ soldAt }) => soldAt === null);
    return found(listings, {
      degraded,
      next: divider < 0 ? nextPage(page, page.part('class', 'pagination__next')) : undefined,
    });
  }

  // The divider cannot be recognised without its class, but the heading still counts the true results.
  const salvaged = salvageCards(page.document, listingId, context).slice(0, count ?? undefined);
  const next = salvaged.length === count ? undefined : nextPage(page, page.document);
  return found(toListings(salvaged.map((card) => fromSalvagedCard(card, page))), { degraded: true, next });
}

const isDivider = (element: Element): boolean => element.attribs.class?.includes(DIVIDER) ?? false;

/** The number in "1,200+ results for ...", which comes after the query in Japanese and Korean. */
function resultCount(page: Page): number | null {
  const heading = page.part('class', 'srp-controls__count-heading') ?? page.document;
  const text = readHeading(heading, page.context()).count ?? '';
  const query = page.url.searchParams.get('_nkw') ?? '';
  const [, leading] = /^(\d[\d., ]*)\+? ?(?:result|résultat|ergebnis|risultat|wynik)/i.exec(text) ?? [];
  const [, counted] = /(\d[\d,]*)\+? ?(?:件|개|건|項)/.exec(text.replace(query, ' ')) ?? [];
  const digits = (leading ?? counted)?.replace(/\D/g, '');
  return digits ? Number(digits) : null;
}

function nextPage(page: Page, scope: AnyNode | null): Reading['next'] {
  const { link } = readNext(scope, page.context());
  const number = link && new URL(link).searchParams.get('_pgn');
  return number ? { _pgn: number } : undefined;
}
