import type { FastifyInstance } from 'fastify';
import type { App } from '../app.js';
import { queryOf } from './request.js';

/** A request to an API that will not be served. `type` is the word that programs match on. */
export class ApiError extends Error {
  constructor(
    readonly statusCode: number,
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}

export const notFound = (what: string): ApiError => new ApiError(404, 'record-not-found', `${what} was not found.`);

/** Closes every route of a plugin to callers with no API token. A dashboard session does not count. */
export function requireToken(
  server: FastifyInstance,
  { store, clock }: Pick<App, 'store' | 'clock'>,
  { allowsQuery = false } = {},
): void {
  server.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const token =
      /^Bearer +(\S+)/i.exec(request.headers.authorization ?? '')?.[1] ??
      (allowsQuery ? queryOf(request).text('token') : '');
    if (!token)
      throw new ApiError(
        401,
        'token-not-provided',
        'Send an API token as "Authorization: Bearer <token>". "veola token create" makes one.',
      );
    if (!(await store.tokens.use(token, clock())))
      throw new ApiError(401, 'invalid-token', 'The API token is not valid.');
  });
}
