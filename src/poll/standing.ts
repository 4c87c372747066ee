import { siteLabel } from '../../extractors/registry.js';
import type { AlertRules } from '../deals/alert-rules.js';
import { type Badge, type Baseline, badgeFor, chooseBaseline, summarise } from '../deals/baseline.js';
import { comparedCost, payablePrice, type Tariff, totalCost } from '../deals/cost.js';
import type { BestPrice, Item, Wish } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { Money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import { after, DAY } from '../model/time.js';
import type { Store } from '../store/store.js';

export interface Offer {
  listing: Listing;
  price: Money;
}

export interface Baselines {
  sold: Baseline | null;
  asking: Baseline | null;
  /** The one that badges and savings use. */
  chosen: Baseline | null;
}

/**
 * Cheapest first. Offers that cannot be converted come last, grouped by currency, since they can
 * only be compared with each other.
 */
export function byCost<Entry extends Offer>(offers: readonly Entry[], wish: Wish, tariff: Tariff): Entry[] {
  const costs = new Map(
    offers.map((offer) => [offer, comparedCost(offer.price, offer.listing, wish, tariff) ?? Number.MAX_VALUE]),
  );
  return offers.toSorted(
    (a, b) =>
      (costs.get(a) ?? 0) - (costs.get(b) ?? 0) ||
      a.price.currency.localeCompare(b.price.currency) ||
      a.price.amount - b.price.amount,
  );
}

export function offersAmong(listings: readonly Listing[], priceOf: (listing: Listing) => Money | null): Offer[] {
  return listings.flatMap((listing) => {
    const price = priceOf(listing);
    return price ? [{ listing, price }] : [];
  });
}

/** The lowest price that can be paid now. */
function bestPriceOf(listings: readonly Listing[], rules: AlertRules): BestPrice | null {
  const offers = offersAmong(listings, (listing) => payablePrice(listing, rules.now, rules.endingSoonMinutes));
  const [best] = byCost(offers, rules.wish, rules);
  if (!best) return null;
  const { listing, price } = best;
  const total = rules.wish.options.compareBy === 'total' ? totalCost(price, listing, rules) : null;
  return {
    price,
    total,
    store: siteLabel(listing.site),
    url: listing.url,
    imageUrl: listing.imageUrl,
    title: listing.title,
  };
}

/** All of the history is converted at today's rates, so a moving rate makes no low. */
export async function loadBaselines(store: Store, item: Item, rates: Rates, now: Date): Promise<Baselines> {
  const load = async (kind: Baseline['basis']): Promise<Baseline | null> =>
    summarise(kind, await store.history.counts(item.id, kind, rates.factorsTo(item.currency), after(now, -30 * DAY)));
  const [sold, asking] = [await load('sold'), await load('asking')];
  return { sold, asking, chosen: chooseBaseline(sold, asking) };
}

/** `total` is given when the item compares by total cost. */
export function badgeOf(
  price: Money,
  total: Money | null,
  wish: Wish,
  baseline: Baseline | null,
  rates: Rates,
): Badge | null {
  const factor = rates.factorsTo(wish.currency).get(price.currency);
  const cost = rates.convert(total ?? price, wish.currency)?.amount;
  if (factor === undefined || cost === undefined) return null;
  return badgeFor(price.amount * factor, baseline, wish.targetPrice ? { cost, amount: wish.targetPrice } : null);
}

/** Works the item's best price out again from its stored results, and gives its baseline. */
export async function refreshStanding(store: Store, item: Item, rules: AlertRules): Promise<Baseline | null> {
  const wanted = (await store.results.live(item.id)).filter(
    (result) => result.filterReason === null && !result.isHidden,
  );
  const best = bestPriceOf(
    wanted.map((result) => result.listing),
    rules,
  );
  const { chosen } = await loadBaselines(store, item, rules.rates, rules.now);
  const average =
    best && chosen && rules.rates.convert({ amount: chosen.mean, currency: item.currency }, best.price.currency);
  await store.items.setBest(item.id, best, average?.amount ?? null);
  return chosen;
}
