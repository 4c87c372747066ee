import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UsageError } from '../model/errors.js';
import { type Logger, silentLogger } from '../model/logger.js';
import { isSuccess, type Reading, unreadable } from '../model/reading.js';
import type { PageRequest, PageResponse } from '../model/request.js';
import { type Clock, MINUTE, SECOND } from '../model/time.js';
import { retryAfterMs } from '../text/retry-after.js';
import { webUrl } from '../text/url.js';
import { systemTimeZone } from '../text/wall-clock.js';
import type { PageHook } from './browser/client.js';
import { domainOf } from './domain.js';
import { CrawlError } from './errors.js';
import { Escalation } from './escalation.js';
import type { Fetcher } from './http/fetcher.js';
import { Circuit } from './manners/circuit.js';
import { Flights } from './manners/flights.js';
import { type Limiter, Pacer } from './manners/pacer.js';
import { type CrawlerSettings, type DomainSettings, settingsFor } from './settings.js';
import { type CrawlState, memoryState, refusalKey, type Via } from './state.js';
import { type Attempt, Transport } from './transport.js';
import type { Answer, PageReader } from './visit.js';

/** A longer Retry-After is not waited out; it pauses the domain instead. */
const MAX_RETRY_WAIT = MINUTE;
const MAX_BACK_OFF = 30 * SECOND;

const mayHeal = (status: number): boolean => status === 408 || status === 429 || (status >= 500 && status !== 501);

const isRefusal = ({ response: { status }, reading: { outcome, block } }: Answer): boolean =>
  status === 429 || status === 503 || (outcome === 'blocked' && block !== 'sign-in');

export interface CrawlerParts {
  state?: CrawlState;
  limiter?: Limiter;
  fetcher?: Fetcher;
  logger?: Logger;
  clock?: Clock;
  /** The zone in which messages give times. */
  timeZone?: () => string;
  /** The first wait before a retry. Each later one is about twice as long. */
  retryDelayMs?: number;
}

export interface FetchOptions {
  /** A person is waiting, so it goes ahead of background work. */
  isUrgent?: boolean;
  /** It goes behind all other work, and is not retried. */
  isLook?: boolean;
  signal?: AbortSignal;
  /** Called with the Playwright page once it has loaded, before it is read. */
  onPage?: PageHook;
}

export interface Fetched<Result extends Reading = Reading> {
  reading: Result | Reading;
  /** Why the page gave nothing, as a sentence for the user. Null on success. */
  problem: string | null;
  response: PageResponse;
  via: Via;
  screenshot?: Buffer;
}

interface FetchJob<Result extends Reading> extends Attempt<Result> {
  domain: string;
  settings: DomainSettings;
  circuit: Circuit;
  via: Via;
}

/** Fetches pages politely: HTTP first, the browser when needed, with retries and a breaker for each domain. */
export class Crawler {
  private readonly state: CrawlState;
  private readonly logger: Logger;
  private readonly clock: Clock;
  private readonly pacer: Pacer;
  private readonly transport: Transport;
  private readonly escalation: Escalation;
  private readonly flights = new Flights<Fetched>();
  private isClosed = false;

  constructor(
    private readonly settings: CrawlerSettings,
    private readonly parts: CrawlerParts = {},
  ) {
    this.state = parts.state ?? memoryState();
    this.logger = parts.logger ?? silentLogger;
    this.clock = parts.clock ?? (() => new Date());
    this.pacer = new Pacer(parts.limiter);
    this.transport = new Transport(settings, this.state, this.pacer, this.clock, parts.fetcher);
    this.escalation = new Escalation(this.transport, this.state, this.clock);
  }

  /** Requests that are waiting for their turn. */
  get waiting(): number {
    return this.pacer.waiting;
  }

  settingsFor(url: URL): DomainSettings {
    return settingsFor(url, this.settings);
  }

  ignoresRobots(url: URL): Promise<boolean> {
    return this.transport.ignoresRobots(url);
  }

  /** Gives what the page meant, even if that is a block. Throws a CrawlError when there is no page to read. */
  async fetch<Result extends Reading>(
    request: PageRequest,
    reader: PageReader<Result>,
    options: FetchOptions = {},
  ): Promise<Fetched<Result>> {
    const url = webUrl(request.url);
    if (!url) throw new UsageError(`"${request.url}" is not an http or https address.`);
    if (this.isClosed) throw new UsageError('This crawler has been closed.');
    const domain = domainOf(url);
    const settings = settingsFor(url, this.settings, reader.caution);
    const { onPage, isLook = false } = options;
    const key = onPage ? Symbol() : JSON.stringify([reader.name, request, isLook]);
    return this.flights.join(key, options, (caller) => {
      const circuit = new Circuit(domain, settings, this.state, this.clock, this.parts.timeZone ?? systemTimeZone);
      return this.run({ request, reader, caller, onPage, domain, settings, circuit, via: request.via ?? 'http' });
    }) as Promise<Fetched<Result>>;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.flights.cancelAll(new DOMException('The crawler was closed.', 'AbortError'));
    await this.transport.close();
  }

