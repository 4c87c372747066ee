import type { Money } from '../model/money.js';
import type { Survey } from './survey.js';

/** Where a price stands against what the thing usually costs. `unknown` also covers a bid that may yet rise. */
export type PriceLevel = 'cheap' | 'low' | 'usual' | 'unknown';

export interface Priced {
  price?: number | null;
  currency?: string | null;
  listingType?: string | null;
}

/** Under these shares of the usual price. Half price is a bargain, and must stay above `cheap`. */
const CHEAP = 0.4;
const LOW = 0.6;
/** In a search for many different things, a price must also be this many deviations under the usual one. */
const DEVIATIONS = 2;
const FEWEST_PRICES = 3;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

const isPayable = ({ price, listingType }: Priced): boolean => (price ?? 0) > 0 && listingType !== 'auction';

/** Each listing's level, against the sales or else the `trusted` listings of its own currency. */
export function priceLevels(
  listings: readonly Priced[],
  trusted: readonly Priced[],
  { isOneProduct }: Survey,
  sold?: Money,
): PriceLevel[] {
  const boundsOf = (currency: string | null): { cheap: number; low: number } | null => {
    const logs = trusted
      .filter((listing) => isPayable(listing) && (listing.currency ?? null) === currency)
      .map(({ price }) => Math.log(price ?? 1));
    const isSold = sold?.currency === currency;
    if (logs.length < FEWEST_PRICES && !isSold) return null;
    const middle = median(logs);
    const deviation = 1.4826 * median(logs.map((log) => Math.abs(log - middle)));
    const spread = Math.min(1, Math.exp(-(isOneProduct ? DEVIATIONS / 2 : DEVIATIONS) * deviation) / CHEAP);
    const usual = (isSold ? sold.amount : Math.exp(middle)) * spread;
    return { cheap: usual * CHEAP, low: usual * LOW };
  };
  const bounds = new Map(
    [...new Set(listings.map(({ currency }) => currency ?? null))].map((code) => [code, boundsOf(code)]),
  );
  return listings.map((listing) => {
    const own = bounds.get(listing.currency ?? null);
    if (!own || !listing.price) return 'unknown';
    if (listing.price >= own.low) return 'usual';
    return isPayable(listing) ? (listing.price < own.cheap ? 'cheap' : 'low') : 'unknown';
  });
}
