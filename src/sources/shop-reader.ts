import type { Tinypool } from 'tinypool';
import type { Reading } from '../model/reading.js';
import { SECOND } from '../model/time.js';
import readShopPage, { type ShopTask } from './shop-task.js';

const IDLE_MS = 15 * SECOND;
/** Fewer pages than this in a second do not pay for starting a process. */
const BUSY_PAGES = 3;

/**
 * Reads shops' pages in a second process while they come quickly. Each is parsed whole, which would
 * hold up the dashboard. A thread would do, but its memory is not given back when it ends.
 */
export class ShopReader {
  private pool: Promise<Tinypool> | undefined;
  private arrivals: number[] = [];

  async read(task: ShopTask): Promise<Reading> {
    const now = performance.now();
    this.arrivals = [...this.arrivals.filter((at) => now - at < SECOND), now];
    if (this.arrivals.length < BUSY_PAGES) return readShopPage(task);
    this.pool ??= import('tinypool').then(
      ({ Tinypool }) =>
        new Tinypool({
          filename: new URL('shop-task.js', import.meta.url).href,
          runtime: 'child_process',
          serialization: 'advanced',
          minThreads: 0,
          maxThreads: 1,
          // The next pages are sent ahead, so that it never waits for this process.
          concurrentTasksPerWorker: 4,
          idleTimeout: IDLE_MS,
          // With no limit, V8 lets garbage pile up in step with the machine's memory.
          execArgv: ['--max-old-space-size=512'],
        }),
    );
    // A process that was killed says nothing about the page.
    return (await this.pool).run(task).catch(() => readShopPage(task));
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}
