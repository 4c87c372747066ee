import type { ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import { type Money, money } from '../model/money.js';
import type { AlertMemory, ResultInput } from '../model/result.js';
import { askingPrice, comparedCost, type Tariff, totalCost } from './cost.js';
import { isAbsurd } from './glitches.js';

/** A price this far over the target has left it. Anything less is a wobble. */
const CLEARLY_OVER = 1.05;

export const NOTHING_TOLD: AlertMemory = {
  alertedPrice: null,
  alertedShipping: null,
  referencePrice: null,
  endingAlertedFor: null,
};

type MemoryRules = Tariff & { item: ItemInput; now: Date };

export function memoryOf({
  alertedPrice,
  alertedShipping,
  referencePrice,
  endingAlertedFor,
}: AlertMemory): AlertMemory {
  return { alertedPrice, alertedShipping, referencePrice, endingAlertedFor };
}

/** The listing with the shipping that it had when it was last told of. Where that is unknown, today's stands in. */
export function asTold(listing: Listing, { alertedShipping }: AlertMemory): Listing {
  return { ...listing, shippingPrice: alertedShipping ?? listing.shippingPrice };
}

/** The figure that the item compares, in the price's own currency, where no exchange rate can move it. */
export function ownCost(price: Money | null, listing: Listing, rules: MemoryRules): Money | null {
  return (price && rules.item.options.compareBy === 'total' && totalCost(price, listing, rules)) || price;
}

/** What still counts of what was told before. */
export function recalled(previous: ResultInput | undefined, listing: Listing, rules: MemoryRules): AlertMemory {
  if (!previous) return NOTHING_TOLD;
  const [asking, shown] = [askingPrice(listing, rules.now), money(listing.price, listing.currency)];
  // A remembered price is no yardstick once the site shows another currency, or if a degraded reading is now belied.
  const renew = (mark: Money | null, current: Money | null): Money | null => {
    const isStale =
      mark && current && (mark.currency !== current.currency || (previous.isDegraded && current.amount > mark.amount));
    return isStale ? current : mark;
  };
  const alertedPrice = renew(previous.alertedPrice, asking);
  const wasGlitch =
    previous.heldPrice &&
    alertedPrice &&
    asking &&
    asking.amount > alertedPrice.amount &&
    isAbsurd(alertedPrice.amount, asking.amount);
  const isForgotten = rules.item.targetPrice !== null && (wasGlitch || hasLeftTarget(previous, rules));
  return {
    alertedPrice: isForgotten ? null : alertedPrice,
    alertedShipping:
      alertedPrice === previous.alertedPrice
        ? (previous.alertedShipping ?? listing.shippingPrice)
        : listing.shippingPrice,
    referencePrice: renew(previous.referencePrice, shown),
    endingAlertedFor: previous.endingAlertedFor,
  };
}

/** The sale that was told of has ended: the seller's own price rose, and clearly past the target. */
function hasLeftTarget({ listing, isDegraded, ...told }: ResultInput, rules: MemoryRules): boolean {
  const asking = askingPrice(listing, rules.now);
  const [was, is] = [ownCost(told.alertedPrice, asTold(listing, told), rules), ownCost(asking, listing, rules)];
  if (isDegraded || !asking || !was || !is || was.currency !== is.currency || is.amount < was.amount * CLEARLY_OVER)
    return false;
  return (comparedCost(asking, listing, rules.item, rules) ?? 0) >= (rules.item.targetPrice ?? 0) * CLEARLY_OVER;
}
