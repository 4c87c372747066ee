import type { FastifyInstance, FastifyRequest } from 'fastify';
import { totalsOf } from '../../deals/totals.js';
import { currentDeals } from '../../items/deals.js';
import { listingKey } from '../../model/result.js';
import { after, DAY, isRecent, MINUTE } from '../../model/time.js';
import { startOfDay, wallClock } from '../../text/wall-clock.js';
import { isHtmx, userOf } from '../request.js';
import { withItems } from '../with-items.js';
import type { Web } from './web.js';

/** Coming back sooner than this is the same visit, so that what is new stays while it is looked at. */
const VISIT = 30 * MINUTE;
const NEW_SHOWN = 6;
const TROUBLED_SHOWN = 5;
const ALERTS_SHOWN = 5;

export function dashboardPage(server: FastifyInstance, { app: { store }, views }: Web): void {
  /** The end of the last visit. A page that refreshes itself is no visit. */
  async function lastVisit(request: FastifyRequest, now: Date): Promise<Date> {
    const { id } = userOf(request);
    const visits = await store.users.visits(id);
    const isSameVisit = isHtmx(request) || isRecent(visits.latest?.getTime() ?? 0, now.getTime(), VISIT);
    const previous = isSameVisit ? visits.previous : visits.latest;
    // Not waited for: the page must answer while the disk is full or locked.
    if (!isHtmx(request)) store.users.setVisits(id, { latest: now, previous }).catch(() => {});
    return previous && previous <= now ? previous : after(now, -DAY);
  }

  server.get('/', async (request, reply) => {
    const show = await views.presenter(request);
    const today = startOfDay(wallClock(show.now, show.timeZone).date, show.timeZone);
    const items = await store.items.counts();
    const spends = await store.items.spendByCurrency();
    const { deals, hasMoreItems } = await currentDeals(store, show);
    const since = await lastVisit(request, show.now);
    const found = await store.results.list({
      view: 'shown',
      verdict: 'match',
      isLive: true,
      foundFrom: since,
      direction: 'desc',
      slice: { limit: 2 * (NEW_SHOWN + deals.length), offset: 0 },
    });
    const shown = new Set(deals.map(({ listing }) => listingKey(listing)));
    const unshown = found.filter(({ listing }) => !shown.has(listingKey(listing)) && shown.add(listingKey(listing)));
    const sent = await store.alerts.list(
      { state: 'sent' },
      { limit: ALERTS_SHOWN * show.settings.pushChannels.length, offset: 0 },
    );
    const alerts = [...new Map(sent.map((alert) => [alert.uid, alert])).values()].slice(0, ALERTS_SHOWN);
    return views.render(reply, 'dashboard', {
      title: 'Dashboard',
      show,
      items,
      deals,
      hasMoreItems,
      since,
      results: await withItems(store, unshown.slice(0, NEW_SHOWN)),
      undelivered: await store.alerts.undelivered(),
      troubledSites: await store.lookups.troubledSites(),
      troubledItems: items.troubled > 0 ? await store.items.troubled(TROUBLED_SHOWN) : [],
      totals: totalsOf(spends, show.settings.homeCurrency, show.rates),
      unpriced: items.active - spends.reduce((total, spend) => total + spend.items, 0),
      resultsToday: await store.results.countFoundSince(today),
      alertsToday: await store.alerts.countSentSince(today),
      alerts: await withItems(store, alerts),
    });
  });
}
