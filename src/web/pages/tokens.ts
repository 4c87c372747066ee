import type { FastifyInstance } from 'fastify';
import { ADMIN, formOf, idOf } from '../request.js';
import { submit } from '../views.js';
import { showSettings } from './settings.js';
import type { Web } from './web.js';

export function tokenPages(server: FastifyInstance, web: Web): void {
  const { app, views } = web;

  server.post('/tokens', ADMIN, (request, reply) =>
    submit(
      reply,
      async () =>
        showSettings(web, reply, { newToken: await app.accounts.createToken(formOf(request).text('token_name')) }),
      (errors) => showSettings(web, reply, { errors }),
    ),
  );

  server.post('/tokens/:id/delete', ADMIN, async (request, reply) => {
    await app.store.tokens.remove(idOf(request));
    return views.redirect(reply, '/settings?saved=tokens#tokens');
  });
}
