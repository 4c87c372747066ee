import type { FastifyInstance } from 'fastify';
import { secretsOf } from '../../config/secrets.js';
import { checkSites, type SiteCheck } from '../../sources/site-check.js';
import { siteReport } from '../../sources/site-report.js';
import { ADMIN, paramOf, Refusal } from '../request.js';
import type { Web } from './web.js';

/** "Check my sites". The last check is kept in memory, for its reports. */
export function siteCheckPages(server: FastifyInstance, { app, views }: Web): void {
  let running: Promise<SiteCheck[]> | null = null;
  let last: SiteCheck[] = [];

  server.post('/sites/check', ADMIN, async (_, reply) => {
    const { searchable } = await app.recipes.sites();
    running ??= checkSites(app.sources, searchable, app.config.ebay_api.client_id !== '').finally(() => {
      running = null;
    });
    last = await running;
    return views.render(reply, 'partials/site-check', { title: 'Check my sites', checks: last });
  });

  server.get('/sites/check/:site', ADMIN, async (request, reply) => {
    const check = last.find(({ site }) => site === paramOf(request, 'site'));
    if (!check) throw new Refusal(404, 'That check is no longer kept. Check your sites again.');
    const { name, text } = await siteReport(check, secretsOf(app.config, await app.settings.values()), app.clock());
    return reply.type('application/json').header('content-disposition', `attachment; filename="${name}"`).send(text);
  });
}
