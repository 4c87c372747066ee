import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import { after, MINUTE } from '../model/time.js';
import type { Store } from '../store/store.js';
import { followUp } from './follow-up.js';
import { type GatherOptions, gather, ratesFor } from './gather.js';
import { lookupsOf, signatureOf, soldLookupsOf } from './lookups.js';
import type { PollParts } from './parts.js';
import { type PollRules, rulesFor } from './rules.js';
import { type PollInput, type PollRecord, recordPoll } from './save.js';
import { recordSold } from './sold.js';

const CLAIM_MS = 30 * MINUTE;
const MAX_SOLD_RESULTS = 100;

export interface PollOptions extends GatherOptions {
  /** `due` does only what the schedule asks for. `now` polls regardless, and `listings` leaves out the sold search. */
  when: 'due' | 'now' | 'listings';
}

/** Null when there was nothing to do, or the item is gone or is being polled already. */
export type PollResult = PollRecord | null;

export class Poller {
  constructor(private readonly parts: PollParts) {}

  async poll(itemId: number, options: PollOptions): Promise<PollResult> {
    const { store, clock } = this.parts;
    const now = clock();
    const item = await store.items.claim(itemId, now, after(now, CLAIM_MS));
    if (!item) return null;
    try {
      const isScheduled = options.when === 'due';
      if (isScheduled && !item.isActive) return null;
      const record = !isScheduled || item.nextPollAt <= now ? await this.pollListings(item, options) : null;
      if (options.when !== 'listings' && item.nextSoldAt <= now) await this.pollSold(item, options);
      return record;
    } finally {
      await store.items.release(itemId);
    }
  }

  /** Stores findings that are already at hand, such as a preview's. */
  async record(item: Item, input: PollInput): Promise<PollResult> {
    const itemUrl = this.parts.baseUrl
      ? `${this.parts.baseUrl.replace(/\/$/, '')}/items/${item.id}/results`
      : undefined;
    const record = await this.commit(item, input.findings, (store, current, rules) =>
      recordPoll(store, current, input, rules, { itemUrl, email: this.parts.email }),
    );
    if (record) {
      const { listings, pushes, problems } = record;
      this.parts.logger.info({ item: item.id, name: item.name, listings, pushes, problems: problems.length }, 'Polled');
    }
    return record;
  }

  private async pollListings(item: Item, options: GatherOptions): Promise<PollResult> {
    const findings = await gather(
      this.parts,
      lookupsOf(item, await this.parts.recipes.sites(), this.parts.maxResults),
      options,
    );
    const input = await followUp(this.parts, item, findings, options);
    options.signal?.throwIfAborted();
    return this.record(item, input);
  }

  private async pollSold(item: Item, { signal }: GatherOptions): Promise<void> {
    const sold = soldLookupsOf(
      item,
      await this.parts.recipes.sites(),
      MAX_SOLD_RESULTS,
      (await this.parts.settings.current()).apifyKey !== '',
    );
    const findings = await gather(this.parts, sold, { signal });
    await this.commit(item, findings, (store, current, rules) => recordSold(store, current, findings, rules));
  }

  /** Judges against the item as it is now. If its searches were edited meanwhile, the findings no longer apply. */
  private async commit<Result>(
    polled: Item,
    findings: Findings,
    record: (store: Store, item: Item, rules: PollRules) => Promise<Result>,
  ): Promise<Result | null> {
    const settings = await this.parts.settings.current();
    const rates = await ratesFor(this.parts, polled, findings, settings);
    const sites = await this.parts.recipes.sites();
    const searches = (item: Item): string => lookupsOf(item, sites).map(signatureOf).join();
    return this.parts.store.transaction(async (store) => {
      const item = await store.items.find(polled.id);
      if (!item || searches(item) !== searches(polled)) return null;
      return record(store, item, rulesFor(item, settings, rates, this.parts.clock()));
    });
  }
}
