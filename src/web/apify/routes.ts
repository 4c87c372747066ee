import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Actor } from '../../actors/actor.js';
import { allActors, findActor } from '../../actors/catalogue.js';
import type { App } from '../../app.js';
import type { Run } from '../../model/run.js';
import { SECOND } from '../../model/time.js';
import { answerErrorsAsJson } from '../api-errors.js';
import { paramOf } from '../request.js';
import { ApiError, notFound, requireToken } from '../token-auth.js';
import { acceptAnyJsonBody } from './body.js';
import { itemsSender } from './dataset.js';
import { actorObject, DEFAULT_TIMEOUT_SECONDS, datasetObject, logLines, runObject, USER } from './objects.js';
import { flagIn, listIn, numberIn } from './query.js';

const MAX_WAIT_SECONDS = 60;
const MAX_SYNC_SECONDS = 300;
const MAX_TIMEOUT_SECONDS = 3600;
const MAX_LIST = 1000;
const RUN_PATHS = ['/actor-runs/:run', '/actors/:actor/runs/last', '/acts/:actor/runs/last'];

/** The part of Apify's API that runs actors and reads their results. */
export async function apifyApi(
  server: FastifyInstance,
  { app, basePath }: { app: App; basePath: string },
): Promise<void> {
  const { runner, store } = app;
  requireToken(server, app, { allowsQuery: true });
  answerErrorsAsJson(server, app.logger);
  acceptAnyJsonBody(server);

  const actorOf = async (request: FastifyRequest): Promise<Actor> => {
    const actor = findActor(paramOf(request, 'actor'), await app.recipes.sites());
    if (!actor) throw notFound('The actor');
    return actor;
  };
  const runAfter = async (id: string, seconds: number): Promise<Run> => {
    const run = await runner.wait(id, seconds * SECOND);
    if (!run) throw notFound('The run');
    return run;
  };
  /** The run that the path names, or under an actor its latest one. */
  const runIdOf = async (request: FastifyRequest): Promise<string> => {
    if (!request.routeOptions.url?.includes('/runs/last')) return paramOf(request, 'run');
    const filter = { actor: (await actorOf(request)).name, statuses: listIn(request, 'status') };
    return (await store.runs.list(filter, true, { offset: 0, limit: 1 })).runs[0]?.id ?? '';
  };
  const runOf = async (request: FastifyRequest): Promise<Run> => runAfter(await runIdOf(request), 0);
  // The client asks for days and does not pause between calls, so the wait is cut short and really kept.
  const waitOf = (request: FastifyRequest): number =>
    Math.min(numberIn(request, 'waitForFinish') ?? 0, MAX_WAIT_SECONDS);
  const start = async (request: FastifyRequest): Promise<Run> => {
    const timeoutSeconds = Math.min(
      (numberIn(request, 'timeout') ?? DEFAULT_TIMEOUT_SECONDS) || MAX_TIMEOUT_SECONDS,
      MAX_TIMEOUT_SECONDS,
    );
    return runner.start(await actorOf(request), request.body ?? {}, {
      timeoutSeconds,
      maxItems: numberIn(request, 'maxItems'),
    });
  };
  const pageOf = (request: FastifyRequest) => ({
    offset: numberIn(request, 'offset') ?? 0,
    limit: Math.min(numberIn(request, 'limit') || MAX_LIST, MAX_LIST),
    desc: flagIn(request, 'desc'),
  });
  const listRuns = async (request: FastifyRequest, actor?: Actor): Promise<object> => {
    const page = pageOf(request);
    const { runs, total } = await store.runs.list(
      { actor: actor?.name, statuses: listIn(request, 'status') },
      page.desc,
      page,
    );
    return { data: { ...page, total, count: runs.length, items: runs.map(runObject) } };
  };

  server.get('/users/me', async () => ({ data: USER }));

  for (const actors of ['/actors', '/acts']) {
    server.get(actors, async (request) => {
      const [page, all] = [pageOf(request), allActors(await app.recipes.sites())];
      const items = (page.desc ? all.toReversed() : all).slice(page.offset, page.offset + page.limit).map(actorObject);
      return { data: { ...page, total: all.length, count: items.length, items } };
    });
    server.get(`${actors}/:actor`, async (request) => ({ data: actorObject(await actorOf(request)) }));
    server.get(`${actors}/:actor/runs`, async (request) => listRuns(request, await actorOf(request)));

    server.post(`${actors}/:actor/runs`, async (request, reply) => {
      const wait = waitOf(request);
      const { id } = await start(request);
      const run = await runAfter(id, wait);
      return reply
        .code(201)
        .header('location', `${basePath}/v2/actor-runs/${id}`)
        .send({ data: runObject(run) });
    });

    server.route({
      method: ['GET', 'POST'],
      url: `${actors}/:actor/run-sync-get-dataset-items`,
      exposeHeadRoute: false,
      async handler(request, reply) {
        const send = itemsSender(reply);
        const { id, status, statusMessage } = await runAfter((await start(request)).id, MAX_SYNC_SECONDS);
        if (status === 'RUNNING')
          throw new ApiError(408, 'run-timeout-exceeded', `Run ${id} did not end within ${MAX_SYNC_SECONDS} seconds.`);
        if (status !== 'SUCCEEDED')
          throw new ApiError(400, 'run-failed', `Run ${id} ended as ${status}: ${statusMessage}`);
        reply.code(201);
        return send(await store.runs.items(id));
      },
    });
  }

  server.get('/actor-runs', (request) => listRuns(request));
  for (const path of RUN_PATHS) {
    server.get(path, async (request) => ({ data: runObject(await runAfter(await runIdOf(request), waitOf(request))) }));
    server.post(`${path}/abort`, async (request) => {
      const id = await runIdOf(request);
      await runner.abort(id);
      return { data: runObject(await runAfter(id, 0)) };
    });
  }

  /** A stream stays open while the run lives. The client hangs if it stays open any longer. */
  async function* streamedLog(first: Run): AsyncGenerator<string> {
    let run = first;
    yield* logLines(run).slice(0, 1);
    while (run.status === 'RUNNING') run = await runAfter(run.id, MAX_WAIT_SECONDS);
    yield* logLines(run).slice(1);
  }
  for (const path of ['/logs/:run', ...RUN_PATHS.map((run) => `${run}/log`)]) {
    server.get(path, async (request, reply) => {
      const run = await runOf(request);
      return reply
        .type('text/plain; charset=utf-8')
        .send(flagIn(request, 'stream') ? Readable.from(streamedLog(run)) : logLines(run).join(''));
    });
  }

  for (const dataset of ['/datasets/:run', ...RUN_PATHS.map((run) => `${run}/dataset`)]) {
    server.get(dataset, async (request) => ({
      data: datasetObject(await runOf(request), `${request.protocol}://${request.host}${basePath}`),
    }));
    server.get(`${dataset}/items`, async (request, reply) =>
      itemsSender(reply)(await store.runs.items((await runOf(request)).id)),
    );
  }
}
