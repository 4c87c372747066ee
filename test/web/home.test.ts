import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../src/model/time.js';
import { startDashboard } from '../support/dashboard.js';

async function signedIn() {
  const world = await startDashboard();
  const person = await world.visitor().signIn('user');
  const texts = async (path, selector) => {
    const $ = load((await person.get(path)).body);
    return $(selector)
      .map((_, element) => $(element).text().replace(/\s+/g, ' ').trim())
      .get();
  };
  return { ...world, texts };
}

const DEALS = '[aria-labelledby=deals] .title';

test('a deal is what can be paid now, by what its item compares', async () => {
  const { market, track, clock, texts, skip, app } = await signedIn();
  const auction = (minutes, buyNow) => ({ bids: 1, endsAt: new Date(+clock() + minutes * MINUTE), buyNow });
  market.yahoo.add({ title: 'Gradius early bid', price: 1, auction: auction(600) });
  market.yahoo.add({ title: 'Gradius closing', price: 4400, auction: auction(10) });
  market.yahoo.add({ title: 'Gradius buy now', price: 1, auction: auction(600, 3000) });
  market.yahoo.add({ title: 'Gradius dear', price: 4600 });
  market.ebay.add({ title: 'Parodius far away', price: 20, shipping: 15 });
  market.ebay.add({ title: 'Parodius near', price: 24, shipping: 3 });
  market.ebay.add({ title: 'Case for Parodius', price: 2, shipping: 0 });
  await track({ sites: 'yahoo-auctions', target: '30' });
  const parodius = await track({ name: 'Parodius', query: 'parodius', target: '30', compare_by: 'total' });
  await track({ name: 'No target', query: 'parodius' });

  expect(await texts('/', DEALS)).toEqual(['Gradius closing', 'Gradius buy now', 'Parodius near']);
  expect((await texts('/', '.deal')).join()).toMatch(/left.*\$27\.00 in all/);
  expect(await texts('/items/1/results', '.result .title')).toEqual([
    'Gradius buy now',
    'Gradius closing',
    'Gradius dear',
    'Gradius early bid',
  ]);
  skip(11 * MINUTE);
  await app.editor.setActive(parodius.id, false);
  expect(await texts('/', DEALS)).toEqual(['Gradius buy now']);
});

test('one item shows three deals, each against its usual price, and two items show a listing once', async () => {
  const { market, track, texts, clock } = await signedIn();
  for (let count = 0; count < 5; count++) {
    market.yahoo.add({ title: 'Gradius', price: 6000, soldAt: clock() });
    market.yahoo.add({ title: `Gradius ${'abcde'[count]}`, price: 3000 + count * 300 });
  }
  for (const name of ['One', 'Two']) await track({ name, sites: 'yahoo-auctions', target: '50' });
  expect(await texts('/', '[aria-labelledby=deals] .figure .pill')).toEqual([
    '50% under usual',
    '45% under usual',
    '40% under usual',
  ]);
  expect(await texts('/', '.deal .more')).toEqual(['2 more for One']);
  expect(await texts('/', '[aria-labelledby=new] .title')).toHaveLength(2);
});

test('what is new stays for the whole visit, and is gone at the next', async () => {
  const { market, track, poll, texts, skip } = await signedIn();
  const fresh = () => texts('/', '[aria-labelledby=new] .title');
  market.ebay.add({ title: 'Gradius old', price: 30 });
  const item = await track();
  expect(await fresh()).toEqual(['Gradius old']);
  skip(HOUR);
  market.ebay.add({ title: 'Gradius fresh', price: 30 });
  await poll(item);
  expect([await fresh(), await fresh()]).toEqual([['Gradius fresh'], ['Gradius fresh']]);
  skip(HOUR);
  expect(await fresh()).toEqual([]);
});

test('items are searched in any width and case, and sorted by how near their target is', async () => {
  const { market, track, poll, texts, skip } = await signedIn();
  const ware = market.ebay.add({ title: 'Gradius', price: 60 });
  market.mercari.add({ title: 'ツインビー', price: 3000 });
  const gradius = await track({ name: 'A shooter', target: '30' });
  await track({ name: 'Bells', query: 'ツインビー', sites: 'mercari', target: '25' });
  await track({ name: 'Anything', query: 'nothing' });
  skip(HOUR);
  ware.price = 45;
  await poll(gradius);

  const names = (query) => texts(`/items?${new URLSearchParams(query)}`, '.name');
  expect(await names({ q: 'ＧＲＡＤ shoot' })).toEqual(['A shooter']);
  expect(await names({ q: 'ﾂｲﾝﾋﾞｰ' })).toEqual(['Bells']);
  expect(await names({ q: '%' })).toEqual([]);
  expect(await names({ sort: 'target' })).toEqual(['Bells', 'A shooter', 'Anything']);
  expect(await texts('/items', '.best > small')).toEqual([
    '50% over the $30.00 target',
    'No target',
    '20% under the $25.00 target',
  ]);
  expect(await texts('/items', '.item:has(polyline) .name')).toEqual(['A shooter']);
});
