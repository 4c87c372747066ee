import type { Findings } from '../model/finding.js';
import type { Item, ItemInput } from '../model/item.js';
import { listingKey } from '../model/result.js';
import { after, MINUTE } from '../model/time.js';
import type { Correction } from '../model/verdict.js';
import { lookupsOf, signatureOf } from '../poll/lookups.js';
import type { PollParts } from '../poll/parts.js';
import type { Poller } from '../poll/poller.js';
import { rejudge } from '../poll/rejudge.js';
import { type PollRules, rulesFor } from '../poll/rules.js';
import { refreshStanding } from '../poll/standing.js';
import type { Store } from '../store/store.js';
import { Form, type FormValues } from '../text/form.js';
import { readItem } from './form.js';
import { readPurchase } from './purchase.js';

/** Every change that a user can make to what is watched. */
export class ItemEditor {
  constructor(
    private readonly parts: Pick<PollParts, 'store' | 'settings' | 'rates' | 'recipes' | 'clock'>,
    private readonly poller: Poller,
  ) {}

  /** Checks what a person typed, and makes it an item's input. Throws a FieldError. */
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
      const options = isPickStale ? { ...edited.options, pricePick: null } : edited.options;
      const input = { ...edited, options, isList: edited.url === before.url ? before.isList : undefined };
      const lookups = lookupsOf(input, known);
      const kept = new Set(lookups.map(signatureOf));
      const dropped = lookupsOf(before, known)
        .filter((lookup) => !kept.has(signatureOf(lookup)))
        .map(({ key }) => key);
      for (const key of dropped) await store.lookups.remove(id, key);

      const lost = (await store.results.live(id)).filter(
        ({ lookupKey }) => dropped.includes(lookupKey) || !lookups.some(({ key }) => key === lookupKey),
      );
      await store.results.setStatus(
        lost.map((result) => result.id),
        'missing',
      );
      await rejudge(store, before, known, rulesOf(input));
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

  /** Archives an item with what was paid for it. Its results and history stay. Throws a FieldError. */
  async setBought({ id, currency, purchase: earlier }: Item, values: FormValues): Promise<void> {
    const [form, now] = [new Form(values), this.parts.clock()];
    const purchase = readPurchase(form, currency, earlier?.at ?? now);
    form.finish();
    await this.parts.store.items.setBought(id, purchase, now);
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

  /** "This is it" or "Not this", said of a result. Null takes back what was said. Gives its item. */
  async correct(resultId: number, wanted: boolean | null): Promise<Item | null> {
    const result = await this.parts.store.results.find(resultId);
    if (!result) return null;
    const [title, listing] = [result.listing.title, listingKey(result.listing)];
    return this.changeCorrections(result.itemId, (corrections) => [
      ...corrections.filter((made) => (made.listing ? made.listing !== listing : made.title !== title)),
      ...(wanted === null ? [] : [{ title, wanted, listing }]),
    ]);
  }

  /** Takes back a correction, whose result may be long gone. */
  forgetCorrection(id: number, { title, listing }: Omit<Correction, 'wanted'>): Promise<Item | null> {
    return this.changeCorrections(id, (corrections) =>
      corrections.filter((made) => made.title !== title || made.listing !== listing),
    );
  }

  private async changeCorrections(id: number, edit: (corrections: Correction[]) => Correction[]): Promise<Item | null> {
    const known = await this.parts.recipes.sites();
    return this.change(id, async (store, before, rulesOf) => {
      const input = { ...before, options: { ...before.options, corrections: edit(before.options.corrections) } };
      await rejudge(store, before, known, rulesOf(input));
      await store.items.update(id, input, this.parts.clock());
    });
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
