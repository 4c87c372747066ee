import type { FastifyInstance } from 'fastify';
import { ALERT_STATES } from '../../model/alert.js';
import { isQuiet } from '../../notify/quiet-hours.js';
import { idOf, paged, queryOf } from '../request.js';
import { withItems } from '../with-items.js';
import type { Web } from './web.js';

const PAGE_SIZE = 30;

export function alertPages(server: FastifyInstance, { app: { store, outbox, clock }, views }: Web): void {
  server.get('/alerts', async (request, reply) => {
    const show = await views.presenter(request);
    const state = ALERT_STATES.find((name) => name === queryOf(request).text('state'));
    const list = await paged(request, PAGE_SIZE, (slice) => store.alerts.list({ state }, slice));
    return views.render(reply, 'alerts', {
      title: 'Alerts',
      show,
      list: { ...list, rows: await withItems(store, list.rows) },
      values: { state },
      undelivered: await store.alerts.undelivered(),
      isQuiet: isQuiet(show.settings.quietHours, show.now, show.settings.timeZone),
    });
  });

  const retry = async (id?: number): Promise<void> => {
    await store.deliveries.retry(clock(), id);
    await outbox.deliver();
  };

  server.post('/alerts/retry', async (_, reply) => {
    await retry();
    return views.redirect(reply, '/alerts');
  });

  server.post('/alerts/:id/retry', async (request, reply) => {
    await retry(idOf(request));
    return views.redirect(reply, '/alerts');
  });
}
