import type { FastifyInstance } from 'fastify';
import { totalsOf } from '../../deals/totals.js';
import { startOfDay, wallClock } from '../../text/wall-clock.js';
import { withItems } from '../with-items.js';
import type { Web } from './web.js';

export function dashboardPage(server: FastifyInstance, { app: { store }, views }: Web): void {
  server.get('/', async (request, reply) => {
    const show = await views.presenter(request);
    const today = startOfDay(wallClock(show.now, show.timeZone).date, show.timeZone);
    const items = await store.items.counts();
    const spends = await store.items.spendByCurrency();
    const results = await store.results.list({
      view: 'shown',
      verdict: 'match',
      direction: 'desc',
      slice: { limit: 20, offset: 0 },
    });
    const alerts = await store.alerts.list({ state: 'sent' }, { limit: 5, offset: 0 });
    return views.render(reply, 'dashboard', {
      title: 'Dashboard',
      show,
      items,
      totals: totalsOf(spends, show.settings.homeCurrency, show.rates),
      unpriced: items.active - spends.reduce((total, spend) => total + spend.items, 0),
      resultsToday: await store.results.countFoundSince(today),
      alertsToday: await store.alerts.countSentSince(today),
      undelivered: await store.alerts.undelivered(),
      troubledSites: await store.lookups.troubledSites(),
      results: await withItems(store, results),
      alerts: await withItems(store, alerts),
    });
  });
}
