import type { FastifyInstance } from 'fastify';
import type { App } from '../app.js';
import { answerErrorsAsJson } from './api-errors.js';
import type { Metrics } from './metrics.js';
import { requireToken } from './token-auth.js';

/** What a container runtime and Prometheus ask. */
export async function monitoring(server: FastifyInstance, { app }: { app: App }): Promise<void> {
  // A site or Redis being down is no reason to restart Veola, so neither counts here.
  server.get('/healthz', async (_, reply) => {
    const database = await app.store.users.any().then(
      () => true,
      () => false,
    );
    const scheduler = !app.scheduler.isStuck;
    const isHealthy = database && scheduler;
    return reply
      .code(isHealthy ? 200 : 503)
      .header('cache-control', 'no-store')
      .send({ status: isHealthy ? 'ok' : 'failing', database, scheduler });
  });

  const since = app.clock();
  let metrics: Promise<Metrics> | undefined;
  server.register(
    async (closed) => {
      requireToken(closed, app);
      answerErrorsAsJson(closed, app.logger);
      closed.get('/', async (_, reply) => {
        metrics ??= import('./metrics.js').then(({ Metrics }) => new Metrics(app, since));
        const loaded = await metrics;
        return reply.type(loaded.contentType).send(await loaded.read());
      });
    },
    { prefix: '/metrics' },
  );
}
