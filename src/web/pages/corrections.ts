import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Item } from '../../model/item.js';
import { yesOrNo } from '../../text/form.js';
import { formOf, idOf, isHtmx, Refusal } from '../request.js';
import type { Web } from './web.js';

/** What a person says of one result. */
export function correctionPages(server: FastifyInstance, { app: { editor }, views }: Web): void {
  /** With htmx, whatever shows results on the page draws itself again. */
  function done(reply: FastifyReply, item: Item | null): FastifyReply {
    if (!item) throw new Refusal(404, 'There is no such listing.');
    return isHtmx(reply.request)
      ? reply.header('hx-trigger', 'polled').code(204).send()
      : views.redirect(reply, `/items/${item.id}/results`);
  }

  server.post('/results/:id/hidden', async (request, reply) =>
    done(reply, await editor.setHidden(idOf(request), formOf(request).text('hidden') === 'yes')),
  );

  server.post('/results/:id/feedback', async (request, reply) => {
    const form = formOf(request);
    const wanted = form.read('wanted', yesOrNo('Wanted'));
    form.finish();
    return done(reply, await editor.correct(idOf(request), wanted));
  });

  server.post('/items/:id/corrections/undo', async (request, reply) => {
    const form = formOf(request);
    const made = { title: form.text('title'), listing: form.text('listing') || undefined };
    return done(reply, await editor.forgetCorrection(idOf(request), made));
  });
}
