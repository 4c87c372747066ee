import { z } from 'zod';
import type { App } from '../../app.js';
import { bodyNameOf, type ItemBody, itemBodySchema, valuesOfBody } from '../../items/body.js';
import { itemRecord, itemSchema } from '../../items/records.js';
import { FieldError } from '../../model/errors.js';
import type { Item, ItemInput } from '../../model/item.js';
import { feedPath } from '../atom.js';
import { addressOf } from '../request.js';
import { ApiError, notFound } from '../token-auth.js';
import { type Api, ERRORS, id, many, one, pageOf, paging } from './shapes.js';

const params = z.object({ id });
const pollSchema = z.object({ listings: z.int(), alerts: z.int(), problems: z.array(z.string()) });

export function itemRoutes(api: Api, { store, editor, poller, baseUrl }: App): void {
  async function find(itemId: number): Promise<Item> {
    const item = await store.items.find(itemId);
    if (!item) throw notFound(`Item ${itemId}`);
    return item;
  }

  const read = (input: ItemBody, before?: ItemInput): Promise<ItemInput> =>
    editor.read(valuesOfBody(input, before)).catch((error) => {
      if (!(error instanceof FieldError)) throw error;
      throw new FieldError(
        Object.fromEntries(Object.entries(error.fields).map(([field, message]) => [bodyNameOf(field), message])),
      );
    });

  async function saved(itemId: number, { active }: ItemBody) {
    if (active !== undefined) await editor.setActive(itemId, active);
    return { data: itemRecord(await find(itemId)) };
  }

  api.get(
    '/items',
    {
      schema: {
        summary: 'List items by name',
        querystring: paging.extend({ category: z.string().optional() }),
        response: { 200: many(itemSchema), ...ERRORS },
      },
    },
    ({ query }) => pageOf(query, (slice) => store.items.list({ category: query.category, slice }), itemRecord),
  );

  api.post(
    '/items',
    { schema: { summary: 'Track an item', body: itemBodySchema, response: { 201: one(itemSchema), ...ERRORS } } },
    async ({ body }, reply) => reply.code(201).send(await saved((await editor.add(await read(body))).id, body)),
  );

  api.get(
    '/items/:id',
    { schema: { summary: 'Read an item', params, response: { 200: one(itemSchema), ...ERRORS } } },
    async (request) => ({ data: itemRecord(await find(request.params.id)) }),
  );

  api.patch(
    '/items/:id',
    {
      schema: {
        summary: 'Change the fields that are sent',
        params,
        body: itemBodySchema,
        response: { 200: one(itemSchema), ...ERRORS },
      },
    },
    async (request) => {
      const item = await find(request.params.id);
      await editor.update(item.id, await read(request.body, item));
      return saved(item.id, request.body);
    },
  );

  api.delete(
    '/items/:id',
    {
      schema: {
        summary: 'Delete an item with its results and history',
        params,
        response: { 204: z.null(), ...ERRORS },
      },
    },
    async (request, reply) => {
      await editor.remove((await find(request.params.id)).id);
      return reply.code(204).send(null);
    },
  );

  api.post(
    '/items/:id/poll',
    {
      schema: {
        summary: 'Poll an item now, and answer when that is done',
        params,
        response: { 200: one(pollSchema), ...ERRORS },
      },
    },
    async (request) => {
      const summary = await poller.poll((await find(request.params.id)).id, { when: 'listings', isUrgent: true });
      if (!summary) throw new ApiError(409, 'already-polling', 'This item is being polled already.');
      return { data: { listings: summary.listings, alerts: summary.pushes, problems: summary.problems } };
    },
  );

  api.get(
    '/items/:id/feed',
    {
      schema: {
        summary: "The secret link of an item's Atom feed",
        params,
        response: { 200: one(z.object({ url: z.string() })), ...ERRORS },
      },
    },
    async (request) => ({
      data: {
        url: addressOf(request, baseUrl) + feedPath(await find(request.params.id)),
      },
    }),
  );
}
