import type { FastifyInstance } from 'fastify';
import { sandboxProblem } from '../../crawl/browser/sandbox.js';
import { breakerState } from '../../crawl/manners/breaker.js';
import { after, DAY } from '../../model/time.js';
import { ADMIN, formOf, idOf, Refusal } from '../request.js';
import { localPath } from './sign-in.js';
import type { Web } from './web.js';

export function sitePages(server: FastifyInstance, { app, views }: Web): void {
  const { store, clock } = app;

  server.get('/sites', async (_, reply) => {
    const now = clock();
    const domains = (await store.domains.health(after(now, -DAY))).map((health) => ({
      ...health,
      state: breakerState(health.breaker, now.getTime()),
      usesBrowser: (health.browserUntil ?? 0) > now.getTime() || health.last?.via === 'browser',
      isIgnoredInConfig: app.crawler.settingsFor(new URL(`https://${health.domain}`)).robots === 'ignore',
    }));
    const queue = app.dispatcher && {
      workers: (await app.dispatcher.workers()) ?? [],
      problem: await app.dispatcher.problem(),
    };
    const noSandbox = queue || app.config.crawler.browser_url ? null : sandboxProblem();
    return views.render(reply, 'sites', { title: 'Sites', domains, queue, noSandbox });
  });

  server.post('/sites/reset', ADMIN, async (request, reply) => {
    await app.domains.reset(formOf(request).text('domain'));
    return views.redirect(reply, '/sites');
  });

  server.post('/sites/robots', ADMIN, async (request, reply) => {
    const form = formOf(request);
    await app.domains.setIgnoresRobots(form.text('domain'), form.text('robots') === 'ignore');
    return views.redirect(reply, localPath(form.text('next') || '/sites'));
  });

  // For admins, because a page fetched with the user's cookies shows their account. Never as HTML, because a stranger wrote it.
  server.get('/sites/pages/:id', ADMIN, async (request, reply) => {
    const page = await store.domains.keptPage(idOf(request));
    if (!page) throw new Refusal(404, 'That page is no longer kept.');
    const name = `${page.domain.replace(/[^\w.-]/g, '_')}-${idOf(request)}.txt`;
    return reply.type('text/plain').header('content-disposition', `attachment; filename="${name}"`).send(page.body);
  });
}
