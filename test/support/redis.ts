import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closedAfterTest, scratchFolder } from './scratch.js';
import { unusedPort } from './site.js';

export const skipsRedis = !process.env.CI && spawnSync('redis-server', ['--version']).status !== 0;

/** A real Redis that keeps nothing when it is stopped. */
export async function startRedis() {
  const [port, cwd] = [await unusedPort(), scratchFolder()];
  let child;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      child = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', ''], { cwd });
      await new Promise((resolve, reject) => {
        child.on('error', reject).stdout.on('data', (text) => text.includes('Ready to accept') && resolve());
      });
    },
    async close() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  await redis.start();
  return closedAfterTest(redis);
}
