import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { App } from '../app.js';
import { messageOf } from '../model/errors.js';
import { answerErrorsAsJson } from './api-errors.js';
import type { Metrics } from './metrics.js';
import { requireToken } from './token-auth.js';

/** Another Veola's transaction ends well within this. */
const PROBE_PATIENCE_MS = 750;

/** What a container runtime and Prometheus ask. */
export async function monitoring(server: FastifyInstance, { app }: { app: App }): Promise<void> {
  const probe = writeProbe(app.store);
  // A site or Redis being down is no reason to restart Veola, so neither counts here.
  server.get('/healthz', async (_, reply) => {
    const problem = await probe();
    const database = problem === null;
    const scheduler = !app.scheduler.isStuck;
    const isHealthy = database && scheduler;
    return reply
      .code(isHealthy ? 200 : 503)
      .header('cache-control', 'no-store')
      .send({ status: isHealthy ? 'ok' : 'failing', database, scheduler, ...(problem && { problem }) });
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

/** Says why the database cannot be written, or null if it can. Callers who come together share one write. */
function writeProbe({ heartbeat }: App['store']): () => Promise<string | null> {
  let writing: Promise<string | null> | undefined;
  return () => {
    writing ??= heartbeat
      .beat()
      .then(() => null, messageOf)
      .finally(() => {
        writing = undefined;
      });
    return Promise.race([
      writing,
      sleep(PROBE_PATIENCE_MS, 'Another program holds the lock on the database.', { ref: false }),
    ]);
  };
}
