import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Item } from '../../model/item.js';
import { formOf, isHtmx, itemOf, paged, queryOf } from '../request.js';
import type { Web } from './web.js';

const PAGE_SIZE = 50;

export function itemListPages(server: FastifyInstance, { app, views }: Web): void {
  const { store, jobs, editor } = app;

  /** Without htmx there is no row to replace, so the browser goes back to the list. */
  const row = async (reply: FastifyReply, item: Item | null, extra: object = {}): Promise<FastifyReply> =>
    item && isHtmx(reply.request)
      ? views.render(reply, 'items/row', { title: item.name, item, ...extra })
      : views.redirect(reply, '/items');

  server.get('/items', async (request, reply) => {
    const category = queryOf(request).text('category');
    const job = jobs.find(queryOf(request).text('job'));
    return views.render(reply, 'items/list', {
      title: 'Items',
      job: structuredClone(job),
      list: await paged(request, PAGE_SIZE, (slice) => store.items.list({ category, slice })),
      categories: await store.items.categories(),
      values: { category },
    });
  });

  server.get('/items/:id/row', async (request, reply) => {
    const query = queryOf(request);
    // The job is read first, so that a finished job never comes with the item as it was before.
    const job = structuredClone(jobs.find(query.text('job')));
    return row(reply, await itemOf(request, store), { job, showsError: query.text('error') !== '' });
  });

  server.post('/items/:id/active', async (request, reply) => {
    const { id } = await itemOf(request, store);
    return row(reply, await editor.setActive(id, formOf(request).text('active') === 'yes'));
  });

  server.post('/items/:id/delete', async (request, reply) => {
    await editor.remove((await itemOf(request, store)).id);
    return views.redirect(reply, '/items');
  });

  server.post('/items/:id/run', async (request, reply) => {
    const item = await itemOf(request, store);
    const job = await jobs.runNow(item);
    const isFromList = formOf(request).text('from') === 'list';
    if (isHtmx(request))
      return views.render(reply, isFromList ? 'items/row' : 'items/run', { title: item.name, item, job });
    // A button can be pressed before the page's scripts have loaded. The next page then follows the job.
    return views.redirect(reply, `${isFromList ? '/items' : `/items/${item.id}/results`}?job=${job.id}`);
  });
}
