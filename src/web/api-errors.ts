import type { FastifyError, FastifyInstance } from 'fastify';
import { TooManyRuns } from '../actors/runner.js';
import { FieldError, StoreError, UsageError } from '../model/errors.js';
import type { Logger } from '../model/logger.js';
import { ApiError } from './token-auth.js';

const TYPES: Record<number, string> = {
  404: 'record-not-found',
  413: 'request-too-large',
  415: 'unsupported-media-type',
};

/** Gives every error of a plugin the shape `{ error: { type, message } }`, which is Apify's. */
export function answerErrorsAsJson(server: FastifyInstance, logger: Logger): void {
  const describe = (error: FastifyError): ApiError => {
    if (error instanceof ApiError) return error;
    if (error instanceof UsageError) return new ApiError(400, 'invalid-input', error.message);
    // Not 429, which Apify's client would retry.
    if (error instanceof TooManyRuns) return new ApiError(402, 'concurrent-runs-limit-exceeded', error.message);
    if (error instanceof StoreError) return new ApiError(503, 'database-unavailable', error.message);
    const { statusCode = 500 } = error;
    if (statusCode < 500) return new ApiError(statusCode, TYPES[statusCode] ?? 'invalid-request', error.message);
    logger.error({ err: error }, 'An API call failed');
    return new ApiError(500, 'internal-server-error', 'Veola could not do that. The cause is in its log.');
  };
  server.setNotFoundHandler(() => Promise.reject(new ApiError(404, 'page-not-found', 'There is no such route.')));
  server.setErrorHandler((error: FastifyError, _, reply) => {
    const { statusCode, type, message } = describe(error);
    return reply
      .code(statusCode)
      .send({ error: { type, message, ...(error instanceof FieldError && { fields: error.fields }) } });
  });
}
