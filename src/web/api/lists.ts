import { z } from 'zod';
import type { App } from '../../app.js';
import { historyRecord, historySchema, resultRecord, resultSchema } from '../../items/records.js';
import { after, DAY } from '../../model/time.js';
import { notFound } from '../token-auth.js';
import { alertRecord, alertSchema, siteRecord, siteSchema } from './records.js';
import { type Api, ERRORS, id, many, pageOf, paging } from './shapes.js';

const ofItem = paging.extend({ itemId: id.optional() });

export function listRoutes(api: Api, { store, clock }: App): void {
  /** A wrong id must not look like an item with nothing to show. */
  async function checked(itemId: number | undefined): Promise<number | undefined> {
    if (itemId !== undefined && !(await store.items.find(itemId))) throw notFound(`Item ${itemId}`);
    return itemId;
  }

  api.get(
    '/results',
    {
      schema: {
        summary: 'List results, the newest first',
        querystring: ofItem.extend({
          view: z.enum(['shown', 'filtered', 'all']).default('shown'),
          verdict: z.enum(['match', 'doubtful']).optional().describe('Only the shown results with this verdict.'),
        }),
        response: { 200: many(resultSchema), ...ERRORS },
      },
    },
    ({ query: { itemId, view, verdict, ...page } }) =>
      pageOf(
        page,
        async (slice) =>
          store.results.list({
            itemId: await checked(itemId),
            view: verdict ? 'shown' : view,
            verdict,
            direction: 'desc',
            slice,
          }),
        resultRecord,
      ),
  );

  api.get(
    '/history',
    {
      schema: {
        summary: 'List asking and sold prices in the order that they were stored',
        querystring: ofItem,
        response: { 200: many(historySchema), ...ERRORS },
      },
    },
    ({ query }) =>
      pageOf(query, async (slice) => store.history.inOrder(await checked(query.itemId), slice), historyRecord),
  );

  api.get(
    '/alerts',
    {
      schema: {
        summary: 'List alerts, the newest first',
        querystring: ofItem.extend({ state: alertSchema.shape.state.optional() }),
        response: { 200: many(alertSchema), ...ERRORS },
      },
    },
    ({ query }) =>
      pageOf(
        query,
        async (slice) => store.alerts.list({ itemId: await checked(query.itemId), state: query.state }, slice),
        alertRecord,
      ),
  );

  api.get(
    '/sites',
    {
      schema: {
        summary: "List each domain's health",
        querystring: paging,
        response: { 200: many(siteSchema), ...ERRORS },
      },
    },
    ({ query }) =>
      pageOf(
        query,
        async ({ limit, offset }) => (await store.domains.health(after(clock(), -DAY))).slice(offset, offset + limit),
        (health) => siteRecord(health, clock()),
      ),
  );
}
