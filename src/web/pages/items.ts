import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Item } from '../../model/item.js';
import { ITEM_ORDERS } from '../../store/items.js';
import type { Presenter } from '../present.js';
import { formOf, isHtmx, itemOf, paged, queryOf } from '../request.js';
import { type Sparkline, sparkline } from '../sparkline.js';
import type { Web } from './web.js';

const PAGE_SIZE = 30;
/** Some days of hourly polls on three sites. */
const SPARKLINE_ROWS = 400;

export function itemListPages(server: FastifyInstance, { app, views }: Web): void {
  const { store, jobs, editor } = app;

  /** The item with its sparkline. */
  async function glance(item: Item, { rates }: Presenter): Promise<Item & { spark: Sparkline | null }> {
    const prices = await store.history.latestBest(item.id, rates.factorsTo(item.currency), SPARKLINE_ROWS);
    return { ...item, spark: sparkline(prices, item.options.compareBy === 'price' ? item.targetPrice : null) };
  }

  /** Without htmx there is no row to replace, so the browser goes back to the list. */
  async function row(reply: FastifyReply, item: Item | null, extra: object = {}): Promise<FastifyReply> {
    if (!item || !isHtmx(reply.request)) return views.redirect(reply, '/items');
    const show = await views.presenter(reply.request);
    return views.render(reply, 'items/row', { title: item.name, show, item: await glance(item, show), ...extra });
  }

  server.get('/items', async (request, reply) => {
    const [query, show] = [queryOf(request), await views.presenter(request)];
    const job = structuredClone(jobs.find(query.text('job')));
    const isBought = query.text('show') === 'bought';
    const order = ITEM_ORDERS.find((name) => name === query.text('sort')) ?? (isBought ? 'newest' : 'name');
    const values = { category: query.text('category'), q: query.text('q'), sort: order };
    const list = await paged(request, PAGE_SIZE, (slice) =>
      store.items.list({
        category: values.category,
        words: values.q.split(/\s+/).filter(Boolean),
        factors: show.rates.factorsTo(show.settings.homeCurrency),
        isBought,
        order,
        slice,
      }),
    );
    return views.render(reply, 'items/list', {
      title: 'Items',
      show,
      job,
      list: { ...list, rows: await Promise.all(list.rows.map((item) => glance(item, show))) },
      counts: await store.items.counts(),
      categories: await store.items.categories(),
      isBought,
      values,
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
    const item = await editor.setActive(id, formOf(request).text('active') === 'yes');
    return formOf(request).text('from') === 'item' ? views.redirect(reply, `/items/${id}/results`) : row(reply, item);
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
      return isFromList ? row(reply, item, { job }) : views.render(reply, 'items/run', { title: item.name, item, job });
    // A button can be pressed before the page's scripts have loaded. The next page then follows the job.
    return views.redirect(reply, `${isFromList ? '/items' : `/items/${item.id}/results`}?job=${job.id}`);
  });
}
