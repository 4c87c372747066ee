import type { FastifyInstance, FastifyReply } from 'fastify';
import { USUAL_SITES } from '../../../extractors/registry.js';
import { ACTOR_KEYS } from '../../config/apify.js';
import { itemValues } from '../../items/form.js';
import { fromBox } from '../../items/one-box.js';
import { currencyCodes } from '../../model/currency.js';
import { type Item, PRIORITIES } from '../../model/item.js';
import type { FormValues } from '../../text/form.js';
import { pastedLink } from '../../text/pasted-link.js';
import { suggestTopic } from '../../text/topic.js';
import { addressOf, bodyOf, formOf, itemOf, queryOf } from '../request.js';
import { submit } from '../views.js';
import { japaneseOffer } from './japanese.js';
import type { Web } from './web.js';

export async function showItemForm(
  { app, views }: Web,
  reply: FastifyReply,
  values: FormValues,
  errors: Record<string, string> = {},
  item?: Item,
): Promise<FastifyReply> {
  const { homeCurrency, ntfy } = await app.settings.current();
  return views.render(reply, 'items/form', {
    title: item ? `Edit ${item.name}` : 'Add Item',
    item,
    values: { sites: USUAL_SITES, currency: homeCurrency, priority: 'default', ...values },
    errors,
    offer: japaneseOffer({ sites: USUAL_SITES, ...values }),
    topic: suggestTopic(String(values.name ?? ''), ntfy.defaultTopic),
    categories: await app.store.items.categories(),
    extractors: (await app.recipes.sites()).searchable,
    currencies: currencyCodes(),
    priorities: PRIORITIES,
    address: addressOf(reply.request, app.baseUrl),
    hasSmtp: app.email !== null,
    actors: ACTOR_KEYS.map((key) => [key, app.config.apify.actors[key]]),
  });
}

export function itemFormPages(server: FastifyInstance, web: Web): void {
  const { app, views } = web;

  // Also the share target and the bookmarklet's. It only fills the box, since any site can link here.
  server.get('/items/new', (request, reply) => {
    const shared = ['url', 'text', 'title'].map((name) => queryOf(request).text(name)).filter(Boolean);
    const link = shared.map((text) => pastedLink(text, { mayBeWords: true })).find(Boolean);
    return showItemForm(web, reply, { query: link ?? shared[0]?.replace(/\s+/g, ' ') });
  });

  // The preview's Back button.
  server.post('/items/new', (request, reply) => showItemForm(web, reply, bodyOf(request)));

  server.get('/items/topic', async (request, reply) => {
    const topic = suggestTopic(queryOf(request).text('name'), (await app.settings.current()).ntfy.defaultTopic);
    return views.render(reply, 'items/topic', { title: 'Topic', topic });
  });

  server.post('/items', (request, reply) =>
    submit(
      reply,
      async () => {
        const input = await app.editor.read(fromBox(bodyOf(request)));
        const preview = formOf(request).text('preview');
        const id = await app.jobs.confirm(
          preview,
          input,
          async (findings) => (await app.editor.add(input, findings)).id,
        );
        return views.redirect(reply, `/items/${id}/results`);
      },
      (errors) => showItemForm(web, reply, bodyOf(request), errors),
    ),
  );

  server.get('/items/:id/edit', async (request, reply) => {
    const item = await itemOf(request, app.store);
    return showItemForm(
      web,
      reply,
      { ...itemValues(item), sites: item.sites.length > 0 ? item.sites : USUAL_SITES },
      {},
      item,
    );
  });

  server.post('/items/:id/edit', async (request, reply) => {
    const item = await itemOf(request, app.store);
    return submit(
      reply,
      async () => {
        // The form has no field for corrections, which are made on the item's page.
        const { corrections } = itemValues(item);
        await app.editor.update(item.id, await app.editor.read({ corrections, ...bodyOf(request) }));
        return views.redirect(reply, `/items/${item.id}/results`);
      },
      (errors) => showItemForm(web, reply, bodyOf(request), errors, item),
    );
  });
}
