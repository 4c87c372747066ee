import type { Item } from '../model/item.js';
import type { Store } from '../store/store.js';

/** Gives each row its item. */
export async function withItems<Row extends { itemId: number | null }>(
  store: Store,
  rows: readonly Row[],
): Promise<(Row & { item: Item | null })[]> {
  const found = await store.items.findAll([...new Set(rows.flatMap(({ itemId }) => itemId ?? []))]);
  const items = new Map<number | null, Item>(found.map((item) => [item.id, item]));
  return rows.map((row) => ({ ...row, item: items.get(row.itemId) ?? null }));
}
