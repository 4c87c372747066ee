import { domainOf } from '../crawl/domain.js';
import { messageOf, StoreError } from '../model/errors.js';
import { after, HOUR, MINUTE, SECOND } from '../model/time.js';
import type { Outbox } from '../notify/outbox.js';
import type { DueItem } from '../store/schedule.js';
import { pullInSchedule } from './horizon.js';
import { Lookout } from './looks/lookout.js';
import type { PollParts } from './parts.js';
import type { Poller } from './poller.js';

const TICK_MS = SECOND;
/** A look waits for a tick, so with a short gap between looks the ticks come faster. */
const TICKS_PER_LOOK = 10;
const SHORTEST_TICK_MS = 50;
/** Enough to keep a domain's line full without parking thousands of polls in it. */
const POLLS_PER_LANE = 4;
/** After a poll that could not be stored. It doubles with each in a row. */
const FIRST_REST = SECOND;
const LONGEST_REST = 5 * MINUTE;
/** While the disk is the trouble, the claim fails before any site is asked. */
const LONGEST_DISK_REST = 5 * SECOND;
const HORIZON_EVERY = 10 * SECOND;
/** A longer silence means that Veola was stopped, or its machine asleep. */
const DOWNTIME = 5 * MINUTE;
const CATCH_UP_GAP = 2 * SECOND;
const LONGEST_CATCH_UP = 30 * MINUTE;
const CHORES_EVERY = 6 * HOUR;

interface Lane {
  waiting: DueItem[];
  running: number;
}

/** Runs each item when its stored time comes, fits looks in between, and keeps the outbox moving. */
export class Scheduler {
  /** Items on the same sites share a lane, so that a slow site fills only its own. */
  private readonly lanes = new Map<string, Lane>();
  private readonly queued = new Set<number>();
  private readonly resting = new Map<number, { until: number; times: number }>();
  private readonly running = new Map<AbortController, Promise<void>>();
  private readonly lookout: Lookout;
  /** The domains with a look under way. */
  private readonly looking = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private ticking: Promise<void> = Promise.resolve();
  private isDelivering = false;
  private isStopped = false;
  private tickedAt = 0;
  /** By a clock that cannot be set. */
  private aliveAt = 0;
  private choresAt = 0;
  private horizonAt = 0;

  constructor(
    private readonly parts: PollParts,
    private readonly poller: Poller,
    private readonly outbox: Outbox,
    private readonly chores: (signal: AbortSignal) => Promise<void>,
  ) {
    this.lookout = new Lookout(parts);
  }

  /** It was started, and has not managed to look for due items for a long time. */
  get isStuck(): boolean {
    return this.aliveAt > 0 && performance.now() - this.aliveAt > DOWNTIME;
  }

  start(): void {
    this.ticking = this.tick()
      .catch((error) => this.parts.logger.error({ err: error }, 'The scheduler could not look for due items'))
      .then(() => {
        const tickMs = Math.min(TICK_MS, Math.max(this.parts.lookGapMs / TICKS_PER_LOOK, SHORTEST_TICK_MS));
        if (!this.isStopped) this.timer = setTimeout(() => this.start(), tickMs);
      });
  }

  /** One tick, to the end of all that it starts. It is for a caller that moves the clock itself. */
  async step(): Promise<void> {
    await this.tick();
    while (this.running.size > 0) await Promise.all(this.running.values());
  }

