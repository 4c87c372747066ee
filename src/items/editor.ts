import { filterReason, mismatchReason } from '../match/filters.js';
import type { Findings } from '../model/finding.js';
import type { Item, ItemInput } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import { after, MINUTE } from '../model/time.js';
import { lookupsOf, signatureOf } from '../poll/lookups.js';
import type { PollParts } from '../poll/parts.js';
import type { Poller } from '../poll/poller.js';
import { type PollRules, rulesFor } from '../poll/rules.js';
import { refreshStanding } from '../poll/standing.js';
import type { Store } from '../store/store.js';
import type { FormValues } from '../text/form.js';
import { readItem } from './form.js';

/** Every change that a user can make to what is watched. */
export class ItemEditor {
  constructor(
    private readonly parts: Pick<PollParts, 'store' | 'settings' | 'rates' | 'recipes' | 'clock'>,
    private readonly poller: Poller,
  ) {}

  /** Checks what a person typed, and makes it a input. Throws a FieldError. */
  async read(values: FormValues): Promise<ItemInput> {
    return readItem(values, (await this.parts.settings.current()).homeCurrency, await this.parts.recipes.sites());
  }

  /** With a preview's findings, they become the first poll. Otherwise that is due at once. */
  async add(input: ItemInput, findings?: Findings): Promise<Item> {
    const { store, clock } = this.parts;
    if (!findings) return store.items.add(input, clock());
    const item = await store.items.add(input, clock(), after(clock(), MINUTE));
    await this.poller.poll(item.id, { when: 'listings', findings });
    await store.items.schedule(item.id, { soldAt: clock() });
    return item;
  }

  /** A search that changed starts afresh, so that its listings come as one summary. History is kept. */
  async update(id: number, edited: ItemInput): Promise<Item | null> {
    const known = await this.parts.recipes.sites();
    return this.change(id, async (store, before, rulesOf) => {
      const now = this.parts.clock();
      // A picked price is a place on one page, and means nothing on another.
      const isPickStale = edited.url !== before.url && edited.options.pricePick === before.options.pricePick;
      const input = isPickStale ? { ...edited, options: { ...edited.options, pricePick: null } } : edited;
      const lookups = lookupsOf(input, known);
      const kept = new Set(lookups.map(signatureOf));
      const dropped = lookupsOf(before, known)
        .filter((lookup) => !kept.has(signatureOf(lookup)))
        .map(({ key }) => key);
      for (const key of dropped) await store.lookups.remove(id, key);

      for (const result of await store.results.live(id)) {
        const lookup = dropped.includes(result.lookupKey)
          ? undefined
          : lookups.find(({ key }) => key === result.lookupKey);
        if (lookup)
          await store.results.setFilterReason(result.id, filterReason(result.listing, lookup, rulesOf(input)));
        else await store.results.setStatus([result.id], 'missing');
      }
      await recountHistory(store, id, lookups, rulesOf(input));
      await store.items.update(id, input, now);
      const changed = (part: (input: ItemInput) => unknown): boolean =>
        JSON.stringify(part(input)) !== JSON.stringify(part(before));
      const isSearchChanged = changed(({ query, url, sites, source, options }) => [query, url, sites, source, options]);
      const isPollDue =
        isSearchChanged ||
        changed(({ targetPrice, currency, pollMinutes, includeOutOfStock }) => [
          targetPrice,
          currency,
          pollMinutes,
          includeOutOfStock,
        ]);
      if (isPollDue) await store.items.schedule(id, { pollAt: now, soldAt: isSearchChanged ? now : undefined });
    });
  }

  async setActive(id: number, isActive: boolean): Promise<Item | null> {
    await this.parts.store.items.setActive(id, isActive, this.parts.clock());
    return this.parts.store.items.find(id);
  }

  remove(id: number): Promise<void> {
    return this.parts.store.transaction(async (store) => {
      await store.alerts.handOver(id);
      await store.items.remove(id);
    });
  }

  /** A hidden listing never alerts, is never the best price, and leaves the price figures. Gives its item. */
  async setHidden(resultId: number, isHidden: boolean): Promise<Item | null> {
    const result = await this.parts.store.results.setHidden(resultId, isHidden);
    return (
      result &&
      this.change(result.itemId, (store, { id }) =>
        store.history.setCounted(id, result.listing.site, [result.listing.id], !isHidden),
      )
    );
  }

  /** Makes a change, then works out the best price again. */
  private async change(
    id: number,
    work: (store: Store, item: Item, rulesOf: (input: ItemInput) => PollRules) => Promise<void>,
  ): Promise<Item | null> {
    const settings = await this.parts.settings.current();
    const rates = await this.parts.rates.stored(settings.manualRates);
    const rulesOf = (input: ItemInput): PollRules => rulesFor(input, settings, rates, this.parts.clock());
    return this.parts.store.transaction(async (store) => {
      const before = await store.items.find(id);
      if (before) await work(store, before, rulesOf);
      const item = await store.items.find(id);
      if (item) await refreshStanding(store, item, rulesOf(item));
      return store.items.find(id);
    });
  }
}

/** Past prices of listings that the item would no longer match stop counting, and count again if it is changed back. */
async function recountHistory(
  store: Store,
  itemId: number,
  lookups: readonly ItemLookup[],
  rules: PollRules,
): Promise<void> {
  const results = await store.results.allOf(itemId);
  for (const lookup of lookups.filter(({ isOneListing }) => !isOneListing)) {
    const own = results.filter((result) => result.lookupKey === lookup.key);
    const unwanted = new Set(
      own.filter(
        ({ listing, isHidden }) =>
          isHidden || mismatchReason(listing, listing.buyNowPrice ?? listing.price, lookup, rules),
      ),
    );
    for (const isCounted of [true, false]) {
      const ids = own.filter((result) => unwanted.has(result) !== isCounted).map(({ listing }) => listing.id);
      await store.history.setCounted(itemId, lookup.site, ids, isCounted);
    }
  }
}
