import type { Item } from '../model/item.js';

/** An item as the command line and the API give it. */
export function itemRecord({ isActive, best, ...item }: Item) {
  const {
    id,
    name,
    category,
    query,
    url,
    sites,
    source,
    targetPrice,
    currency,
    topic,
    priority,
    pollMinutes,
    includeOutOfStock,
    options,
  } = item;
  return {
    ...{
      id,
      name,
      category,
      query,
      url,
      sites,
      source,
      targetPrice,
      currency,
      topic,
      priority,
      pollMinutes,
      includeOutOfStock,
      options,
    },
    active: isActive,
    bestPrice: best?.price.amount ?? null,
    bestPriceCurrency: best?.price.currency ?? null,
    bestPriceUrl: best?.url ?? null,
    lastPolledAt: item.lastPolledAt?.toISOString() ?? null,
    lastError: item.lastError,
    nextPollAt: item.nextPollAt.toISOString(),
    createdAt: item.createdAt.toISOString(),
  };
}

export type ItemRecord = ReturnType<typeof itemRecord>;
