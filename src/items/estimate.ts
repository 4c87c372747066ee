import type { ItemInput } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import { formatMoney } from '../model/money.js';
import { DAY, MINUTE } from '../model/time.js';
import { lookupsOf, soldLookupsOf } from '../poll/lookups.js';
import type { PollParts } from '../poll/parts.js';
import { MAX_SOLD_RESULTS } from '../poll/sold.js';
import { priceBoundOf } from '../sources/start.js';

const dollars = (amount: number): string => formatMoney({ amount, currency: 'USD' });

/** The most that an item can cost on Apify, in words. Null if that is nothing. A fallback's runs are not counted. */
export async function apifyEstimate(
  { sources, settings, recipes, maxResults }: Pick<PollParts, 'sources' | 'settings' | 'recipes' | 'maxResults'>,
  item: ItemInput,
): Promise<string | null> {
  const [sites, { pollMinutes }] = [await recipes.sites(), await settings.current()];
  const costOf = (lookups: readonly ItemLookup[]): number =>
    lookups.reduce((sum, lookup) => sum + ((lookup.route.source === 'apify' && sources.apify.mostUsd(lookup)) || 0), 0);
  const withBounded = (lookup: ItemLookup): ItemLookup[] =>
    item.targetPrice !== null && priceBoundOf(lookup) ? [lookup, { ...lookup, maxPrice: item.targetPrice }] : [lookup];
  const lookups = lookupsOf(item, sites, maxResults).flatMap(withBounded);
  const later = lookups.map((lookup) =>
    lookup.isWishlist ? lookup : { ...lookup, readOn: { knownIds: [], upTo: 0 } },
  );
  const weekly = costOf(soldLookupsOf(item, sites, MAX_SOLD_RESULTS, true));
  const daily = costOf(later) * (DAY / ((item.pollMinutes ?? pollMinutes) * MINUTE)) + weekly / 7;
  if (daily === 0) return null;

  const { daily_budget_usd: day, monthly_budget_usd: month } = sources.apify.config;
  const isOver = daily > day || daily * 30 > month;
  return [
    `On Apify this costs up to ${dollars(costOf(lookups) + weekly)} for the first poll, and then up to ${dollars(daily)} a day (${dollars(daily * 30)} a month).`,
    `Polls stop at the budget of ${dollars(day)} a day and ${dollars(month)} a month for all items${isOver ? ', so poll less often or raise it' : ''}.`,
  ].join(' ');
}