  /** Abandons the polls that are fetching. Nothing of them is stored, so they are due again at the next start. */
  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.ticking;
    for (const controller of this.running.keys()) controller.abort();
    await Promise.all(this.running.values());
  }

  private async tick(): Promise<void> {
    this.deliver();
    const now = this.parts.clock();
    if (now.getTime() < this.tickedAt) this.forgetTimes();
    if (now.getTime() >= this.horizonAt) {
      await pullInSchedule(this.parts);
      this.horizonAt = now.getTime() + HORIZON_EVERY;
    }
    if (now.getTime() - this.tickedAt > DOWNTIME) await this.spreadOverdue(now);
    const due = await this.parts.store.schedule.due(this.parts.clock());
    [this.tickedAt, this.aliveAt] = [now.getTime(), performance.now()];
    if (this.tickedAt >= this.choresAt) this.doChores();
    for (const item of due) {
      if (this.queued.has(item.id) || (this.resting.get(item.id)?.until ?? 0) > performance.now()) continue;
      const name = item.url ? domainOf(new URL(item.url)) : item.sites.join();
      const lane = this.lanes.get(name) ?? { waiting: [], running: 0 };
      this.lanes.set(name, lane);
      this.queued.add(item.id);
      lane.waiting.push(item);
      this.fill(lane);
    }
    for (const domain of await this.lookout.dueDomains()) if (!this.looking.has(domain)) this.look(domain);
  }

  /** The clock has gone back, so what it promised earlier means nothing. */
  private forgetTimes(): void {
    [this.horizonAt, this.choresAt] = [0, 0];
  }

  /** The longest overdue goes first, and the rest follow at intervals. */
  private spreadOverdue(now: Date): Promise<void> {
    return this.parts.store.transaction(async ({ schedule }) => {
      const overdue = (await schedule.due(after(now, -DOWNTIME))).filter(({ id }) => !this.queued.has(id));
      const gap = Math.min(CATCH_UP_GAP, LONGEST_CATCH_UP / overdue.length);
      for (const [index, { id }] of overdue.entries()) await schedule.postpone(id, after(now, index * gap));
    });
  }

  /** Starts work that `stop` can abandon. */
  private begin(work: (signal: AbortSignal) => Promise<void>, whenDone?: () => void): void {
    const controller = new AbortController();
    const done = work(controller.signal).finally(() => {
      this.running.delete(controller);
      whenDone?.();
    });
    this.running.set(controller, done);
  }

  private doChores(): void {
    this.choresAt = this.tickedAt + CHORES_EVERY;
    this.begin((signal) =>
      this.chores(signal).catch((error) => this.parts.logger.error({ err: error }, 'Old data could not be deleted')),
    );
  }

  private look(domain: string): void {
    this.looking.add(domain);
    this.begin(
      (signal) =>
        this.lookout.visit(domain, signal).catch((error) => {
          if (!signal.aborted) this.parts.logger.error({ domain, err: error }, 'A look could not be stored');
        }),
      () => {
        this.looking.delete(domain);
        this.deliver();
      },
    );
  }

  private fill(lane: Lane): void {
    while (!this.isStopped && lane.running < POLLS_PER_LANE) {
      const item = lane.waiting.shift();
      if (!item) return;
      lane.running += 1;
      this.begin(
        (signal) => this.run(item, signal),
        () => {
          lane.running -= 1;
          this.queued.delete(item.id);
          this.fill(lane);
        },
      );
    }
  }

  private async run({ id }: DueItem, signal: AbortSignal): Promise<void> {
    const { store, clock, logger } = this.parts;
    try {
      await this.poller.poll(id, { when: 'due', signal });
      this.resting.delete(id);
    } catch (error) {
      if (signal.aborted) return;
      logger.error({ item: id, err: error }, 'A poll could not be stored');
      // It is still due, and the database may be what is broken, so the pause is kept in memory.
      const times = this.resting.get(id)?.times ?? 0;
      const rest = Math.min(FIRST_REST * 2 ** times, error instanceof StoreError ? LONGEST_DISK_REST : LONGEST_REST);
      this.resting.set(id, { until: performance.now() + rest, times: times + 1 });
      if (!(error instanceof StoreError))
        await store.items.setPolled(id, clock(), `The poll could not be stored: ${messageOf(error)}`).catch(() => {});
    }
  }

  private deliver(): void {
    if (this.isDelivering) return;
    this.isDelivering = true;
    this.outbox
      .nudge()
      .catch((error) => this.parts.logger.error({ err: error }, 'Alerts could not be delivered'))
      .finally(() => {
        this.isDelivering = false;
      });
  }
}
