import type { Tinypool } from 'tinypool';
import type { Reading } from '../model/reading.js';
import { SECOND } from '../model/time.js';
import type { ShopTask } from './shop-task.js';

const IDLE_MS = 15 * SECOND;

/** Reads shops' pages in a second thread. Each is parsed whole, which would hold up the dashboard during a crawl. */
export class ShopThread {
  private pool: Promise<Tinypool> | undefined;

  async read(task: ShopTask): Promise<Reading> {
    this.pool ??= import('tinypool').then(
      ({ Tinypool }) =>
        new Tinypool({
          filename: new URL('shop-task.js', import.meta.url).href,
          minThreads: 0,
          maxThreads: 1,
          idleTimeout: IDLE_MS,
          // With no limit, V8 lets garbage pile up in step with the machine's memory.
          resourceLimits: { maxOldGenerationSizeMb: 512 },
        }),
    );
    return (await this.pool).run(task);
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}
