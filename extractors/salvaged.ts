import { toListings } from '../src/extract/listings.js';
import type { Page } from '../src/extract/page.js';
import { salvageCards } from '../src/extract/salvage.js';
import type { Listing } from '../src/model/listing.js';

interface FixedPriceSite {
  site: string;
  listingId(url: URL): string | null;
  listingUrl(id: string): string;
  /** A line of a card that says it cannot be bought. */
  soldOut: RegExp;
}

/** After a redesign, whatever links to listings and shows a price in yen. */
export function salvagedListings(page: Page, { site, listingId, listingUrl, soldOut }: FixedPriceSite): Listing[] {
  const cards = page.status === 200 ? salvageCards(page.document, listingId, page.context({ currency: 'JPY' })) : [];
  return toListings(
    cards.map(({ id, title, imageUrl, prices, lines }) => ({
      site,
      id,
      url: listingUrl(id),
      title,
      imageUrl,
      price: prices[0]?.amount,
      currency: 'JPY',
      listingType: 'fixed',
      inStock: !lines.some((line) => soldOut.test(line)),
    })),
  );
}
