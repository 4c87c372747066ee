import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { RateLimiterRes } from 'rate-limiter-flexible';
import type { Limiter } from '../crawl/manners/pacer.js';
import { SECOND } from '../model/time.js';
import { PREFIX } from './redis.js';

/** How long a turn is kept for a process that has not sent its request yet, and may be starting a browser. */
const SENDING_MS = 10 * SECOND;

const SHORTEN_OWN_TURN = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('SET', KEYS[1], 'gap', 'PX', ARGV[2]) end`;

const keyOf = (domain: string): string => `${PREFIX}:turn:${domain}`;

/** One turn at a time for each domain, across processes. rate-limiter-flexible's Redis store counts only whole seconds. */
export function redisLimiter(redis: Redis): Limiter {
  const self = randomUUID();
  let connectedAt = Number.NEGATIVE_INFINITY;
  let hasConnected = false;
  redis.on('ready', () => {
    if (hasConnected) connectedAt = performance.now();
    hasConnected = true;
  });
  return {
    async consume(domain, _, { customDuration }) {
      const gapMs = Math.ceil(customDuration * SECOND);
      // A Redis that has restarted has forgotten the last turn.
      const unknownMs = connectedAt + gapMs - performance.now();
      if (unknownMs > 0) throw new RateLimiterRes(0, unknownMs);
      if (await redis.set(keyOf(domain), self, 'PX', gapMs + SENDING_MS, 'NX')) return;
      throw new RateLimiterRes(0, Math.min(await redis.pttl(keyOf(domain)), gapMs));
    },
    sent: (domain, seconds) => redis.eval(SHORTEN_OWN_TURN, 1, keyOf(domain), self, Math.ceil(seconds * SECOND)),
    block: (domain, seconds) => redis.set(keyOf(domain), 'held', 'PX', Math.ceil(seconds * SECOND)),
    get: async (domain) => ({ msBeforeNext: await redis.pttl(keyOf(domain)) }),
  };
}
