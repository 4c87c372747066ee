import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../system/package.js';

/** Everything that a page loads comes from here, so the dashboard works with no internet. */
export async function assets(server: FastifyInstance): Promise<void> {
  const folders = {
    '/static/': packagePath('veola', 'static'),
    '/static/htmx/': packagePath('htmx.org', 'dist'),
    '/static/chart/': dirname(createRequire(import.meta.url).resolve('chart.js')),
    '/static/outfit/': packagePath('@fontsource/outfit', 'files'),
    '/static/mono/': packagePath('@fontsource/jetbrains-mono', 'files'),
  };
  for (const [prefix, root] of Object.entries(folders)) {
    await server.register(fastifyStatic, { root, prefix, decorateReply: false, index: false });
  }
}
