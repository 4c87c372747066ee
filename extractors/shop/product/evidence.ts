/** One place on a page that gives an amount. */
export interface Evidence {
  amount: number;
  currency: string | null;
  /** The currency is only what a shared sign such as "$" usually means. */
  isCurrencyGuessed?: boolean;
  source: 'json-ld' | 'microdata' | 'meta' | 'platform' | 'page';
  /** Finds the same place on a later copy of the page. */
  key: string;
  /** How much it speaks for the amount being the price. A decoy's is negative. */
  weight: number;
  /** What a person would see there. */
  label: string;
  /** It is struck out, or stands beside the price that anyone pays for the whole thing. */
  isStruck?: boolean;
  /** Its place among the page's pieces of text. */
  at?: number;
  shipping?: number | null;
  /** It stands in one of a grid's cards. */
  isInCard?: boolean;
  /** "1.299" in a page's data, which can be a thousand or one. */
  isAmbiguous?: boolean;
  tax?: 'included' | 'excluded';
  /** Of this very offer, where the page has several. */
  inStock?: boolean | null;
  /** The prices of variants that are ruled out: sold out while others are not, or not the one that the address names. */
  rivals?: number[];
  /** Its source knows the product's variants, and has or lacks the one that the address names. */
  variant?: 'named' | 'lacking';
}
