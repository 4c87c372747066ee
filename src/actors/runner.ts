import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '../config/schema.js';
import { messageOf, VeolaError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { Logger } from '../model/logger.js';
import { isSuccess } from '../model/reading.js';
import type { Run, RunStatus } from '../model/run.js';
import { after, type Clock, DAY, SECOND } from '../model/time.js';
import { RUN_NOTES, type Source } from '../sources/source.js';
import { Claim } from '../store/claims.js';
import { trustedTime } from '../store/heartbeat.js';
import type { Store } from '../store/store.js';
import { countOf } from '../text/count.js';
import type { Actor, Task } from './actor.js';

const KEPT_RUNS = 1000;
const MAX_ROWS = 5000;
const INTERRUPTED = 'Veola stopped before the run finished.';

export class TooManyRuns extends VeolaError {
  override name = 'TooManyRuns';
}

/** Why a run was cut short. */
class Ending extends Error {
  constructor(
    readonly status: RunStatus,
    message: string,
  ) {
    super(message);
  }
}

export interface RunnerParts {
  store: Store;
  local: Source;
  clock: Clock;
  logger: Logger;
}

/** Runs actors on the same crawler as the polls, so that they share its limits. */
export class Runner {
  private readonly live = new Map<string, { controller: AbortController; done: Promise<void> }>();

  constructor(
    private readonly config: Config['api'],
    private readonly parts: RunnerParts,
  ) {}

  async start(actor: Actor, input: unknown, limits: { timeoutSeconds: number; maxItems?: number }): Promise<Run> {
    const { store, clock } = this.parts;
    const tasks = actor.tasksFor(input);
    if (this.live.size >= this.config.max_runs)
      throw new TooManyRuns(`${this.live.size} runs are going already (api.max_runs).`);

    const { timeoutSeconds } = limits;
    const id = randomBytes(9).toString('hex').slice(0, 17);
    const run: Run = {
      id,
      actor: actor.name,
      status: 'RUNNING',
      statusMessage: null,
      timeoutSeconds,
      itemCount: 0,
      startedAt: clock(),
      finishedAt: null,
    };
    const controller = new AbortController();
    const claim = new Claim(clock);
    const stored = store.runs.add(run, claim);
    const done = stored
      .then(() => this.execute(run, tasks, limits.maxItems || MAX_ROWS, controller))
      .catch((error) => this.parts.logger.error({ err: error }, 'A run could not be stored'))
      .finally(() => {
        claim.end();
        this.live.delete(id);
      });
    this.live.set(id, { controller, done });
    await stored;
    await this.tidy();
    return run;
  }

  /** The run once it has ended or the time is up. Null if there is no such run. */
  async wait(id: string, milliseconds: number): Promise<Run | null> {
    const waiting = new AbortController();
    const timeUp = sleep(milliseconds, null, { signal: waiting.signal });
    const run = await this.parts.store.runs.find(id).catch(() => null);
    // A run of another process can only be looked at again later.
    const ended = this.live.get(id)?.done ?? (run?.status === 'RUNNING' && sleep(SECOND).then(() => this.tidy()));
    await Promise.race([ended, timeUp]).finally(() => waiting.abort());
    return this.parts.store.runs.find(id);
  }

  abort(id: string): Promise<void> {
    return this.end(id, new Ending('ABORTED', 'The run was aborted.'));
  }

  /** Fails the runs that a dead process left, and removes the expired ones. */
  async tidy(): Promise<void> {
    const { store, clock } = this.parts;
    for (const id of await store.runs.orphans(clock())) await store.runs.finish(id, 'FAILED', INTERRUPTED, [], clock());
    const { trustedAt } = trustedTime(await store.heartbeat.time(), clock());
    await store.runs.expire(after(trustedAt, -this.config.run_retention_days * DAY), KEPT_RUNS);
  }

  async stop(): Promise<void> {
    await Promise.all([...this.live.keys()].map((id) => this.end(id, new Ending('FAILED', INTERRUPTED))));
  }

  private async end(id: string, ending: Ending): Promise<void> {
    const run = this.live.get(id);
    run?.controller.abort(ending);
    await run?.done;
  }

  private async execute(
    { id, timeoutSeconds }: Run,
    tasks: Task[],
    maxRows: number,
    controller: AbortController,
  ): Promise<void> {
    const { store, local, clock } = this.parts;
    const timer = setTimeout(
      () => controller.abort(new Ending('TIMED-OUT', `The run took over ${timeoutSeconds} seconds.`)),
      timeoutSeconds * SECOND,
    );
    try {
      const [findings, rows]: [Finding[], object[]] = [[], []];
      for (const { lookup, rowsOf } of tasks) {
        const maxResults = Math.min(lookup.maxResults, maxRows - rows.length);
        if (maxResults <= 0) break;
        const finding = await local.find({ ...lookup, maxResults }, { signal: controller.signal });
        findings.push(finding);
        rows.push(...rowsOf(finding.listings, clock()));
      }
      const failed = findings.find(({ outcome }) => !isSuccess(outcome));
      const message = failed ? (failed.problem ?? failed.outcome) : messageFor(findings, rows.length);
      await store.runs.finish(id, failed ? 'FAILED' : 'SUCCEEDED', message, rows, clock());
    } catch (error) {
      const cause = controller.signal.reason ?? error;
      await store.runs.finish(id, cause instanceof Ending ? cause.status : 'FAILED', messageOf(cause), [], clock());
    } finally {
      clearTimeout(timer);
    }
  }
}

function messageFor(findings: readonly Finding[], count: number): string {
  const notes = findings.flatMap(({ outcome, problem, isDegraded, extent }) => [
    outcome === 'gone' && RUN_NOTES.gone,
    isDegraded && RUN_NOTES.degraded,
    extent === 'partial' && `${RUN_NOTES.partial} ${problem}`,
  ]);
  return [`Found ${countOf(count, 'listing')}.`, ...new Set(notes)].filter(Boolean).join(' ');
}
