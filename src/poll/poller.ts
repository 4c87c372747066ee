import type { Item } from '../model/item.js';
import { after, HOUR, SECOND } from '../model/time.js';
import { Claim } from '../store/claims.js';
import { persist } from '../store/persist.js';
import type { GatherOptions } from './gather.js';
import type { PollParts } from './parts.js';
import type { PollSummary } from './poll.js';
import { poll } from './poll.js';
import { rejudge } from './rejudge.js';
import { pollSold } from './sold.js';
import { inTransaction } from './transaction.js';

/** One poll that is cut off was most likely a restart. After more, the item itself may be what ends the process. */
const FIRST_BACK_OFF = 30 * SECOND;
const LONGEST_BACK_OFF = 6 * HOUR;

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
    const claim = new Claim(clock);
    let unfinished: number | null = null;
    try {
      unfinished = await store.schedule.claim(itemId, claim, clock());
      const item = unfinished === null ? null : await store.items.find(itemId);
      return item && (await this.pollClaimed(item, unfinished ?? 0, options));
    } finally {
      if (unfinished !== null)
        await persist(() => store.schedule.release(itemId, claim), options.signal).catch(() => {});
      claim.end();
    }
  }

  private async pollClaimed(item: Item, unfinished: number, options: PollOptions): Promise<PollSummary | null> {
    const now = this.parts.clock();
    const isScheduled = options.when === 'due';
    const isDue = !isScheduled || item.nextPollAt <= now;
    const isSoldDue = options.when !== 'listings' && item.nextSoldAt <= now;
    if (isScheduled && !item.isActive) return null;
    if (unfinished > 0 && (isDue || isSoldDue)) await this.backOff(item, unfinished, now);
    const summary = isDue ? await this.pollListings(item, options) : null;
    if (isSoldDue) await pollSold(this.parts, item, options.signal);
    return summary;
  }

  /** Written before the poll, since one that ends the process can write nothing. A poll that ends sets its own times. */
  private async backOff({ id }: Item, unfinished: number, now: Date): Promise<void> {
    const { items, schedule } = this.parts.store;
    // Items that were cut off together come back apart, so that only the guilty one is cut off again.
    const wait = Math.min(FIRST_BACK_OFF * 4 ** (unfinished - 1), LONGEST_BACK_OFF) * (1 - Math.random() / 2);
    await schedule.postpone(id, after(now, wait));
    if (unfinished > 1)
      await items.setPolled(
        id,
        now,
        `Veola stopped during the last ${unfinished} polls of this item, so it is tried less often.`,
      );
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
