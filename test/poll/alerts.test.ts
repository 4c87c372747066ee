import { expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { after, DAY, HOUR, MINUTE } from '../../src/model/time.js';
import { startWorld, titles } from '../support/world.js';

const YAHOO = { sites: 'yahoo-auctions', query: 'グラディウス' };

test('a first poll sends one summary, and a listing that appears later is pushed once with all that is known', async () => {
  const { market, add, poll, results } = await startWorld();
  for (let price = 41; price < 71; price += 1) market.ebay.add({ title: 'Gradius', price });
  const item = await add({ target: '60', priority: 'high' });
  expect(await poll(item)).toMatchObject([
    { title: 'Now watching: Gradius', message: expect.stringContaining('30 listings on eBay. 20 at or under') },
  ]);

  const ware = market.ebay.add({ title: 'Gradius boxed', price: 35, shipping: 4.5 });
  expect(await poll(item)).toMatchObject([
    {
      topic: 'deals',
      title: 'Veola Alert: Gradius',
      message:
        'Gradius boxed\neBay: $35.00, target $60.00\nTotal cost: $39.50\nBuy It Now · $4.50 shipping\nAll-time low (asking prices)',
      priority: 4,
      tags: ['shopping_cart', 'tada'],
      click: `https://www.ebay.com/itm/${ware.id}`,
      attach: ware.imageUrl,
    },
  ]);
  expect(await poll(item)).toEqual([]);
  expect((await results(item)).filter(({ isAlerted }) => isAlerted)).toHaveLength(21);
});

test('$70, $55, $55 against $60 alerts once, and again only for a real further drop', async () => {
  const { market, track, poll } = await startWorld();
  const ware = market.ebay.add({ title: 'Gradius', price: 70 });
  const item = await track({ target: '60' });
  const alerts = [];
  for (const price of [55, 55, 54, 61, 55, 52, 52]) {
    ware.price = price;
    alerts.push(titles(await poll(item)).join());
  }
  expect(alerts).toEqual(['Veola Alert: Gradius', '', '', '', '', 'Price drop: Gradius', '']);
});

test('lowering the target makes reaching it news again', async () => {
  const { market, track, poll, app } = await startWorld();
  const ware = market.ebay.add({ title: 'Gradius', price: 51 });
  const item = await track({ target: '60' });
  await app.editor.update(item.id, { ...item, targetPrice: 50 });
  expect(await poll(item)).toEqual([]);
  ware.price = 50;
  expect(titles(await poll(item))).toEqual(['Veola Alert: Gradius']);
});

test.each([
  [150, 1],
  [120, 0],
])('¥8,000 against $60 at %d yen to the dollar gives %d alerts', async (yen, count) => {
  const { market, track, poll } = await startWorld();
  market.perEuro = { USD: 1.1, JPY: 1.1 * yen };
  const item = await track({ ...YAHOO, target: '60' });
  market.yahoo.add({ title: 'グラディウス', price: 8000 });
  expect((await poll(item)).map(({ message }) => message)).toEqual(
    Array(count).fill(expect.stringContaining('¥8,000 (about $53.33), target $60.00')),
  );
});

test('a moving exchange rate is no price drop, and a manual rate overrides the daily one', async () => {
  const { market, track, poll, skip, app } = await startWorld();
  market.yahoo.add({ title: 'グラディウス', price: 8000 });
  const item = await track({ ...YAHOO, target: '60' });
  for (const yen of [200, 120, 250]) {
    market.perEuro = { USD: 1, JPY: yen };
    skip(DAY);
    expect(await poll(item)).toEqual([]);
  }
  await app.settings.save({ manual_rates: '1 USD = 100 JPY' });
  market.yahoo.add({ title: 'グラディウス', price: 7000 });
  expect(await poll(item)).toEqual([]);
});

test('with no rate nothing is compared, the user is told once, and the deal comes when a rate does', async () => {
  const { market, add, poll, skip, item: stored } = await startWorld();
  market.perEuro = null;
  market.yahoo.add({ title: 'グラディウス', price: 50 });
  const item = await add({ ...YAHOO, target: '60' });
  expect(titles(await poll(item, item))).toEqual(['Now watching: Gradius', 'No exchange rate']);
  expect((await stored(item)).lastError).toContain('no exchange rate from JPY to USD');
  market.perEuro = { USD: 1, JPY: 150 };
  skip(HOUR);
  expect(titles(await poll(item))).toEqual(['Veola Alert: Gradius']);
});

test('by total cost, shipping and the fee count, and unknown shipping is said to be unknown', async () => {
  const { market, track, poll, app } = await startWorld();
  await app.settings.save({ 'fee_percent_yahoo-auctions': '10', 'fee_fixed_yahoo-auctions': '2 USD' });
  const item = await track({ ...YAHOO, target: '6000', currency: 'JPY', compare_by: 'total' });
  market.yahoo.add({ title: 'グラディウス 高い', price: 5000, shipping: 201 });
  market.yahoo.add({ title: 'グラディウス', price: 5000, shipping: 200 });
  market.yahoo.add({ title: 'グラディウス 送料未定', price: 4000, shipping: null });
  expect((await poll(item)).map(({ message }) => message)).toEqual([
    expect.stringMatching(/Total cost: at least ¥4,700\n.*Shipping unknown/),
    expect.stringContaining('Total cost: ¥6,000'),
  ]);
});

test('a ¥1 auction with six days left does not alert, and is checked as it ends even after leaving the search', async () => {
  const { market, track, poll, clock, skip, app, item: stored, history, pushes } = await startWorld();
  const item = await track({ ...YAHOO, target: '60', poll_minutes: String(30 * 1440) });
  const ware = market.yahoo.add({
    title: 'グラディウス',
    price: 1,
    auction: { bids: 0, endsAt: after(clock(), 6 * DAY) },
  });
  expect(await poll(item)).toEqual([]);
  const { best, nextPollAt } = await stored(item);
  expect(best).toBeNull();
  expect(Math.round((ware.auction.endsAt - nextPollAt) / MINUTE)).toBe(12);

  Object.assign(ware, { price: 4500, isUnlisted: true });
  skip(nextPollAt - clock());
  await app.poller.poll(item.id, { when: 'due' });
  expect(await pushes()).toMatchObject([
    { title: 'Ending soon: Gradius', message: expect.stringMatching(/¥4,500.*Auction, 0 bids, 1\dm left/s) },
  ]);
  expect(await poll(item)).toEqual([]);
  expect(await history(item)).toEqual([]);
});

test('an auction alerts on its buy-now price, and not when bidding has passed the target', async () => {
  const { market, track, poll, clock } = await startWorld();
  const item = await track({ target: '60' });
  market.ebay.add({ title: 'Gradius', price: 1, auction: { bids: 0, endsAt: after(clock(), 3 * DAY), buyNow: 50 } });
  market.ebay.add({ title: 'Gradius', price: 61, auction: { bids: 9, endsAt: after(clock(), 5 * MINUTE) } });
  expect(await poll(item)).toMatchObject([
    { title: 'Veola Alert: Gradius', message: expect.stringContaining('$50.00') },
  ]);
});

test('with no target a new listing alerts, and a bumped or returning one does not', async () => {
  const { market, track, poll, clock } = await startWorld();
  const returning = market.mercari.add({ title: 'グラディウス 1', price: 900 });
  const item = await track({ ...YAHOO, sites: 'mercari' });
  returning.isUnlisted = true;
  market.mercari.add({ title: 'グラディウス 古い', price: 900, listedAt: after(clock(), -180 * DAY) });
  expect(await poll(item)).toEqual([]);
  returning.isUnlisted = false;
  market.mercari.add({ title: 'グラディウス 新しい', price: 900 });
  expect(await poll(item)).toMatchObject([
    { title: 'New listing: Gradius', tags: ['mag'], message: expect.stringContaining('新しい') },
  ]);
});

test('a link alerts on any change, on going out of stock and on coming back, whatever its title', async () => {
  const { market, track, poll, clock, item: stored } = await startWorld();
  const ware = market.mercari.add({ title: '別のもの', price: 1000 });
  const item = await track({
    query: '',
    url: `https://jp.mercari.com/item/${ware.id}`,
    change_percent: '10',
    alert_out_of_stock: 'yes',
  });
  const alerts = [];
  for (const change of [{ price: 1060 }, { price: 1120 }, { soldAt: clock() }, {}, { soldAt: undefined }]) {
    Object.assign(ware, change);
    alerts.push(titles(await poll(item)).join());
  }
  expect(alerts).toEqual(['', 'Price change: Gradius', 'Out of stock: Gradius', '', 'Back in stock: Gradius']);

  market.mercari.remove(ware);
  expect(titles(await poll(item, item))).toEqual(['Out of stock: Gradius']);
  expect(await stored(item)).toMatchObject({ best: null, lastError: null });
});

test('one listing that matches two items is one push on one topic, and two on two', async () => {
  const { market, track, poll, results } = await startWorld();
  const items = [
    await track({ target: '60' }),
    await track({ name: 'Konami', query: 'konami' }),
    await track({ name: 'Other', topic: 'other' }),
  ];
  market.ebay.add({ title: 'Konami Gradius', price: 50 });
  expect((await poll(...items)).map(({ topic }) => topic)).toEqual(['deals', 'other']);
  expect(await results(items[1])).toMatchObject([{ isAlerted: true }]);
});

test('past the cap the cheapest are pushed and the rest come in one summary', async () => {
  const { market, track, poll } = await startWorld();
  const item = await track({ target: '100' });
  for (let price = 10; price < 70; price += 1) market.ebay.add({ title: `Gradius ${'長'.repeat(200)}`, price });
  const pushes = await poll(item);
  expect(titles(pushes)).toEqual([...Array(5).fill('Veola Alert: Gradius'), '55 more alerts: Gradius']);
  expect(pushes[0].message).toContain('$10.00');
  expect(await poll(item)).toEqual([]);
});

test("quiet hours in the user's zone hold pushes and lose none", async () => {
  const { market, track, poll, app, clock, skip, pushes } = await startWorld();
  const item = await track();
  await app.settings.save({ time_zone: 'Asia/Tokyo', quiet_start: '22:00', quiet_end: '07:00' });
  skip(new Date(`${after(clock(), DAY).toISOString().slice(0, 10)}T23:00:00+09:00`) - clock());
  market.ebay.add({ title: 'Gradius', price: 50 });
  expect(await poll(item)).toEqual([]);
  skip(7 * HOUR);
  expect(await pushes()).toEqual([]);
  skip(HOUR);
  expect(await pushes()).toMatchObject([{ message: expect.stringMatching(/Found at .* 23:00/) }]);
});

test('a failed poll changes no price, and many items give one notice when the site fails and one when it recovers', async () => {
  const world = await startWorld();
  const { market, track, poll, skip, history } = world;
  market.ebay.add({ title: 'Gradius', price: 50 });
  const items = [await track({ target: '60' }), await track({ name: 'Second' })];
  market.ebay.interrupt = () => page('Security Measure | eBay', '');
  expect(await poll(...items, ...items)).toMatchObject([
    { title: 'eBay is failing', message: expect.stringContaining('CAPTCHA') },
  ]);
  expect(await world.item(items[0])).toMatchObject({
    best: { price: { amount: 50 } },
    lastError: expect.stringContaining('Paused until'),
  });
  expect(await history(items[0])).toEqual([50]);

  market.ebay.interrupt = null;
  await world.restart();
  const asked = market.requests.length;
  expect(await poll(...items)).toEqual([]);
  expect(market.requests).toHaveLength(asked);
  skip(2 * MINUTE);
  expect(titles(await poll(...items))).toEqual(['eBay has recovered']);

  market.ebay.interrupt = () => page('', '');
  expect([await poll(items[0]), await poll(items[0]), titles(await poll(items[0]))]).toEqual([
    [],
    [],
    ['eBay is failing'],
  ]);
});

test('a redesign is read by the fallback, says so in its alerts, stays out of the history and keeps the page', async () => {
  const { market, track, poll, history, app } = await startWorld();
  const item = await track({ target: '60' });
  market.ebay.interrupt = () =>
    page('', '<ul><li><a href="/itm/110000000001">Gradius boxed</a><b>$40.00</b></li></ul>');
  expect(await poll(item)).toMatchObject([
    { title: 'Veola Alert: Gradius', message: expect.stringContaining('fallback') },
    { title: 'eBay has changed' },
  ]);
  for (let again = 0; again < 6; again += 1) expect(await poll(item)).toEqual([]);
  expect(await history(item)).toEqual([]);
  const [{ pages, successes, fetches }] = await app.store.domains.health(new Date(0));
  expect([pages.length, successes, fetches]).toEqual([5, 2, 9]);
  expect(String((await app.store.domains.keptPage(pages[0].id)).body)).toContain('Gradius boxed');
});

test('one site failing leaves the others working, and its first good poll is a summary', async () => {
  const { market, add, poll } = await startWorld();
  market.ebay.interrupt = () => page('', '', 500);
  for (const shelf of [market.ebay, market.ebay, market.mercari]) shelf.add({ title: 'Gradius', price: 900 });
  const item = await add({ sites: ['ebay', 'mercari'] });
  expect(titles(await poll(item))).toEqual(['Now watching: Gradius', 'eBay is failing']);
  market.ebay.interrupt = null;
  expect(titles(await poll(item))).toEqual(['Now watching: Gradius', 'eBay has recovered']);
});

test('an auction whose card has no countdown is looked up once, and warned of in time', async () => {
  const { market, track, poll, clock, skip } = await startWorld();
  const item = await track({ target: '60' });
  const ware = market.ebay.add({ title: 'Gradius', price: 5, auction: { bids: 0, endsAt: after(clock(), DAY) } });
  const search = await (await fetch(`${market.origins['https://www.ebay.com']}/sch/i.html?_nkw=gradius`)).text();
  market.ebay.interrupt = (url) =>
    url.pathname === '/sch/i.html'
      ? { body: search.replace(/<span class=s-card__time-left>.*?<.span>/, '') }
      : undefined;
  expect(await poll(item, item)).toEqual([]);
  skip(DAY - 10 * MINUTE);
  expect(titles(await poll(item))).toEqual(['Ending soon: Gradius']);
  expect(market.requests.filter(({ url }) => url.pathname.includes(ware.id))).toHaveLength(1);
});

test('one query that the site chokes on does not stop the other items, and is tried again early', async () => {
  const { market, track, poll, clock, item: stored } = await startWorld();
  const [bad, good] = [await track({ ...YAHOO, query: 'a(b', poll_minutes: '1440' }), await track(YAHOO)];
  market.yahoo.interrupt = (url) =>
    url.search.includes('%28') ? page('ページが表示できません - Yahoo! JAPAN', '', 500) : undefined;
  market.yahoo.add({ title: 'グラディウス', price: 100 });
  expect(titles(await poll(bad, good))).toEqual(['Yahoo Auctions Japan is failing', 'New listing: Gradius']);
  expect((await stored(bad)).nextPollAt - clock()).toBeLessThanOrEqual(10 * MINUTE);
});

test('a disallowed search has a notice of its own, and does not hide a block', async () => {
  const { market, add, track, poll } = await startWorld();
  const [sorted, plain] = [
    await add({ query: '', url: 'https://auctions.yahoo.co.jp/search/search?p=a&s1=new' }),
    await track(YAHOO),
  ];
  expect(titles(await poll(sorted, sorted))).toEqual(['A search on Yahoo Auctions Japan is not made']);
  market.yahoo.interrupt = () => page('', '', 403);
  expect(titles(await poll(plain))).toEqual(['Yahoo Auctions Japan is failing']);
});

test('in a search too long to read, old listings that slide in are not new, and the cheapest is followed when it slides out', async () => {
  const { market, track, poll, item: stored } = await startWorld({ scheduler: { max_results: 3 } });
  const wares = [95, 96, 70, 98, 99].map((price) => market.ebay.add({ title: 'Gradius', price }));
  const [any, cheap] = [await track({ topic: 'any' }), await track({ target: '60' })];
  market.ebay.remove(wares[4]);
  expect(await poll(any)).toEqual([]);
  for (const price of [100, 101, 102]) market.ebay.add({ title: 'Gradius', price });
  await poll(cheap);
  expect((await stored(cheap)).best.price.amount).toBe(70);
  wares[2].price = 40;
  expect(titles(await poll(cheap))).toEqual(['Veola Alert: Gradius']);
});

test('a page that is missing for a moment does not come "back in stock"', async () => {
  const { market, track, poll } = await startWorld();
  const item = await track({
    query: '',
    url: `https://www.ebay.com/itm/${market.ebay.add({ title: 'Gradius', price: 50 }).id}`,
  });
  market.ebay.interrupt = () => page('', '', 404);
  await poll(item);
  market.ebay.interrupt = null;
  expect(await poll(item)).toEqual([]);
});
