import type { FastifyInstance } from 'fastify';
import { after, DAY } from '../../model/time.js';
import { parseDate } from '../../text/dates.js';
import { startOfDay } from '../../text/wall-clock.js';
import { paged, queryOf } from '../request.js';
import { withItems } from '../with-items.js';
import type { Web } from './web.js';

const PAGE_SIZE = 50;
/** A longer list is no use as a menu. Each item's page links to its own results here. */
const MENU_ITEMS = 300;

export function resultPages(server: FastifyInstance, { app: { store }, views }: Web): void {
  server.get('/results', async (request, reply) => {
    const show = await views.presenter(request);
    const query = queryOf(request);
    const item = /^\d{1,15}$/.test(query.text('item')) ? await store.items.find(Number(query.text('item'))) : null;
    const dateIn = (name: string): string | null =>
      /^[2-8]/.test(query.text(name)) ? parseDate(query.text(name)) : null;
    const [from, to] = [dateIn('from'), dateIn('to')];
    const dayAfter = (date: string): string => after(new Date(date), DAY).toISOString().slice(0, 10);
    const list = await paged(request, PAGE_SIZE, (slice) =>
      store.results.list({
        itemId: item?.id,
        view: 'shown',
        verdict: 'match',
        foundFrom: from ? startOfDay(from, show.timeZone) : undefined,
        foundBefore: to ? startOfDay(dayAfter(to), show.timeZone) : undefined,
        direction: 'desc',
        slice,
      }),
    );
    const names = await store.items.names(MENU_ITEMS);
    return views.render(reply, 'results', {
      title: 'Results',
      show,
      list: { ...list, rows: await withItems(store, list.rows) },
      names: item && !names.some(({ id }) => id === item.id) ? [item, ...names] : names,
      values: { item: item?.id, from, to },
      isFiltered: Boolean(item ?? from ?? to),
    });
  });
}
