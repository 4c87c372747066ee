import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform, serializerCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import type { App } from '../../app.js';
import { UsageError } from '../../model/errors.js';
import { VERSION } from '../../system/package.js';
import { check } from '../../text/explain.js';
import { answerErrorsAsJson } from '../api-errors.js';
import { requireToken } from '../token-auth.js';
import { feedbackRoutes } from './feedback.js';
import { itemRoutes } from './items.js';
import { listRoutes } from './lists.js';

/** Veola's own JSON API. */
export async function jsonApi(
  server: FastifyInstance,
  { app, basePath }: { app: App; basePath: string },
): Promise<void> {
  server.setSerializerCompiler(serializerCompiler);
  server.setValidatorCompiler<z.ZodType>(({ schema }) => (data) => {
    try {
      return { value: check(schema, data, (sentence) => new UsageError(sentence)) };
    } catch (error) {
      return { error: error as Error };
    }
  });
  await server.register(swagger, {
    transform: jsonSchemaTransform,
    stripBasePath: false,
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Veola', version: VERSION },
      servers: [{ url: app.baseUrl.replace(/\/$/, '') || `${basePath}/` }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
    },
  });
  requireToken(server, app);
  answerErrorsAsJson(server, app.logger);
  server.get('/openapi.json', { schema: { hide: true } }, () => server.swagger());
  for (const addRoutes of [itemRoutes, listRoutes, feedbackRoutes])
    addRoutes(server.withTypeProvider<ZodTypeProvider>(), app);
}
