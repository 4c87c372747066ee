import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, Worker } from 'bullmq';
import { sandboxProblem } from '../crawl/browser/sandbox.js';
import { Crawler } from '../crawl/crawler.js';
import { PageFetcher } from '../crawl/page-fetcher.js';
import type { CrawlerSettings } from '../crawl/settings.js';
import { messageOf } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { Logger } from '../model/logger.js';
import { SECOND } from '../model/time.js';
import { LocalSource } from '../sources/local.js';
import { VERSION } from '../system/package.js';
import { type CrawlJob, queueName, withManners } from './job.js';
import { redisLimiter } from './limiter.js';
import { connectRedis, PREFIX, redisName } from './redis.js';
import { HEARTBEAT_MS, signIn, signOut, type WorkerInfo } from './roster.js';
import { SharedState } from './shared-state.js';

/** A job whose worker has been silent for this long goes to another. */
const LOCK_MS = 10 * SECOND;
const FINISHING_MS = 8 * SECOND;

export interface WorkerOptions {
  redisUrl: string;
  name: string;
  labels: string[];
  concurrency: number;
  crawler: CrawlerSettings;
  logger: Logger;
}

/** Takes crawl jobs until the signal. It stores and pushes nothing, so a job that runs twice doubles no alert. */
export async function runWorker(
  { redisUrl, name, labels, concurrency, crawler: own, logger }: WorkerOptions,
  signal: AbortSignal,
): Promise<void> {
  const redis = connectRedis(redisUrl, 'worker');
  const info: WorkerInfo = { id: randomUUID(), name, labels, version: VERSION, running: 0, finished: 0 };
  const parts = { limiter: redisLimiter(redis), state: new SharedState(redis), logger };
  const crawlers = new Map<string, Crawler>();

  async function crawl(job: Job<CrawlJob, Finding>): Promise<Finding> {
    const { lookup, isUrgent, manners } = job.data;
    const crawler = crawlers.get(JSON.stringify(manners)) ?? new Crawler(withManners(own, manners), parts);
    crawlers.set(JSON.stringify(manners), crawler);
    const onProgress = (count: number): void => void job.updateProgress(count).catch(() => {});
    info.running += 1;
    try {
      const finding = await new LocalSource(new PageFetcher(crawler), () => new Date()).find(lookup, {
        isUrgent,
        onProgress,
      });
      info.finished += 1;
      logger.info({ site: lookup.site, outcome: finding.outcome, listings: finding.listings.length }, 'Job finished');
      return finding;
    } finally {
      info.running -= 1;
    }
  }

  const options = {
    connection: redis,
    prefix: PREFIX,
    concurrency,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 2,
    maxStalledCount: 3,
    runRetryDelay: SECOND,
  };
  const workers = ['', ...labels].map((label) =>
    new Worker(queueName(label), crawl, options).on('error', (error) =>
      logger.debug({ err: error }, 'The queue failed'),
    ),
  );

  let isDown = false;
  const beat = (): void =>
    void (
      redis.status === 'ready' &&
      signIn(redis, { ...info, noSandbox: own.browser_url ? null : sandboxProblem() }).catch(() => {})
    );
  redis.on('ready', () => {
    isDown = false;
    logger.info({ name, labels }, `Connected to ${redisName(redisUrl)}`);
    beat();
  });
  redis.on('error', (error) => {
    if (!isDown) logger.warn({ cause: messageOf(error) }, `Waiting for ${redisName(redisUrl)}`);
    isDown = true;
  });
  while (await sleep(HEARTBEAT_MS, true, { signal }).catch(() => false)) beat();

  // A job that is not finished in time goes to another worker.
  const finished = Promise.allSettled([signOut(redis, info), ...workers.map((worker) => worker.close())]);
  if (redis.status === 'ready') await Promise.race([finished, sleep(FINISHING_MS, null, { ref: false })]);
  redis.disconnect();
  await Promise.race([Promise.all([...crawlers.values()].map((crawler) => crawler.close())), sleep(FINISHING_MS / 4)]);
}
