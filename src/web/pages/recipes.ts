import type { FastifyInstance, FastifyReply } from 'fastify';
import { VeolaError } from '../../model/errors.js';
import { SAVED } from '../../recipes/book.js';
import { Playground } from '../../recipes/playground.js';
import { webUrl } from '../../text/url.js';
import { ADMIN, bodyOf, formOf, paramOf, queryOf, Refusal } from '../request.js';
import type { Web } from './web.js';

const STARTER = 'fields:\n  heading: h1\n';
/** The copy is a stranger's page on Veola's own origin, so nothing in it may run, submit or navigate. */
const COPY_POLICY =
  "sandbox allow-same-origin; default-src 'none'; style-src 'unsafe-inline' https:; img-src https: data:; frame-ancestors 'self'";

const messageIfExpected = (error: unknown): string => {
  if (error instanceof VeolaError) return error.message;
  throw error;
};

export function recipePages(server: FastifyInstance, { app, views }: Web): void {
  const playground = new Playground(app.crawler, app.clock);

  const show = async (reply: FastifyReply, values: object, errors = {}): Promise<FastifyReply> => {
    const entries = (await app.recipes.list()).map((entry) => ({
      ...entry,
      savedAs: entry.origin.startsWith(SAVED) && entry.origin.slice(SAVED.length + 1),
    }));
    return views.render(reply, 'recipes/page', {
      title: 'Recipes',
      entries,
      values,
      errors,
      saved: queryOf(reply.request).text('saved'),
    });
  };

  server.get('/recipes', ADMIN, async (request, reply) => {
    const entry = (await app.recipes.list()).find(({ origin }) => origin === queryOf(request).text('edit'));
    return show(reply, { recipe: entry?.text ?? STARTER });
  });

  server.post('/recipes/draft', ADMIN, (request, reply) => show(reply, bodyOf(request)));

  server.post('/recipes/try', ADMIN, async (request, reply) => {
    const form = formOf(request);
    if (form.text('refresh')) playground.forget();
    const url = form.text('url');
    const trial = await playground.try(form.text('recipe'), url).catch(messageIfExpected);
    // The page is worth showing even while the recipe is half written.
    if (typeof trial === 'string' && webUrl(url) && (await playground.view(webUrl(url)?.href ?? '')) === null)
      await playground.load(url, {}).catch(messageIfExpected);
    const shown = webUrl(typeof trial === 'string' ? url : trial.url)?.href;
    return views.render(reply, 'recipes/trial', {
      title: 'Trial',
      trial,
      shown: shown && (await playground.view(shown)) !== null && shown,
    });
  });

  server.get('/recipes/copy', ADMIN, async (request, reply) => {
    const html = await playground.view(queryOf(request).text('url'));
    if (html === null) throw new Refusal(404, 'That page has not been loaded.');
    return reply.header('content-security-policy', COPY_POLICY).type('text/html; charset=utf-8').send(html);
  });

  server.post('/recipes', ADMIN, async (request, reply) => {
    try {
      return views.redirect(reply, `/recipes?saved=${await app.recipes.save(formOf(request).text('recipe'))}`);
    } catch (error) {
      return show(reply.code(422), bodyOf(request), { recipe: messageIfExpected(error) });
    }
  });

  server.post('/recipes/:name/delete', ADMIN, async (request, reply) => {
    await app.recipes.remove(paramOf(request, 'name'));
    return views.redirect(reply, '/recipes');
  });
}
