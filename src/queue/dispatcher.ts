import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Config } from '../config/schema.js';
import type { Limiter } from '../crawl/manners/pacer.js';
import type { CrawlState } from '../crawl/state.js';
import { messageOf, UsageError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { Logger } from '../model/logger.js';
import type { Lookup } from '../model/lookup.js';
import { HOUR, SECOND } from '../model/time.js';
import { type FindOptions, failure, type Source } from '../sources/source.js';
import { startOf } from '../sources/start.js';
import { isWithinDomain } from '../text/url.js';
import { type CrawlJob, mannersOf, queueName } from './job.js';
import { redisLimiter } from './limiter.js';
import { connectRedis, PREFIX, redisName } from './redis.js';
import { listWorkers, serves, type WorkerInfo } from './roster.js';
import { SharedState, type StoredState } from './shared-state.js';

/** How long a job waits for Redis or a worker to come back before its poll fails. */
const PATIENCE_MS = 15 * SECOND;
const CHECK_MS = 150;
const SYNC_MS = SECOND;
const EXPIRY = { age: HOUR / SECOND };

export interface DispatcherParts {
  stored: StoredState;
  logger: Logger;
  /** Makes due the items whose last poll named this as the `domain` that was in the way. */
  resume(obstacle: string): Promise<void>;
}

const obstacleOf = (label: string): string => `queue:${label}`;

/** The local source, when the crawling is done by workers. It connects when it is first used. */
export class Dispatcher implements Source {
  readonly name = 'local';
  readonly limiter: Limiter;
  /** For what this process changes or crawls itself. It is written to Redis and to the database. */
  readonly state: CrawlState;
  /** Jobs that have been asked for and are not back. */
  waiting = 0;
  private readonly redis: Redis;
  private readonly shared: SharedState;
  private readonly queues = new Map<string, Queue<CrawlJob, Finding>>();
  private readonly closing = new AbortController();
  private opening: Promise<unknown> | undefined;
  private syncing: Promise<void> = Promise.resolve();
  private roster: WorkerInfo[] | null = null;
  private fault = 'no answer';

  constructor(
    private readonly config: Pick<Config, 'queue' | 'crawler'>,
    private readonly parts: DispatcherParts,
  ) {
    this.redis = connectRedis(config.queue.redis_url, 'server');
    this.redis.on('error', (error) => {
      this.fault = messageOf(error) || 'no connection';
    });
    this.redis.on('close', () => {
      this.roster = null;
    });
    this.limiter = redisLimiter(this.redis);
    this.shared = new SharedState(this.redis);
    const { stored } = parts;
    const connected = async (): Promise<SharedState> => {
      if (await this.workers()) return this.shared;
      throw new UsageError(this.unreachable);
    };
    this.state = {
      read: async (domain) => (await connected()).read(domain),
      async update(domain, change) {
        const before = await (await connected()).update(domain, change);
        await stored.update(domain, () => change(before));
        return before;
      },
      logFetch: (record) => stored.logFetch(record),
      keepPage: (page) => stored.keepPage(page),
      recall: async (key) => (await connected()).recall?.(key) ?? null,
      remember: async (key, value) => (await connected()).remember?.(key, value),
    };
  }

  private get unreachable(): string {
    return `${redisName(this.config.queue.redis_url)} cannot be reached (${this.fault}).`;
  }

  /** Null while Redis cannot be reached. */
  async workers(): Promise<WorkerInfo[] | null> {
    this.opening ??= this.open();
    await this.opening;
    return this.roster;
  }

  /** What keeps any job from being done, or null. */
  async problem(): Promise<string | null> {
    const workers = await this.workers();
    return (
      ['', ...Object.values(this.config.queue.labels)].map((label) => this.problemWith(label, workers)).find(Boolean) ??
      null
    );
  }

  async find(lookup: Lookup, { signal, isUrgent = false, onProgress }: FindOptions = {}): Promise<Finding> {
    const label = this.labelFor(startOf(lookup).hostname);
    const data = { lookup, isUrgent, manners: mannersOf(this.config.crawler) };
    let id: string | undefined;
    let servedAt = performance.now();
    this.waiting += 1;
    try {
      for (; ; await sleep(CHECK_MS, null, { signal })) {
        const workers = await this.workers();
        let problem = this.problemWith(label, workers);
        try {
          const job = id && workers ? await this.queue(label).getJob(id) : undefined;
          if (job?.finishedOn)
            return (
              job.returnvalue ?? failure('local', 'error', `A worker could not finish the job: ${job.failedReason}`)
            );
          if (typeof job?.progress === 'number') onProgress?.(job.progress);
          if (!problem) {
            // A Redis that has restarted may have lost the job, so it is sent again.
            if (!job) id = await this.send(label, data);
            servedAt = performance.now();
          }
        } catch (error) {
          problem = `${redisName(this.config.queue.redis_url)} failed: ${messageOf(error)}.`;
        }
        if (problem && performance.now() - servedAt > PATIENCE_MS)
          return failure('local', 'error', problem, obstacleOf(label));
      }
    } finally {
      this.waiting -= 1;
      if (id && this.roster)
        await this.queue(label)
          .remove(id)
          .catch(() => {});
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.opening;
    await this.syncing;
    if (this.roster) await this.sync();
    await Promise.allSettled([...this.queues.values()].map((queue) => queue.close()));
    this.redis.disconnect();
  }

  private problemWith(label: string, workers: WorkerInfo[] | null): string | null {
    if (!workers) return this.unreachable;
    if (workers.some((worker) => serves(worker, label))) return null;
    return label
      ? `No worker has the label "${label}". Start "veola worker --label ${label}".`
      : 'No worker is running. Start "veola worker".';
  }

  /** The narrowest domain that is listed decides. */
  private labelFor(host: string): string {
    const tied = Object.entries(this.config.queue.labels).filter(([domain]) =>
      isWithinDomain(host, domain.toLowerCase().replace(/^www\./, '')),
    );
    return tied.sort(([a], [b]) => b.length - a.length)[0]?.[1] ?? '';
  }

  private async send(label: string, data: CrawlJob): Promise<string | undefined> {
    // Redis would count its own ids from 1 again after a restart, and two polls could get each other's answers.
    const options = {
      jobId: randomUUID(),
      priority: data.isUrgent ? 1 : data.lookup.look ? 3 : 2,
      attempts: data.lookup.look ? 1 : 2,
      removeOnComplete: EXPIRY,
      removeOnFail: EXPIRY,
    };
    return (await this.queue(label).add(data.lookup.site, data, options)).id;
  }

  private queue(label: string): Queue<CrawlJob, Finding> {
    const queue =
      this.queues.get(label) ??
      new Queue<CrawlJob, Finding>(queueName(label), {
        connection: this.redis,
        prefix: PREFIX,
        skipVersionCheck: true,
        skipWaitingForReady: true,
      }).on('error', () => {});
    this.queues.set(label, queue);
    return queue;
  }

  private async open(): Promise<void> {
    this.redis.connect().catch(() => {});
    await once(this.redis, 'ready', { signal: AbortSignal.timeout(3 * SECOND) }).catch(() => {});
    await this.sync();
    this.syncing = this.keepInSync();
  }

  private async keepInSync(): Promise<void> {
    while (await sleep(SYNC_MS, true, { signal: this.closing.signal }).catch(() => false)) await this.sync();
  }

  /** The roster is set last, so that no job is sent before Redis knows the breakers again. */
  private async sync(): Promise<void> {
    try {
      await this.shared.syncWith(this.parts.stored);
      this.roster = await listWorkers(this.redis);
      for (const label of new Set(this.roster.flatMap(({ labels }) => ['', ...labels])))
        await this.parts.resume(obstacleOf(label));
    } catch (error) {
      if (this.redis.status === 'ready') this.fault = messageOf(error);
      if (this.roster) this.parts.logger.warn({ err: error }, 'Redis failed');
      this.roster = null;
    }
  }
}