  private async run(job: FetchJob<Reading>): Promise<Fetched> {
    if (!job.request.via && (await this.escalation.needsBrowser(job.domain))) job.via = 'browser';
    const started = performance.now();
    try {
      return await this.conclude(job, await this.withRetries(job));
    } catch (error) {
      const isSiteFault =
        error instanceof CrawlError && (error.mayHeal || error.fault === 'tls') && error.fault !== 'browser';
      if (isSiteFault) this.pause(job, await job.circuit.failed(error.message));
      else await job.circuit.abandoned();
      if (error instanceof CrawlError && error.fault !== 'paused') {
        await this.log(job, error.fault, performance.now() - started, error.message);
      }
      throw error;
    } finally {
      job.circuit.leave();
    }
  }

  private async withRetries(job: FetchJob<Reading>): Promise<Answer> {
    for (let retries = 0; ; retries += 1) {
      await job.circuit.enter();
      const isLastTry = job.circuit.isProbe || job.caller.isLook || retries >= job.settings.max_retries;
      try {
        const answer = await this.escalation.attempt(job);
        if (isRefusal(answer))
          await this.state.remember?.(refusalKey(job.domain), String(this.clock().getTime())).catch(this.unrecorded);
        if (!mayHeal(answer.response.status) || answer.reading.block === 'check') return answer;
        const requestedMs = retryAfterMs(answer.retryAfter, this.clock()) ?? 0;
        if (requestedMs > MAX_RETRY_WAIT) return answer;
        await this.pacer.hold(job.domain, requestedMs);
        if (isLastTry) return answer;
      } catch (error) {
        if (isLastTry || !(error instanceof CrawlError && error.mayHeal)) throw error;
      }
      this.logger.debug({ domain: job.domain, retries }, 'Retrying');
      const longest = Math.min((this.parts.retryDelayMs ?? SECOND) * 2 ** retries, MAX_BACK_OFF);
      await sleep(longest * (1 - Math.random() / 2), null, { signal: job.caller.signal });
    }
  }

  private async conclude(
    job: FetchJob<Reading>,
    { response, screenshot, durationMs, retryAfter, ...answer }: Answer,
  ): Promise<Fetched> {
    const { domain, circuit, via } = job;
    const isUnfilled = answer.reading.outcome === 'needs-browser' && via === 'browser';
    const reading = isUnfilled ? unreadable('sent a page that never filled in, even in the browser') : answer.reading;
    const outcome = reading.degraded ? 'degraded' : reading.outcome;
    if (!isSuccess(outcome)) {
      const { url, status } = response;
      await this.state
        .keepPage({ domain, at: this.clock(), url, status, outcome, body: Buffer.from(response.body) })
        .catch(this.unrecorded);
    }

    const requestedMs = mayHeal(response.status) ? (retryAfterMs(retryAfter, this.clock()) ?? 0) : 0;
    // One bad query can get a 500 with the page that elsewhere means a block, and must not pause the whole site.
    // Nor must one 429 to a look, which was not retried as a poll's request is.
    const isServerError =
      response.status === 500 || (mayHeal(response.status) && (reading.outcome !== 'blocked' || job.caller.isLook));
    const failure = isServerError ? new CrawlError('http', `${domain} answered HTTP ${response.status}.`) : null;
    if (failure && requestedMs > MAX_RETRY_WAIT) this.pause(job, await circuit.blocked(failure.message, requestedMs));
    if (failure) throw failure;

    let problem = isSuccess(reading.outcome) ? null : `${domain} ${reading.reason}.`;
    if (problem && reading.outcome === 'blocked' && reading.block !== 'sign-in') {
      problem = this.pause(job, await circuit.blocked(problem, requestedMs)) ?? problem;
    } else {
      await circuit.succeeded();
    }
    await this.log(job, outcome, durationMs, problem);
    return { reading, problem, response, via, screenshot };
  }

  /** Turns away whatever was already in line, and gives the pause in words. */
  private pause({ domain }: FetchJob<Reading>, pause: CrawlError | null): string | null {
    if (!pause) return null;
    this.logger.warn({ domain, retryAt: pause.retryAt }, 'Domain paused');
    this.pacer.rejectWaiting(domain, pause);
    return pause.message;
  }

  private async log(
    { domain, via }: FetchJob<Reading>,
    outcome: string,
    duration: number,
    error: string | null,
  ): Promise<void> {
    const durationMs = Math.round(duration);
    this.logger.debug({ domain, outcome, via, durationMs }, 'Fetched');
    await this.state.logFetch({ domain, at: this.clock(), outcome, via, durationMs, error }).catch(this.unrecorded);
  }

  /** The page was read, whatever becomes of the note about it. */
  private readonly unrecorded = (error: unknown): void =>
    this.logger.warn({ error: messageOf(error) }, 'A fetch could not be recorded');
}
