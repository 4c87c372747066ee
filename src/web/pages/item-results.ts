import type { FastifyInstance } from 'fastify';
import { siteLabel } from '../../../extractors/registry.js';
import { badgeOf } from '../../deals/badge.js';
import { baselinesOf } from '../../deals/baseline.js';
import { glitchTest } from '../../deals/glitches.js';
import { bestResults, usualPriceOf } from '../../items/deals.js';
import { apifyEstimate } from '../../items/estimate.js';
import { lessonsTaught } from '../../items/lessons.js';
import type { Item } from '../../model/item.js';
import { after, DAY } from '../../model/time.js';
import { changeText, INCOMPLETE, sectionsOf } from '../../notify/wording/changes.js';
import { lookupsOf } from '../../poll/lookups.js';
import { rulesFor } from '../../poll/rules.js';
import { loadPrices } from '../../poll/standing.js';
import type { ChartPoint } from '../../store/history.js';
import { feedPath } from '../atom.js';
import type { Presenter } from '../present.js';
import { itemOf, paged, queryOf } from '../request.js';
import { lookupLines } from './lookup-lines.js';
import type { Web } from './web.js';

const PAGE_SIZE = 20;
const VIEWS = ['shown', 'doubtful', 'filtered'] as const;
const SORTS = ['price', 'found'] as const;
const REPORTS_SHOWN = 10;
/** Points for each line, however long the history. */
const CHART_POINTS = 300;
/** The spans that the chart offers. 0 is all of the history. */
const CHART_DAYS = [7, 90, 0];

export function itemResultPages(server: FastifyInstance, { app, views }: Web): void {
  const { store } = app;

  server.get('/items/:id/results', async (request, reply) => {
    const query = queryOf(request);
    const job = structuredClone(app.jobs.find(query.text('job')));
    const item = await itemOf(request, store);
    const show = await views.presenter(request);
    const view = VIEWS.find((name) => name === query.text('view')) ?? 'shown';
    const sort =
      SORTS.find((name) => name === query.text('sort')) ?? (view === 'shown' && !query.text('dir') ? 'best' : 'price');
    const direction = (query.text('dir') || (sort === 'found' ? 'desc' : 'asc')) === 'desc' ? 'desc' : 'asc';
    const days = CHART_DAYS.find((span) => String(span) === query.text('days')) ?? 0;
    const factors = show.rates.factorsTo(item.currency);
    const prices = await loadPrices(store, item, show.rates, show.now);
    const [baselines, isGlitch] = [baselinesOf(prices), glitchTest(prices.asking)];
    const since = days ? after(show.now, -days * DAY) : new Date(0);
    const points = await store.history.chart(item.id, factors, CHART_POINTS, since, after(show.now, DAY));
    const lookups = lookupsOf(item, await app.recipes.sites(), app.maxResults);
    const live = item.options.corrections.length > 0 ? await store.results.live(item.id) : [];
    const rules = rulesFor(item, show.settings, show.rates, show.now);
    return views.render(reply, 'items/results', {
      title: item.name,
      show,
      item,
      job: job?.itemId === item.id ? job : null,
      feedPath: feedPath(item),
      baselines,
      usualPrice: usualPriceOf(
        item,
        lookups.every(({ isOneListing }) => isOneListing),
      ),
      estimate: await apifyEstimate(app, item),
      badge: item.best && badgeOf(item.best.price, item.best.total, item, baselines.chosen, show.rates),
      lessons: lessonsTaught(item, lookups, live, rules),
      lookups: await lookupLines(app, item, lookups),
      chart: chartOf(
        points.filter(({ kind, amount }) => kind === 'sold' || amount === null || !isGlitch(amount)),
        item,
        show,
      ),
      reports: (await store.reports.latest(item.id, REPORTS_SHOWN)).map((report) => ({
        at: report.at,
        note: report.isIncomplete && INCOMPLETE,
        lines: sectionsOf(report).flatMap(({ heading, changes }) =>
          changes.map((change) => ({ ...change, heading, text: changeText(change) })),
        ),
      })),
      counts: await store.results.countsOf(item.id),
      list: await paged(request, PAGE_SIZE, (slice) =>
        sort === 'best'
          ? bestResults(store, item.id, rules, slice)
          : store.results.list({
              itemId: item.id,
              view: view === 'filtered' ? view : 'shown',
              verdict: ({ shown: 'match', doubtful: 'doubtful', filtered: undefined } as const)[view],
              byPrice: sort === 'price' ? factors : undefined,
              direction,
              slice,
            }),
      ),
      days,
      spans: CHART_DAYS,
      view,
      sort,
      direction,
    });
  });

  server.post('/items/:id/feed', async (request, reply) => {
    const { id } = await itemOf(request, store);
    await store.items.renewFeedSecret(id);
    return views.redirect(reply, `/items/${id}/results`);
  });
}

/** What static/price-chart.js draws. `series` is empty until there are two moments to join. */
function chartOf(points: readonly ChartPoint[], item: Item, show: Presenter) {
  const drawn = points.filter(({ amount }) => amount !== null);
  const lines = new Map<string, { label: string; isSold: boolean; points: { x: number; y: number | null }[] }>();
  for (const { kind, site, at, amount } of new Set(drawn.map(({ at }) => at)).size < 2 ? [] : drawn) {
    const label = kind === 'sold' ? 'Sold' : siteLabel(site);
    const line = lines.get(label) ?? { label, isSold: kind === 'sold', points: [] };
    lines.set(label, line);
    line.points.push({ x: Date.parse(at), y: amount });
  }
  return {
    series: [...lines.values()].sort((a, b) => Number(a.isSold) - Number(b.isSold) || a.label.localeCompare(b.label)),
    target: item.targetPrice,
    currency: item.currency,
    timeZone: show.timeZone,
    hasUnconverted: drawn.length < points.length,
  };
}
