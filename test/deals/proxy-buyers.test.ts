import { expect, test } from 'vitest';
import { proxyLink } from '../../src/deals/proxy-buyers.js';
import { startWorld } from '../support/world.js';

test.each([
  ['buyee', 'mercari', 'm1', 'https://buyee.jp/mercari/item/m1'],
  ['buyee', 'yahoo-auctions', 'z1', 'https://buyee.jp/paypayfleamarket/item/z1'],
  ['buyee', 'yahoo-fleamarket', 'h1', 'https://buyee.jp/item/yahoo/auction/h1'],
  [
    'fromjapan',
    'rakuma',
    'ab',
    'https://www.fromjapan.co.jp/japan/en/special/order/confirm/https%3A%2F%2Fexample.jp%2Fab/13_1/',
  ],
  ['neokyo', 'surugaya', 'G1', 'https://neokyo.com/en/product/surugaya/G1'],
  ['neokyo', 'rakuma', 'ab', undefined],
  ['sendico', 'yahoo-fleamarket', 'z1', undefined],
  ['zenmarket', 'mercari', 'ShopsItemId', undefined],
  ['zenmarket', 'ebay', '1', undefined],
  [null, 'mercari', 'm1', undefined],
])('%s has %s %s at %s', (buyer, site, id, expected) => {
  expect(proxyLink({ site, id, url: `https://example.jp/${id}` }, buyer)?.url).toBe(expected);
});

async function pushWith(settings, ware = {}) {
  const world = await startWorld();
  await world.app.settings.save(settings);
  const item = await world.track({ sites: 'yahoo-auctions', target: '9000', currency: 'JPY', compare_by: 'total' });
  world.market.yahoo.add({ title: 'Gradius 箱付き', price: 3000, shipping: 300, ...ware });
  return (await world.poll(item))[0];
}

test('a push explains the listing, adds up what it costs and opens at the proxy buyer', async () => {
  const push = await pushWith({ proxy_buyer: 'zenmarket', shipping_abroad: '10 USD', import_tax_percent: '20' });
  expect(push.click).toBe('https://zenmarket.jp/en/auction.aspx?itemCode=x1000000001');
  expect(push.message.split('\n').slice(2, 6)).toEqual([
    'Condition: Good · with box',
    'Total cost: ¥6,560 (about $43.73)',
    'Buy It Now · ¥300 shipping within Japan',
    '¥3,000 price + ¥300 shipping within Japan + ¥800 ZenMarket fee + ¥1,500 shipping abroad + ¥960 import tax',
  ]);
});

test('the estimates can put a listing over the target', async () => {
  expect(await pushWith({ shipping_abroad: '6000 JPY' })).toBeUndefined();
});

test.each([
  [{ 'fee_fixed_yahoo-auctions': '200 JPY' }, '¥3,500'],
  [{ 'fee_fixed_yahoo-auctions': '200 JPY', proxy_buyer: 'buyee' }, '¥3,500'],
  [{ 'fee_fixed_yahoo-auctions': '0 JPY', proxy_buyer: 'buyee' }, '¥3,300'],
])('a typed fee holds, with or without a proxy buyer: %j', async (settings, total) => {
  expect((await pushWith(settings)).message).toContain(`Total cost: ${total}`);
});

test.each([
  ['USD', 'Ships free within Japan'],
  ['JPY', 'Free shipping'],
])('free shipping is worded for a user who pays in %s', async (home_currency, words) => {
  expect((await pushWith({ home_currency }, { shipping: 0 })).message).toContain(words);
});
