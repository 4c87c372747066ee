import { type Price, type PriceHints, parsePrice } from '../../src/text/price.js';

/** The parts of an `.a-price`. Its off-screen copy is blank on newer pages. */
export const PRICE_PARTS = {
  offscreen: '.a-offscreen',
  symbol: '.a-price-symbol',
  whole: '.a-price-whole',
  fraction: '.a-price-fraction',
} as const;

type PriceParts = Record<keyof typeof PRICE_PARTS, string | null>;

export function priceFrom(parts: PriceParts | null, hints: PriceHints): Price | null {
  const written = parsePrice(parts?.offscreen, hints);
  const whole = parts?.whole?.replace(/\D/g, '');
  if (written || !whole) return written;
  return {
    amount: Number(`${whole}.${parts?.fraction?.replace(/\D/g, '') || 0}`),
    currency: parsePrice(`${parts?.symbol ?? ''} 1`, hints)?.currency ?? null,
  };
}
