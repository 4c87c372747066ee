import type { Item } from '../model/item.js';
import { after, MINUTE } from '../model/time.js';
import type { GatherOptions } from './gather.js';
import type { PollParts } from './parts.js';
import type { PollSummary } from './poll.js';
import { poll } from './poll.js';
import { rejudge } from './rejudge.js';
import { pollSold } from './sold.js';
import { inTransaction } from './transaction.js';

const CLAIM_MS = 30 * MINUTE;

export interface PollOptions extends GatherOptions {
  /** `due` does only what the schedule asks for. `now` polls regardless, and `listings` leaves out the sold search. */
  when: 'due' | 'now' | 'listings';
}

/** Sees that an item is polled by one process at a time. */
export class Poller {
  constructor(private readonly parts: PollParts) {}

  /** Null when there was nothing to do, or the item is gone or is being polled already. */
  async poll(itemId: number, options: PollOptions): Promise<PollSummary | null> {
    const { store, clock } = this.parts;
    const now = clock();
    const item = await store.items.claim(itemId, now, after(now, CLAIM_MS));
    if (!item) return null;
    try {
      const isScheduled = options.when === 'due';
      if (isScheduled && !item.isActive) return null;
      const summary = !isScheduled || item.nextPollAt <= now ? await this.pollListings(item, options) : null;
      if (options.when !== 'listings' && item.nextSoldAt <= now) await pollSold(this.parts, item, options.signal);
      return summary;
    } finally {
      await store.items.release(itemId);
    }
  }

  private async pollListings(item: Item, options: GatherOptions): Promise<PollSummary | null> {
    if (await this.parts.store.results.hasUnjudged(item.id)) await this.judgeStored(item);
    const summary = await poll(this.parts, item, options);
    if (summary) {
      const { listings, pushes, problems } = summary;
      this.parts.logger.info({ item: item.id, name: item.name, listings, pushes, problems: problems.length }, 'Polled');
    }
    return summary;
  }

  /** Results from before there were verdicts get theirs. Their sales have no titles, and so are read again. */
  private async judgeStored(polled: Item): Promise<void> {
    const sites = await this.parts.recipes.sites();
    await inTransaction(this.parts, polled, [], async (store, item, rules) => {
      await rejudge(store, item, sites, rules);
      await store.items.schedule(item.id, { soldAt: rules.now });
    });
  }
}
