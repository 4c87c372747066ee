import { hostname } from 'node:os';
import { loadConfig } from '../../config/load.js';
import { isRedisUrl, LABEL } from '../../config/schema.js';
import { findBrowser, noBrowserAdvice } from '../../crawl/browser/find.js';
import { UsageError } from '../../model/errors.js';
import { runWorker } from '../../queue/worker.js';
import { type ConfigOption, createLogger, stopSignal } from '../lifetime.js';
import { tell } from '../output.js';

interface WorkerFlags extends ConfigOption {
  redisUrl?: string;
  label?: string[];
  name?: string;
  concurrency: number;
}

export async function worker({
  label: labels = [],
  name = hostname(),
  concurrency,
  ...options
}: WorkerFlags): Promise<void> {
  const signal = stopSignal();
  const { queue, crawler, server } = loadConfig(options.config);
  const redisUrl = options.redisUrl ?? queue.redis_url;
  if (!isRedisUrl(redisUrl))
    throw new UsageError('A worker needs queue.redis_url or --redis-url, such as redis://127.0.0.1:6379.');
  const wrong = labels.find((label) => !LABEL.test(label));
  if (wrong !== undefined) throw new UsageError(`The label "${wrong}" must be lower-case letters, digits and hyphens.`);
  if (!crawler.browser_url && !(await findBrowser(crawler.browser_path ?? '')))
    tell(noBrowserAdvice(crawler.browser_path ?? ''));
  await runWorker(
    { redisUrl, name, labels: [...new Set(labels)], concurrency, crawler, logger: createLogger(server.log_level) },
    signal,
  );
}
