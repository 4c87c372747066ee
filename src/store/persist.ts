import { setTimeout as sleep } from 'node:timers/promises';
import { StoreError } from '../model/errors.js';
import { SECOND } from '../model/time.js';

const PATIENCE_MS = 10 * SECOND;
const PAUSE_MS = 250;

/** Tries a write again while the disk refuses it, for what would be costly to do over: a poll's findings, a delivery. */
export async function persist<Result>(write: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(PAUSE_MS, null, { signal })) {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof StoreError) || performance.now() > deadline) throw error;
    }
  }
}
