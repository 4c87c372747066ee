import { performance } from 'node:perf_hooks';
import { setFlagsFromString } from 'node:v8';

const CHECK_EVERY_MS = 15_000;
/** The share of the time that the process works. */
const LOAD = { busy: 0.4, atRest: 0.1 };

/**
 * A server is mostly idle, and V8 would otherwise sit on the garbage of its last crawl. Saving memory takes
 * a third of the processor's time in a long crawl, so it stops for that.
 */
export function keepMemoryLow(): void {
  setFlagsFromString('--optimize-for-size');
  // By default the heap may grow fourfold between collections.
  setFlagsFromString('--heap-growing-percent=30');
  // Optimising the WebAssembly behind `fetch` would keep 8 MB, for a few pushes.
  setFlagsFromString('--liftoff-only');
  let [since, isSaving] = [performance.eventLoopUtilization(), true];
  setInterval(() => {
    const { utilization } = performance.eventLoopUtilization(since);
    since = performance.eventLoopUtilization();
    if (isSaving ? utilization < LOAD.busy : utilization > LOAD.atRest) return;
    isSaving = !isSaving;
    setFlagsFromString(isSaving ? '--optimize-for-size' : '--no-optimize-for-size');
  }, CHECK_EVERY_MS).unref();
}
