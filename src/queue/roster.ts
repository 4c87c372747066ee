import type { Redis } from 'ioredis';
import { SECOND } from '../model/time.js';
import { PREFIX } from './redis.js';

export const HEARTBEAT_MS = 3 * SECOND;
const ROSTER = `${PREFIX}:workers`;

export interface WorkerInfo {
  id: string;
  name: string;
  labels: string[];
  version: string;
  running: number;
  finished: number;
  /** Why its Chromium has no sandbox. */
  noSandbox?: string | null;
}

const keyOf = (id: string): string => `${PREFIX}:worker:${id}`;

/** Redis expires the entry, so no two machines' clocks are compared. */
export async function signIn(redis: Redis, worker: WorkerInfo): Promise<void> {
  await redis
    .multi()
    .set(keyOf(worker.id), JSON.stringify(worker), 'PX', 4 * HEARTBEAT_MS)
    .sadd(ROSTER, worker.id)
    .exec();
}

export async function signOut(redis: Redis, { id }: WorkerInfo): Promise<void> {
  await redis.del(keyOf(id));
}

export async function listWorkers(redis: Redis): Promise<WorkerInfo[]> {
  const ids = await redis.smembers(ROSTER);
  const entries = ids.length > 0 ? await redis.mget(ids.map(keyOf)) : [];
  const gone = ids.filter((_, index) => !entries[index]);
  if (gone.length > 0) await redis.srem(ROSTER, gone);
  return entries
    .flatMap((entry): WorkerInfo[] => (entry ? [JSON.parse(entry)] : []))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Every worker takes the jobs that have no label. */
export const serves = ({ labels }: WorkerInfo, label: string): boolean => label === '' || labels.includes(label);
