import { expect, test } from 'vitest';
import { badgeOf } from '../../src/deals/badge.js';
import { baselinesOf } from '../../src/deals/baseline.js';
import { after, DAY, HOUR } from '../../src/model/time.js';
import { loadPrices } from '../../src/poll/standing.js';
import { startWorld, titles } from '../support/world.js';

test('the best price is the lowest that can be paid now, across currencies, and never a hidden or vanished one', async () => {
  const { market, track, poll, results, item: stored, app, clock } = await startWorld();
  market.ebay.add({ title: 'Gradius', price: 0.99, auction: { bids: 0, endsAt: after(clock(), DAY) } });
  const dollars = market.ebay.add({ title: 'Gradius', price: 30 });
  const yen = market.mercari.add({ title: 'Gradius', price: 3000 });
  market.mercari.add({ title: 'Gradius', price: 6000 });
  const item = await track({ sites: ['ebay', 'mercari'], target: '10' });
  const best = async () => (await stored(item)).best.price.amount;
  expect(await best()).toBe(3000);

  await app.editor.setHidden((await results(item)).find(({ listing }) => listing.id === yen.id).id, true);
  expect(await best()).toBe(30);
  yen.price = 300;
  market.ebay.remove(dollars);
  expect(await poll(item)).toEqual([]);
  expect(await best()).toBe(6000);
});

test('sold prices are fetched at the start and weekly, once each, without accepted offers, outliers or other things', async () => {
  const { market, track, poll, history, skip, clock, app, item: stored } = await startWorld();
  const soldAt = after(clock(), -3 * DAY);
  const sell = (price, more) => market.ebay.add({ title: 'Gradius Famicom', price, soldAt, ...more });
  for (const price of [40, 44, 48, 50, 58, 900, 2]) sell(price);
  sell(45, { offerAccepted: true });
  sell(46, { title: 'Famicom controller' });
  market.ebay.add({ title: 'Gradius Famicom', price: 42 });
  const item = await track({ query: 'gradius famicom' });
  expect((await history(item, 'sold')).sort()).toEqual([40, 44, 48, 50, 58]);

  const rates = await app.rates.stored([]);
  const { chosen } = baselinesOf(await loadPrices(app.store, item, rates, clock()));
  expect(chosen).toMatchObject({ basis: 'sold', lowest: 40, highest: 58, median: 48, count: 5 });
  expect(badgeOf((await stored(item)).best.price, null, item, chosen, rates)).toMatchObject({
    text: '13% below 30-day avg',
    basis: 'sold',
  });

  sell(52);
  skip(6 * DAY);
  await poll(item);
  expect(await history(item, 'sold')).toHaveLength(5);
  skip(DAY + HOUR);
  await poll(item);
  expect(await history(item, 'sold')).toHaveLength(6);
});

test('one poll of several sites is one data point, and so no all-time low', async () => {
  const { market, track, app, clock } = await startWorld();
  market.ebay.add({ title: 'Gradius', price: 30 });
  market.mercari.add({ title: 'Gradius', price: 9000 });
  const item = await track({ sites: ['ebay', 'mercari'] });
  const rates = await app.rates.stored([]);
  const { chosen } = baselinesOf(await loadPrices(app.store, item, rates, clock()));
  expect(badgeOf({ amount: 30, currency: 'USD' }, null, item, chosen, rates)).toBeNull();
});

test("eBay's sign-in wall for sold prices is noted on the item, which works without them", async () => {
  const { market, track, poll, app, item: stored } = await startWorld();
  market.ebay.interrupt = (url) =>
    url.searchParams.has('LH_Sold')
      ? { status: 302, headers: { location: 'https://signin.ebay.com/ws' }, body: '' }
      : undefined;
  const item = await track();
  expect(await app.store.lookups.of(item.id)).toMatchObject([
    { soldProblem: 'ebay.com wants a sign-in for this page.' },
  ]);
  market.ebay.add({ title: 'Gradius', price: 30 });
  expect(titles(await poll(item))).toEqual(['New listing: Gradius']);
  expect((await stored(item)).lastError).toBeNull();
});

test('a changed query starts with a summary again, and a poll of the old one that was under way is dropped', async () => {
  const { market, track, poll, app, results } = await startWorld();
  const item = await track();
  for (const title of ['Gradius', 'TwinBee', 'TwinBee']) market.ebay.add({ title, price: 30 });
  market.ebay.interrupt = async () => void (await app.editor.update(item.id, { ...item, query: 'twinbee' }));
  expect(await poll(item)).toEqual([]);
  market.ebay.interrupt = null;
  expect(titles(await poll(item))).toEqual(['Now watching: Gradius']);
  expect(await results(item)).toHaveLength(2);
});

test('the scheduler polls what is due, leaves what is paused, and goes by the stored time after a restart', async () => {
  const world = await startWorld();
  const [active, paused] = [await world.add({}), await world.add({ query: 'paused' })];
  await world.app.editor.setActive(paused.id, false);
  world.app.scheduler.start();
  await expect.poll(() => world.ntfy.pushes.length).toBe(1);
  await world.restart();
  expect(await world.app.store.schedule.due(world.clock())).toEqual([]);
  world.market.ebay.add({ title: 'Gradius', price: 30 });
  world.skip(HOUR);
  world.app.scheduler.start();
  await expect.poll(() => world.history(active)).toEqual([30]);
  expect((await world.item(paused)).lastPolledAt).toBeNull();
});

test('a hidden or newly excluded listing leaves the price figures, and returns with its listing', async () => {
  const { market, track, poll, app, results, clock } = await startWorld();
  const junk = market.ebay.add({ title: 'Gradius manual', price: 5 });
  const item = await track();
  market.ebay.remove(junk);
  market.ebay.add({ title: 'Gradius', price: 80 });
  await poll(item);
  const lowest = async () =>
    baselinesOf(await loadPrices(app.store, item, await app.rates.stored([]), clock())).asking.lowest;
  const [{ id }] = await results(item);
  const figures = [];
  for (const change of [
    () => app.editor.setHidden(id, true),
    () => app.editor.setHidden(id, false),
    () => app.editor.update(item.id, { ...item, options: { ...item.options, excludedWords: ['manual'] } }),
  ])
    figures.push(await change().then(lowest));
  expect(figures).toEqual([80, 5, 80]);
});
