import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import { type Reading, unreadable } from '../model/reading.js';
import { SECOND } from '../model/time.js';
import readShopPage, { type ShopTask } from './shop-task.js';

const IDLE_MS = 15 * SECOND;
/** Fewer pages than this in a second do not pay for starting a process. */
const BUSY_PAGES = 3;
/** However it is built, a smaller page is read in a moment. */
const SMALL_PAGE = 512 * 1024;
const MAX_SECONDS = 20;
const MAX_MEGABYTES = 512;
/** One reads about 15 pages a second, and takes about 100 MB. */
const MAX_PROCESSES = 2;

/**
 * Reads shops' pages in other processes when they are large or come quickly. Each is parsed whole, which
 * would hold up the dashboard. A thread would do, but its memory is not given back when it ends.
 */
export class ShopReader {
  private pool: Promise<Tinypool> | undefined;
  private arrivals: number[] = [];
  private lastAlone: Promise<unknown> = Promise.resolve();

  constructor(private readonly maxSeconds = MAX_SECONDS) {}

  async read(task: ShopTask): Promise<Reading> {
    const now = performance.now();
    this.arrivals = [...this.arrivals.filter((at) => now - at < SECOND), now];
    if (this.arrivals.length < BUSY_PAGES && task.response.body.length < SMALL_PAGE) return readShopPage(task);
    this.pool ??= openPool();
    const pool = this.pool;
    // A process that failed may have been killed, or been busy with another page. That says nothing of this one.
    return this.run(await pool, task).catch(() => {
      if (this.pool === pool) this.pool = undefined;
      void pool.then(discard);
      return this.readAlone(task);
    });
  }

  async close(): Promise<void> {
    await this.pool?.then(discard);
  }

  private readAlone(task: ShopTask): Promise<Reading> {
    const reading = this.lastAlone.then(async () => {
      const pool = await openPool();
      const tooHeavy = `sent a page that cannot be read within the limit of ${this.maxSeconds} seconds and ${MAX_MEGABYTES} MB`;
      return this.run(pool, task)
        .catch(() => unreadable(tooHeavy))
        .finally(() => discard(pool));
    });
    this.lastAlone = reading.catch(() => {});
    return reading;
  }

  private run(pool: Tinypool, task: ShopTask): Promise<Reading> {
    let timer: NodeJS.Timeout;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, this.maxSeconds * SECOND);
    });
    return Promise.race([pool.run(task), late]).finally(() => clearTimeout(timer));
  }
}

async function openPool(): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: new URL('shop-process.js', import.meta.url).href,
    runtime: 'child_process',
    serialization: 'advanced',
    minThreads: 0,
    maxThreads: Math.min(MAX_PROCESSES, availableParallelism()),
    // The next pages are sent ahead, so that it never waits for this process.
    concurrentTasksPerWorker: 4,
    idleTimeout: IDLE_MS,
    // With no limit, V8 lets garbage pile up in step with the machine's memory.
    execArgv: [`--max-old-space-size=${MAX_MEGABYTES}`],
  });
  return pool.on('error', () => {});
}

const discard = (pool: Tinypool): Promise<void> => pool.destroy().catch(() => {});
