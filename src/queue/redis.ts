import { Redis } from 'ioredis';
import { SECOND } from '../model/time.js';

export const PREFIX = 'veola';

/** Without the password. */
export const redisName = (url: string): string => `Redis at ${new URL(url).host}`;

/**
 * It reconnects for ever. While it is down a worker's commands wait, since a worker has nothing
 * else to do, and a server's fail at once, so that it can say what is wrong.
 */
export function connectRedis(url: string, role: 'server' | 'worker'): Redis {
  const redis = new Redis(url, {
    lazyConnect: role === 'server',
    retryStrategy: (attempts) => Math.min(attempts * 200, 2 * SECOND),
    keepAlive: 10 * SECOND,
    ...(role === 'worker'
      ? { maxRetriesPerRequest: null }
      : { maxRetriesPerRequest: 0, enableOfflineQueue: false, commandTimeout: 10 * SECOND }),
  });
  // With no listener, every attempt to reconnect would be printed.
  return redis.on('error', () => {});
}
