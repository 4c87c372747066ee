import type { FastifyRequest } from 'fastify';
import { queryOf } from '../request.js';
import { ApiError } from '../token-auth.js';

export function numberIn(request: FastifyRequest, name: string): number | undefined {
  const text = queryOf(request).text(name);
  if (text === '') return undefined;
  if (/^\d{1,15}(\.\d+)?$/.test(text)) return Math.floor(Number(text));
  throw new ApiError(400, 'invalid-value', `The parameter ${name} must be a number that is 0 or more.`);
}

export const flagIn = (request: FastifyRequest, name: string): boolean =>
  /^(1|true)$/.test(queryOf(request).text(name));

export const listIn = (request: FastifyRequest, name: string): string[] =>
  queryOf(request).text(name).split(',').filter(Boolean);
