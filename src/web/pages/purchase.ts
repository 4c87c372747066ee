import type { FastifyInstance, FastifyReply } from 'fastify';
import { payablePrice, totalCost } from '../../deals/cost.js';
import { purchaseValues } from '../../items/purchase.js';
import { currencyCodes } from '../../model/currency.js';
import type { Item } from '../../model/item.js';
import { type Money, money } from '../../model/money.js';
import type { FormValues } from '../../text/form.js';
import type { Presenter } from '../present.js';
import { bodyOf, itemOf, queryOf } from '../request.js';
import { submit } from '../views.js';
import type { Web } from './web.js';

/** "Bought it". */
export function purchasePages(server: FastifyInstance, { app: { store, editor }, views }: Web): void {
  const showForm = (reply: FastifyReply, item: Item, values: FormValues, errors = {}): Promise<FastifyReply> =>
    views.render(reply, 'items/purchase', {
      title: `Bought ${item.name}`,
      item,
      values,
      errors,
      currencies: currencyCodes(),
    });

  /** What the listing whose button was pressed costs in all, or else the best price. */
  async function likelyPrice(item: Item, resultId: number, { now, rates, settings }: Presenter): Promise<Money | null> {
    const result = await store.results.find(resultId);
    if (result?.itemId !== item.id) return item.best && (item.best.total ?? item.best.price);
    const { listing } = result;
    const price = payablePrice(listing, now, settings.endingSoonMinutes) ?? money(listing.price, listing.currency);
    return price && (totalCost(price, listing, { rates, fees: settings.fees }) ?? price);
  }

  server.get('/items/:id/bought', async (request, reply) => {
    const [item, show] = [await itemOf(request, store), await views.presenter(request)];
    const price = item.purchase
      ? item.purchase.price
      : await likelyPrice(item, Number(queryOf(request).text('result')) || 0, show);
    return showForm(reply, item, {
      ...purchaseValues({ price, at: show.now }),
      bought_currency: price?.currency ?? item.currency,
    });
  });

  server.post('/items/:id/bought', async (request, reply) => {
    const item = await itemOf(request, store);
    return submit(
      reply,
      async () => {
        await editor.setBought(item, bodyOf(request));
        return views.redirect(reply, '/items?show=bought');
      },
      (errors) => showForm(reply, item, bodyOf(request), errors),
    );
  });
}
