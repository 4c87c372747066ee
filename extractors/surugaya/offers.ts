import type { ListingDraft } from '../../src/model/listing.js';
import { parseMarkedPrice } from '../../src/text/price.js';

const CONDITION = /中古|新品|予約/;

/** A product has several offers, one to a line, and its listing is the cheapest. 定価 is the maker's list price. */
export function cheapestOffer(lines: readonly (string | null)[]): Pick<ListingDraft, 'price' | 'condition'> | null {
  const offers = lines.flatMap((line) => {
    const price = line && !line.includes('定価') ? parseMarkedPrice(line)?.amount : null;
    return price ? [{ price, condition: CONDITION.exec(line ?? '')?.[0] }] : [];
  });
  return offers.sort((a, b) => a.price - b.price)[0] ?? null;
}
