import { type Price, type PriceHints, parseMarkedPrice } from '../../src/text/price.js';
import { WORDING } from './wording.js';

export function bidsIn(rows: string[]): number | null {
  for (const row of rows) {
    const count = WORDING.bids.exec(row)?.slice(1).find(Boolean);
    if (count) return Number(count);
  }
  return null;
}

/** A cost in another currency than the price is unknown: the two cannot be added. */
export function shippingCost(text: string, price: Price | null, hints: PriceHints): number | null {
  const cost = parseMarkedPrice(text, hints);
  if (cost) return cost.currency === price?.currency ? cost.amount : null;
  return WORDING.free.test(text) ? 0 : null;
}

export function shippingIn(rows: string[], price: Price | null, hints: PriceHints): number | null {
  for (const row of rows) {
    if (!WORDING.shipping.test(row) || WORDING.notShippingCost.test(row)) continue;
    const cost = shippingCost(row, price, hints);
    if (cost !== null) return cost;
  }
  return null;
}
