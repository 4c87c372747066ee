import { setTimeout as sleep } from 'node:timers/promises';
import type * as RateLimiters from 'rate-limiter-flexible';
import { SECOND } from '../../model/time.js';
import { loadOnce } from '../../system/package.js';

/** Jitter only ever lengthens the gap between requests. */
const MAX_JITTER = 0.02;

const limiters = (): typeof RateLimiters => loadOnce('rate-limiter-flexible');

/** The part of rate-limiter-flexible that the pacer uses, with one point to spend in each gap. */
export interface Limiter {
  consume(key: string, points: number, options: { customDuration: number }): Promise<unknown>;
  /** For a limiter that processes share: the request whose turn it was has gone out, and the gap starts now. */
  sent?(key: string, seconds: number): Promise<unknown>;
  block(key: string, seconds: number): Promise<unknown>;
  get(key: string): Promise<{ msBeforeNext: number } | null>;
}

export interface Pace {
  gapMs: number;
  maxConcurrency: number;
}

/** Who is waiting. `isUrgent` can turn true later, when a person joins a request that a poll began. */
export interface Caller {
  isUrgent: boolean;
  /** It goes only when nobody else is waiting. */
  isLook?: boolean;
  signal: AbortSignal;
}

interface Waiter {
  caller: Caller;
  pace: Pace;
  admit(): Promise<void>;
  reject(error: unknown): void;
}

interface Line {
  waiting: Waiter[];
  running: number;
  isAdmitting: boolean;
}

/** Spaces the requests to each domain and caps how many run at once. Each domain has its own line. */
export class Pacer {
  private readonly lines = new Map<string, Line>();

  constructor(private readonly limiter: Limiter = new (limiters().RateLimiterMemory)({ points: 1, duration: 1 })) {}

  get waiting(): number {
    return [...this.lines.values()].reduce((total, line) => total + line.waiting.length, 0);
  }

  /**
   * Runs `request` in its turn. It calls `sending` as it goes out: the next gap is measured from
   * then, so that time spent opening a browser page cannot squeeze two requests together.
   */
  run<Result>(
    domain: string,
    pace: Pace,
    caller: Caller,
    request: (sending: () => void) => Promise<Result>,
  ): Promise<Result> {
    caller.signal.throwIfAborted();
    const line = this.lines.get(domain) ?? { waiting: [], running: 0, isAdmitting: false };
    this.lines.set(domain, line);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        line.waiting = line.waiting.filter((other) => other !== waiter);
        caller.signal.removeEventListener('abort', cancel);
      };
      const cancel = (): void => waiter.reject(caller.signal.reason);
      const waiter: Waiter = {
        caller,
        pace,
        reject: (error) => {
          leave();
          reject(error);
        },
        admit: () =>
          new Promise((sending) => {
            leave();
            line.running += 1;
            request(sending)
              .then(resolve, reject)
              .finally(() => {
                sending();
                line.running -= 1;
                void this.admitAll(domain, line);
              });
          }),
      };
      caller.signal.addEventListener('abort', cancel);
      line.waiting.push(waiter);
      void this.admitAll(domain, line);
    });
  }

  /** Keeps every request to the domain back for at least this long. */
  async hold(domain: string, milliseconds: number): Promise<void> {
    const held = (await this.limiter.get(domain))?.msBeforeNext ?? 0;
    if (milliseconds > Math.max(held, 0)) await this.limiter.block(domain, milliseconds / SECOND);
  }

  rejectWaiting(domain: string, error: unknown): void {
    for (const waiter of this.lines.get(domain)?.waiting ?? []) waiter.reject(error);
  }

  private async admitAll(domain: string, line: Line): Promise<void> {
    if (line.isAdmitting) return;
    line.isAdmitting = true;
    try {
      for (let next = first(line); next && line.running < next.pace.maxConcurrency; next = first(line)) {
        const gapMs = next.pace.gapMs * (1 + Math.random() * MAX_JITTER);
        const waitMs = await this.takeTurn(domain, gapMs);
        // Cancelling the waiter ends the sleep, so that an idle process can exit.
        // The limiter is asked again each second, because its answer is wrong when the clock has been set back.
        if (waitMs > 0) await sleep(Math.min(waitMs, SECOND), null, { signal: next.caller.signal }).catch(() => {});
        else await this.useTurn(domain, first(line), gapMs);
      }
    } catch (error) {
      this.rejectWaiting(domain, error);
    }
    line.isAdmitting = false;
    if (line.running === 0 && line.waiting.length === 0) this.lines.delete(domain);
  }

  private async useTurn(domain: string, waiter: Waiter | undefined, gapMs: number): Promise<void> {
    await waiter?.admit();
    if (gapMs >= 1) await (this.limiter.sent?.(domain, gapMs / SECOND) ?? this.hold(domain, gapMs));
  }

  /** Zero if the turn was free, otherwise how long it stays taken. */
  private async takeTurn(domain: string, gapMs: number): Promise<number> {
    // Timers cannot measure less than a millisecond, so such a gap means that the limit is lifted.
    if (gapMs < 1) return Math.max(0, (await this.limiter.get(domain))?.msBeforeNext ?? 0);
    try {
      await this.limiter.consume(domain, 1, { customDuration: gapMs / SECOND });
      return 0;
    } catch (refusal) {
      if (refusal instanceof limiters().RateLimiterRes) return Math.max(1, refusal.msBeforeNext);
      throw refusal;
    }
  }
}

function first({ waiting }: Line): Waiter | undefined {
  return waiting.find(({ caller }) => caller.isUrgent) ?? waiting.find(({ caller }) => !caller.isLook) ?? waiting[0];
}
