import { HOUR, isAhead, isRecent, MINUTE, SECOND } from '../../model/time.js';
import type { PollParts } from '../parts.js';
import { spent, waitOf } from './budget.js';
import { look } from './look.js';
import { type PlannedLook, planLooks, quickLookupsOf } from './plan.js';
import { mostDue } from './split.js';

/** The longest that a new quick item goes unnoticed. */
const SURVEY_EVERY = MINUTE;
/** When all of a domain's lookups were just read, or are being polled. */
const ASK_AGAIN = 5 * SECOND;
/** A site that has changed, or is down, is spared as one that refuses is. */
const SLOWING = ['blocked', 'error', 'unreadable'];

/** Spends each domain's budget of looks. The budget is stored, so restarts and other processes share it. */
export class Lookout {
  /** The quick items that have a lookup on each domain. */
  private itemIds = new Map<string, Set<number>>();
  private surveyedAt = 0;
  private readonly resting = new Map<string, { until: number; forMs: number }>();

  constructor(private readonly parts: PollParts) {}

  /** The domains whose turn may have come. */
  async dueDomains(): Promise<string[]> {
    const { clock, lookGapMs } = this.parts;
    const now = clock().getTime();
    if (!isRecent(this.surveyedAt, now, Math.min(lookGapMs, SURVEY_EVERY))) await this.survey(now);
    return [...this.itemIds.keys()].filter((domain) => {
      const { until, forMs = 0 } = this.resting.get(domain) ?? {};
      return !isAhead(until, now, forMs);
    });
  }

  /** Makes one look at the domain, if its budget allows. */
  async visit(domain: string, signal: AbortSignal): Promise<void> {
    const { store, clock, lookGapMs, refusedAt } = this.parts;
    this.rest(domain, lookGapMs);
    const startedAt = clock().getTime();
    const planned = await this.takeTurn(domain);
    if (!planned) return;
    const finding = await look(this.parts, planned, signal);
    const wasRefused = SLOWING.includes(finding?.outcome ?? '') || (await refusedAt(domain)) >= startedAt;
    // The wait starts when the look is over, since it may have stood in line behind polls.
    await store.looks.setBudget(domain, spent(await store.looks.budgetOf(domain), wasRefused, clock()));
  }

  private async takeTurn(domain: string): Promise<PlannedLook | undefined> {
    const { store, clock, lookGapMs } = this.parts;
    const waitMs = waitOf(await store.looks.budgetOf(domain), lookGapMs, clock());
    if (waitMs > 0) return this.rest(domain, waitMs);
    const [planned, refusedAt] = [await this.choose(domain), await this.parts.refusedAt(domain)];
    if (!planned) return this.rest(domain, Math.min(lookGapMs / 4, ASK_AGAIN));
    return store.transaction(async ({ looks }) => {
      const [budget, now] = [await looks.budgetOf(domain), clock()];
      if (waitOf(budget, lookGapMs, now) > 0) return undefined;
      // A poll's request was turned away since the last look.
      const wasRefused =
        refusedAt > (budget?.spentAt.getTime() ?? 0) &&
        isRecent(refusedAt, now.getTime(), HOUR) &&
        refusedAt <= now.getTime();
      await looks.setBudget(
        domain,
        wasRefused ? spent(budget, true, now) : { spentAt: now, slowdown: budget?.slowdown ?? 1 },
      );
      return wasRefused ? undefined : planned;
    });
  }

  private async choose(domain: string): Promise<PlannedLook | undefined> {
    const { store, clock, lookGapMs } = this.parts;
    const items = await store.items.findAll([...(this.itemIds.get(domain) ?? [])]);
    const lookups = await quickLookupsOf(
      this.parts,
      items.filter(({ isActive, quick }) => isActive && quick),
    );
    const planned = await planLooks(
      this.parts,
      lookups.filter((quick) => quick.domain === domain),
    );
    const now = clock();
    return mostDue(
      planned.filter(({ isBeingPolled, nextPollAt }) => !isBeingPolled && nextPollAt > now),
      lookGapMs,
      now,
    );
  }

  private async survey(now: number): Promise<void> {
    const lookups = await quickLookupsOf(this.parts, await this.parts.store.items.quick());
    [this.itemIds, this.surveyedAt] = [new Map(), now];
    for (const { item, domain } of lookups.filter(({ obstacle }) => obstacle === null))
      this.itemIds.set(domain, (this.itemIds.get(domain) ?? new Set<number>()).add(item.id));
  }

  /** Only spares the database the question. */
  private rest(domain: string, forMs: number): undefined {
    this.resting.set(domain, { until: this.parts.clock().getTime() + forMs, forMs });
  }
}
