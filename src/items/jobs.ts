import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../model/errors.js';
import type { Finding, Findings } from '../model/finding.js';
import type { Item, ItemInput } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import { isRecent, MINUTE } from '../model/time.js';
import { type AskOptions, ask } from '../poll/ask.js';
import { withBounded } from '../poll/bound.js';
import { lookupsOf } from '../poll/lookups.js';
import type { PollParts } from '../poll/parts.js';
import type { Poller } from '../poll/poller.js';
import { ratesFor } from '../poll/rules.js';

const KEPT_MS = 10 * MINUTE;
const MAX_KEPT = 100;

interface LookupProgress {
  lookup: ItemLookup;
  /** Listings read so far. */
  count: number;
  finding: Finding | null;
}

/** A preview or a Run Now that a person is waiting for. */
export interface Job {
  id: string;
  input: ItemInput;
  /** Null for a preview. */
  itemId: number | null;
  lookups: LookupProgress[];
  state: 'running' | 'done' | 'cancelled';
  /** Why it ended with nothing to show. */
  problem: string | null;
}

interface KeptJob {
  job: Job;
  controller: AbortController;
  done: Promise<void>;
  at: number;
  tracked?: Promise<number>;
}

const keyOf = ({ label: _, ...lookup }: ItemLookup): string => JSON.stringify(lookup);

/** Runs the work that people wait for, ahead of the background polls. It is kept in memory for ten minutes. */
export class Jobs {
  private readonly entries = new Map<string, KeptJob>();
  private readonly previews = new Map<string, { finding: Finding; at: number }>();

  constructor(
    private readonly parts: PollParts,
    private readonly poller: Poller,
  ) {}

  find(id: string): Job | null {
    this.forgetOld();
    return this.entries.get(id)?.job ?? null;
  }

  /** A search that worked in the last ten minutes is not made again, which spares the site and any Apify credit. */
  preview(input: ItemInput): Promise<Job> {
    return this.start(input, null, async (job, options) => {
      for (const progress of job.lookups) progress.finding = this.previews.get(keyOf(progress.lookup))?.finding ?? null;
      const unread = job.lookups.filter(({ finding }) => !finding).map(({ lookup }) => lookup);
      await ask(this.parts, unread, {
        ...options,
        onFinding: (lookup, finding) => {
          options.onFinding?.(lookup, finding);
          if (isSuccess(finding.outcome))
            this.previews.set(keyOf(lookup), { finding, at: this.parts.clock().getTime() });
        },
      });
      for (const { lookup, finding } of await withBounded(this.parts, input, findingsOf(job), options))
        options.onFinding?.(lookup, finding);
      await ratesFor(this.parts, input, findingsOf(job), await this.parts.settings.current());
    });
  }

  async runNow(item: Item): Promise<Job> {
    const running = [...this.entries.values()].find(({ job }) => job.itemId === item.id && job.state === 'running');
    if (running) return running.job;
    return this.start(item, item.id, async (job, options) => {
      const summary = await this.poller.poll(item.id, { ...options, when: 'listings' });
      if (!summary) job.problem = 'This item is being polled already. Its results will appear in a moment.';
    });
  }

  /**
   * Tracks what was previewed and gives the item's id. `track` gets the preview's findings while they
   * are fresh. It runs once for a preview, however often the button is pressed.
   */
  confirm(id: string, input: ItemInput, track: (findings?: Findings) => Promise<number>): Promise<number> {
    const entry = this.entries.get(id);
    if (entry?.job.state !== 'done' || JSON.stringify(entry.job.input) !== JSON.stringify(input)) return track();
    const isUsable = !entry.job.problem && entry.at > this.parts.clock().getTime() - KEPT_MS;
    entry.tracked ??= track(isUsable ? findingsOf(entry.job) : undefined);
    return entry.tracked;
  }

  /** Resolves when the job ends or the time is up, so that a quick job needs no progress page. */
  async wait(id: string, milliseconds: number): Promise<void> {
    await Promise.race([this.entries.get(id)?.done, sleep(milliseconds, null, { ref: false })]);
  }

  async cancel(id: string): Promise<void> {
    const entry = this.entries.get(id);
    entry?.controller.abort();
    await entry?.done;
  }

  async stop(): Promise<void> {
    await Promise.all([...this.entries.keys()].map((id) => this.cancel(id)));
  }

  private async start(
    input: ItemInput,
    itemId: number | null,
    work: (job: Job, options: AskOptions) => Promise<void>,
  ): Promise<Job> {
    this.forgetOld();
    const lookups: LookupProgress[] = lookupsOf(input, await this.parts.recipes.sites(), this.parts.maxResults).map(
      (lookup) => ({
        lookup,
        count: 0,
        finding: null,
      }),
    );
    const job: Job = { id: randomUUID(), input, itemId, lookups, state: 'running', problem: null };
    const controller = new AbortController();
    const report = (lookup: ItemLookup, change: Partial<LookupProgress>): void => {
      Object.assign(lookups.find((progress) => progress.lookup.key === lookup.key) ?? {}, change);
    };
    const done = work(job, {
      signal: controller.signal,
      isUrgent: true,
      onProgress: (lookup, count) => report(lookup, { count }),
      onFinding: (lookup, finding) => report(lookup, { finding }),
    }).then(
      () => {
        job.state = 'done';
      },
      (error) => {
        job.state = controller.signal.aborted ? 'cancelled' : 'done';
        if (controller.signal.aborted) return;
        job.problem = `Something went wrong: ${messageOf(error)}`;
        this.parts.logger.error({ err: error }, 'A preview or Run Now failed');
      },
    );
    this.entries.set(job.id, { job, controller, done, at: this.parts.clock().getTime() });
    return job;
  }

  private forgetOld(): void {
    const isOld = (at: number): boolean => !isRecent(at, this.parts.clock().getTime(), KEPT_MS);
    for (const [key, { at }] of this.previews)
      if (isOld(at) || this.previews.size > MAX_KEPT) this.previews.delete(key);
    for (const [id, { at, job }] of this.entries) {
      if (job.state !== 'running' && (isOld(at) || this.entries.size > MAX_KEPT)) this.entries.delete(id);
    }
  }
}

export function findingsOf({ lookups }: Job): Findings {
  return lookups.flatMap(({ lookup, finding }) => (finding ? [{ lookup, finding }] : []));
}
