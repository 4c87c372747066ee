import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { BUTTON_DAYS, type ButtonDeed } from '../../notify/buttons.js';
import { Refusal } from '../request.js';
import type { Web } from './web.js';

const PATH = '/act/:action/:id/:expires/:signature';
const SIGNED = { config: { access: 'signed' } } as const;

/** What a push's buttons call. The pages say no more than the push did, since whoever reads the topic can open them. */
export function pushButtonPages(server: FastifyInstance, { app: { store, editor, signer, clock }, views }: Web): void {
  function deedOf(request: FastifyRequest): ButtonDeed {
    const deed = signer.read(request.url.split('?')[0] ?? '', clock());
    if (deed === 'altered') throw new Refusal(403, 'This address was not made by this Veola, or was changed.');
    if (deed === 'expired') throw new Refusal(410, `A push's buttons work for ${BUTTON_DAYS} days. Use the dashboard.`);
    return deed;
  }

  async function show(reply: FastifyReply, { action, id }: ButtonDeed, isDone: boolean): Promise<FastifyReply> {
    const result = action === 'not-this' ? await store.results.find(id) : null;
    const item = await store.items.find(action === 'pause' ? id : (result?.itemId ?? 0));
    if (!item) throw new Refusal(404, 'That is no longer tracked.');
    const title = action === 'pause' ? 'Pause item' : 'Not this';
    return views.render(reply, 'push-button', {
      title,
      action,
      isDone,
      itemId: item.id,
      subject: result?.listing.title ?? item.name,
    });
  }

  server.register(async (scope) => {
    // Apps send all kinds of empty body, and none is read.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit: 1024 }, (_, __, done) => done(null));
    // ntfy's web app posts from its own origin. No cookie counts here, so any origin may.
    scope.addHook('onRequest', async (_, reply) => void reply.header('access-control-allow-origin', '*'));

    scope.get(PATH, SIGNED, (request, reply) => show(reply, deedOf(request), false));

    scope.post(PATH, SIGNED, async (request, reply) => {
      const deed = deedOf(request);
      await (deed.action === 'pause' ? editor.setActive(deed.id, false) : editor.correct(deed.id, false));
      return show(reply, deed, true);
    });
  });
}
