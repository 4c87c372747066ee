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
import { lookupsOf, soldLookupsOf } from '../poll/lookups.js';
import type { PollParts } from '../poll/parts.js';
import type { Poller } from '../poll/poller.js';
import { ratesFor } from '../poll/rules.js';

const KEPT_MS = 10 * MINUTE;
const MAX_KEPT = 100;
/** No more than any site's first page. */
const SOLD_PREVIEWED = 40;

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
  /** What has sold, for a preview with no target. */
  sold: Findings;
  state: 'running' | 'done' | 'cancelled';
  /** Why it ended with nothing to show. */
  problem: string | null;
}

interface KeptJob {
  job: Job;
  controller: AbortController;
  done: Promise<void>;
  at: number;
  /** The ids of the items that it became, by their input. */
  tracked: Map<string, Promise<number>>;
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
      await this.askOnce(
        job.lookups.map(({ lookup }) => lookup),
        options,
      );
      if (input.targetPrice === null)
        job.sold = await this.askOnce(await this.soldLookups(job), { signal: options.signal, isUrgent: true });
      for (const { lookup, finding } of await withBounded(this.parts, input, findingsOf(job), options))
        options.onFinding?.(lookup, finding);
      await ratesFor(this.parts, input, [...findingsOf(job), ...job.sold], await this.parts.settings.current());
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
    if (entry?.job.state !== 'done') return track();
    const key = JSON.stringify(input);
    const tracked = entry.tracked.get(key) ?? this.stillTrue(entry, input).then(track);
    entry.tracked.set(key, tracked);
    return tracked;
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

  /** A preview's findings, if they are fresh and of the same searches. The name and the target are chosen after it. */
  private async stillTrue({ job, at }: KeptJob, input: ItemInput): Promise<Findings | undefined> {
    const searches = lookupsOf(input, await this.parts.recipes.sites(), this.parts.maxResults)
      .map(keyOf)
      .join();
    const isSame = searches === job.lookups.map(({ lookup }) => keyOf(lookup)).join();
    if (!isSame || job.problem || !isRecent(at, this.parts.clock().getTime(), KEPT_MS)) return undefined;
    if (input.targetPrice === job.input.targetPrice) return findingsOf(job);
    return withBounded(this.parts, input, findingsOf(job), { isUrgent: true });
  }

  private async askOnce(lookups: readonly ItemLookup[], options: AskOptions): Promise<Findings> {
    const findings = lookups.map(async (lookup): Promise<Findings> => {
      const finding = this.previews.get(keyOf(lookup))?.finding;
      if (finding) options.onFinding?.(lookup, finding);
      const found = finding ? [{ lookup, finding }] : await ask(this.parts, [lookup], options);
      if (!finding && found[0] && isSuccess(found[0].finding.outcome))
        this.previews.set(keyOf(lookup), { finding: found[0].finding, at: this.parts.clock().getTime() });
      return found;
    });
    return (await Promise.all(findings)).flat();
  }

  /** On the sites that Veola's own crawler has just read. A suggestion is not worth paying for. */
  private async soldLookups(job: Job): Promise<ItemLookup[]> {
    const read = findingsOf(job).filter(({ finding }) => finding.source === 'local' && isSuccess(finding.outcome));
    return soldLookupsOf(job.input, await this.parts.recipes.sites(), SOLD_PREVIEWED, false)
      .filter(({ key }) => read.some(({ lookup }) => lookup.key === key))
      .map((lookup) => ({ ...lookup, route: { source: 'local' } }));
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
    const job: Job = { id: randomUUID(), input, itemId, lookups, sold: [], state: 'running', problem: null };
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
    this.entries.set(job.id, { job, controller, done, at: this.parts.clock().getTime(), tracked: new Map() });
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
