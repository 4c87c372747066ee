import type { Money } from './money.js';

export interface PricePoint {
  kind: 'asking' | 'sold';
  site: string;
  /** The site's name as shown. */
  store: string;
  /** A sale is stored once for each. */
  listingId: string | null;
  price: Money;
  at: Date;
}

/** A sale keeps its title, so that a correction can take it out of the baseline or put it in. */
export interface Sale extends PricePoint {
  listingId: string;
  title: string;
  isMatch: boolean;
}

/** How often one price was seen, in all and since a given time. */
export interface PriceCount {
  amount: number;
  count: number;
  recentCount: number;
}

/** An item's prices in its own currency, cheapest first. */
export type PriceCounts = Record<PricePoint['kind'], PriceCount[]>;
