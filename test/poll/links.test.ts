import { readFileSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { page } from '../../src/demo/http.js';
import { scrape } from '../../src/index.js';
import { after, DAY, HOUR, MINUTE } from '../../src/model/time.js';
import { KEYS } from '../releases/contents.mjs';
import { startDashboard } from '../support/dashboard.js';
import { html, startSite } from '../support/site.js';
import { startWorld, titles } from '../support/world.js';

const KETTLE = 'https://shop.example/kettle';
const product = (price, name = 'Rondo copper kettle') =>
  html(`<title>${name}</title><h1>${name}</h1><p class="price">$${price.toFixed(2)}</p><button>Add to cart</button>`);
const redirect = (location) => html('', 301, { location });

/** A shop whose pages the test sets by path. It also answers for the other hosts that are named. */
async function startShop(pages, tables = {}) {
  const site = await startSite((request, response) => (pages[request.url] ?? html('Not here', 404))(request, response));
  const hosts = ['shop.example', 'ebay.us', 'amzn.eu', 'www.amazon.com', 'item.mercari.com'];
  const origins = Object.fromEntries(hosts.map((host) => [`https://${host}`, site.url]));
  const world = await startDashboard({ ...tables, crawler: { origins } });
  const watch = (values) => world.track({ name: 'Kettle', query: '', url: KETTLE, ...values });
  /** The headings of the pushes after each change. */
  const through = async (items, changes, apply) => {
    const told = [];
    for (const change of changes) {
      apply(change);
      told.push(
        titles(await world.poll(...[items].flat()))
          .map((title) => title.split(':')[0])
          .join(),
      );
    }
    return told;
  };
  const prices = (items, amounts) =>
    through(items, amounts, (amount) => Object.assign(pages, { '/kettle': amount ? product(amount) : undefined }));
  return { ...world, site, origins, watch, through, prices };
}

describe('prices over time', () => {
  test.each([
    ['a second sale is news', [75, 100, 100, 75], ['Veola Alert', '', '', 'Veola Alert']],
    ['a wobble is told once', [81, 79, 81, 79], ['', 'Veola Alert', '', '']],
    ['a glitch is not told, and does not become the mark', [0.05, 100, 70], ['', '', 'Veola Alert']],
    ['a glitch upward does not end a sale', [75, 7500, 75], ['Veola Alert', '', '']],
    ['an absurd price that stays is told', [5, 5, 100, 100, 70], ['', 'Veola Alert', '', '', 'Veola Alert']],
  ])('%s', async (_, amounts, told) => {
    const { watch, prices } = await startShop({ '/kettle': product(100) });
    expect(await prices(await watch({ target: '80' }), amounts)).toEqual(told);
  });

  test('two items on one topic get one push for each sale, in either order', async () => {
    const { watch, prices } = await startShop({ '/kettle': product(100) });
    const items = [await watch({ target: '80' }), await watch({ target: '85', name: 'Other' })];
    const told = [...(await prices(items, [75, 100])), ...(await prices(items.reverse(), [75]))];
    expect(told).toEqual(['Veola Alert', '', 'Veola Alert']);
  });

  test('a glitch is checked again soon, and sets no best price and no history', async () => {
    const { watch, prices, item, history, clock } = await startShop({ '/kettle': product(100) });
    const kettle = await watch({ target: '80' });
    await prices(kettle, [0.05]);
    const { best, nextPollAt } = await item(kettle);
    expect([best.price.amount, await history(kettle), nextPollAt - clock() <= 2 * MINUTE]).toEqual([100, [100], true]);
  });

  test("a glitch that was the very first reading sets neither the mark, the chart's scale nor the lowest price", async () => {
    const { watch, prices, visitor } = await startShop({ '/kettle': product(0.05) });
    expect(await prices(await watch({ target: '80' }), [100, 100, 70])).toEqual(['', '', 'Veola Alert']);
    const { body } = await (await visitor().signIn('user')).get('/items/1/results');
    expect([body.includes('0.05'), /data-label="Lowest"><span class="price">\$70.00/.test(body)]).toEqual([
      false,
      true,
    ]);
  });

  test('by total cost, cheaper shipping is a drop, and shipping that is not shown is none', async () => {
    const { market, track, poll } = await startWorld();
    const ware = market.ebay.add({ title: 'Gradius', price: 45, shipping: 30 });
    const item = await track({
      query: '',
      url: `https://www.ebay.com/itm/${ware.id}`,
      target: '80',
      compare_by: 'total',
    });
    ware.shipping = null;
    expect(await poll(item)).toEqual([]);
    ware.shipping = 5;
    expect(await poll(item, item)).toMatchObject([
      {
        title: 'Price drop: Gradius',
        message: expect.stringContaining('Total cost: $50.00\nThe total was $75.00 (-33%)'),
      },
    ]);
  });
});

describe('a page that goes', () => {
  test.each([
    [{ alert_out_of_stock: 'yes' }, [null, 100], ['Out of stock', 'Back in stock']],
    [{}, [null, null, null, 100, 100], ['', '', '', 'Back in stock', '']],
  ])('is back in stock when it returns, with %j', async (values, amounts, told) => {
    const { watch, prices } = await startShop({ '/kettle': product(100) });
    expect(await prices(await watch(values), amounts)).toEqual(told);
  });

  test('is tried less and less often, down to once a day', async () => {
    const { watch, prices, item, clock } = await startShop({ '/kettle': product(100) });
    const kettle = await watch();
    const hours = [];
    for (const amount of [...Array(7).fill(null), 100]) {
      await prices(kettle, [amount]);
      hours.push(Math.round(((await item(kettle)).nextPollAt - clock()) / HOUR));
    }
    expect(hours).toEqual([1, 2, 4, 8, 16, 24, 24, 1]);
  });
});

describe('a link that leads on', () => {
  test.each(['Descaler sachet', 'Descaler for the Rondo copper kettle', 'Rondo copper kettle filter'])(
    'to "%s" is no deal, and one notice',
    async (name) => {
      const pages = { '/kettle': product(100), '/sachet': product(4, name) };
      const { watch, through, item, history } = await startShop(pages);
      const kettle = await watch({ target: '80', alert_out_of_stock: 'yes' });
      const steps = [redirect('/sachet'), html('', 500), redirect('/sachet')];
      const told = await through(kettle, steps, (step) => Object.assign(pages, { '/kettle': step }));
      expect(told.map((all) => all.includes('The link leads elsewhere'))).toEqual([true, false, false]);
      expect([told[0], (await item(kettle)).best, await history(kettle)]).toEqual([
        'The link leads elsewhere',
        null,
        [100],
      ]);
      pages['/kettle'] = product(75);
      expect(await through(kettle, [0], () => {})).toEqual(['Back in stock']);
    },
  );

  test('to a new address of the same product is followed, as the same result', async () => {
    const pages = { '/kettle': product(75), '/p/rondo': product(75, 'Rondo Copper Kettle, 1.5 L') };
    const { watch, poll, results } = await startShop(pages);
    const kettle = await watch({ target: '80' });
    pages['/kettle'] = redirect('/p/rondo');
    expect(await poll(kettle)).toEqual([]);
    pages['/p/rondo'] = product(60, 'Rondo Copper Kettle, 1.5 L');
    expect(await poll(kettle)).toMatchObject([{ title: 'Price drop: Kettle', click: 'https://shop.example/p/rondo' }]);
    expect(await results(kettle)).toHaveLength(1);
  });

  test('by a meta refresh is followed, under robots.txt', async () => {
    const refresh = (to) => html(`<meta http-equiv="Refresh" content="0; URL='${to}'"><p>One moment`);
    const pages = {
      '/kettle': refresh('/p/rondo'),
      '/p/rondo': product(75),
      '/hidden': refresh('/private/a'),
      '/loop': refresh('/round'),
      '/round': refresh('/loop'),
    };
    const { watch, item, site } = await startShop(pages);
    site.robots = 'User-agent: *\nDisallow: /private/';
    expect((await item(await watch())).best.price.amount).toBe(75);
    expect((await item(await watch({ url: 'https://shop.example/hidden' }))).lastError).toContain('robots.txt');
    expect((await item(await watch({ url: 'https://shop.example/loop' }))).lastError).toContain('redirects in a loop');
  });

  test('by a meta refresh to a private address is stopped by the guard', async () => {
    const inside = await startSite();
    const { watch, item } = await startShop({
      '/kettle': html(`<meta http-equiv=refresh content="0;url=${inside.url}/a">`),
    });
    expect([(await item(await watch())).lastError, inside.hits, inside.robotsHits]).toEqual([
      expect.stringContaining('private'),
      [],
      0,
    ]);
  });

  test.each([
    '<noscript><meta http-equiv="refresh" content="0; url=/no-scripts"></noscript>',
    '<meta http-equiv="refresh" content="1800; url=/signed-out">',
  ])('does not include %s', async (tag) => {
    const body = `${tag}<h1>Rondo kettle</h1><p class="price">$75.00</p><button>Add to cart</button>`;
    const { watch, item } = await startShop({ '/kettle': html(body) });
    expect((await item(await watch())).best.price.amount).toBe(75);
  });
});

describe('a share link', () => {
  test('to an auction is read as eBay reads it, in an item and by scrape', async () => {
    const pages = {};
    const { market, watch, results, item, clock, origins } = await startShop(pages);
    const { id } = market.ebay.add({
      title: 'Gradius',
      price: 0.99,
      auction: { bids: 0, endsAt: after(clock(), DAY) },
    });
    pages['/m/abc'] = redirect(`https://www.ebay.com/itm/${id}?mkcid=16`);
    const shared = await watch({ url: 'Check out Gradius on eBay! ebay.us/m/abc', target: '50' });
    const expected = { site: 'ebay', id, listingType: 'auction' };
    expect([(await results(shared))[0].listing, (await item(shared)).best]).toMatchObject([expected, null]);
    const crawler = { origins: { ...market.origins, ...origins }, requests_per_second: 5000 };
    expect((await scrape('https://ebay.us/m/abc', { crawler })).data.listings).toMatchObject([expected]);
  });

  test('on an old Mercari host shows a sold listing as sold', async () => {
    const pages = {};
    const { market, watch, results, clock } = await startShop(pages);
    const { id } = market.mercari.add({ title: 'グラディウス', price: 500, soldAt: clock() });
    pages[`/jp/${id}/`] = redirect(`https://jp.mercari.com/item/${id}`);
    const [{ listing }] = await results(await watch({ url: `https://item.mercari.com/jp/${id}/` }));
    expect(listing).toMatchObject({ site: 'mercari', inStock: false });
  });

  test('to a search becomes that search, with its filters and its judging', async () => {
    const url = 'https://www.ebay.com/sch/i.html?_nkw=gradius';
    const { market, watch, item } = await startShop({ '/m/abc': redirect(url) });
    for (const [title, price] of [
      ['Gradius', 40],
      ['Gradius box only', 4],
    ])
      market.ebay.add({ title, price });
    expect(await item(await watch({ url: 'https://ebay.us/m/abc' }))).toMatchObject({
      url,
      best: { price: { amount: 40 } },
    });
  });
});

describe('another offer on the same page', () => {
  const amazon = ([box, price]) =>
    html(`<span id="productTitle">Rondo kettle</span><input id="ASIN" value="B000000001"><div id="buybox"><div id="${box}">
      <span class="a-price priceToPay"><span class="a-offscreen">$${price}.00</span></span><input id="add-to-cart-button"></div></div>`);
  const watchAmazon = async (values) => {
    const pages = { '/dp/B000000001': amazon(['newAccordionRow_0', 100]) };
    const shop = await startShop(pages);
    const kettle = await shop.watch({ url: 'https://www.amazon.com/dp/B000000001', ...values });
    return { ...shop, kettle, offer: (offer) => Object.assign(pages, { '/dp/B000000001': amazon(offer) }) };
  };

  test.each(['usedBuySection', 'usedAccordionRow'])('in %s is not the new one that was wanted', async (box) => {
    const { through, kettle, offer, history } = await watchAmazon({
      condition: 'new',
      alert_out_of_stock: 'yes',
      change_percent: '5',
    });
    expect(
      await through(
        kettle,
        [
          [box, 60],
          [box, 50],
          ['newAccordionRow_0', 100],
        ],
        offer,
      ),
    ).toEqual(['Out of stock', '', 'Back in stock']);
    expect(await history(kettle)).toEqual([100, 100]);
  });

  test('is said to be used where any condition will do', async () => {
    const { poll, kettle, offer } = await watchAmazon({ target: '80' });
    offer(['usedBuySection', 60]);
    expect((await poll(kettle))[0].message).toContain('Condition: used');
  });
});

describe('variants', () => {
  test('two variations of one eBay listing are two things, each with its own link', async () => {
    const { market, track, poll } = await startWorld();
    const ware = market.ebay.add({ title: 'Tin robot', price: 100 });
    const urls = [11, 22].map((variation) => `https://www.ebay.com/itm/${ware.id}?var=${variation}`);
    const items = [];
    for (const url of urls) items.push(await track({ query: '', url, target: '80' }));
    ware.price = 70;
    expect((await poll(...items)).map(({ click }) => click)).toEqual(urls);
  });

  test('a fragment names the variant, through a redirect too, and one that is not offered is an error', async () => {
    const offers = [
      ['DF-2KG', 14.5, 'InStock'],
      ['DF-12KG', 58, 'OutOfStock'],
    ].map(([sku, price, availability]) => ({ '@type': 'Offer', sku, price, availability, priceCurrency: 'USD' }));
    const data = JSON.stringify({ '@type': 'Product', name: 'Dog food', offers });
    const food = html(
      `<script type="application/ld+json">${data}</script><h1>Dog food</h1><p class="price">$14.50</p><button>Add to cart</button>`,
    );
    const { watch, results, item } = await startShop({ '/food': redirect('/dog-food'), '/dog-food': food });
    const at = (fragment) => watch({ url: `https://shop.example/food#${fragment}` });
    expect((await results(await at('sku=12KG')))[0].listing).toMatchObject({
      price: 58,
      inStock: false,
      url: 'https://shop.example/dog-food#sku=12KG',
    });
    expect((await results(await at('reviews')))[0].listing).toMatchObject({
      price: 14.5,
      url: 'https://shop.example/dog-food',
    });
    expect((await item(await at('sku=DF-7KG'))).lastError).toContain('does not offer the variant');
  });
});

describe('"Ending soon" that is held until after the end', () => {
  test.each(['quiet hours', 'an outage'])('by %s is not sent, and the Alerts page says why', async (cause) => {
    const { app, market, ntfy, track, poll, pushes, skip, clock, visitor } = await startDashboard();
    const item = await track({ target: '60' });
    const time = (hours) =>
      after(clock(), hours * HOUR)
        .toISOString()
        .slice(11, 16);
    if (cause === 'an outage') ntfy.interrupt = () => page('', '', 502);
    else await app.settings.save({ quiet_start: time(-1), quiet_end: time(1), time_zone: 'UTC' });
    market.ebay.add({ title: 'Gradius', price: 20, auction: { bids: 1, endsAt: after(clock(), 10 * MINUTE) } });
    market.ebay.add({ title: 'Gradius', price: 50 });
    expect(await poll(item)).toEqual([]);
    ntfy.interrupt = null;
    skip(2 * HOUR);
    expect(titles(await pushes())).toEqual(['Veola Alert: Gradius']);
    expect((await (await visitor().signIn('user')).get('/alerts')).body).toContain('The auction ended at');
  });
});

test('an old eBay listing that slides into view is not new', async () => {
  const { market, track, poll, clock } = await startWorld();
  const item = await track();
  market.ebay.add({ title: 'Gradius, old', price: 40, listedAt: after(clock(), -40 * DAY) });
  market.ebay.add({ title: 'Gradius, fresh', price: 50 });
  expect((await poll(item)).map(({ message }) => message.split('\n')[0])).toEqual(['Gradius, fresh']);
});

test("a released database's alert marks hold, also for a link whose result now has a more exact id", async () => {
  const world = await startWorld({ security: KEYS });
  const path = world.app.config.server.db_path;
  await world.app.close();
  rmSync(path);
  const old = new Sqlite(path).exec(readFileSync(new URL('../releases/schema-1.sql', import.meta.url), 'utf8'));
  const { listing_id: id, price } = old.prepare('SELECT * FROM results WHERE item_id = 1 AND alerted_price').get();
  old.prepare("UPDATE items SET url = ?, sites = '[]' WHERE id = 1").run(`https://www.ebay.com/itm/${id}?var=7`);
  old
    .exec(
      "UPDATE results SET feed = 'url' WHERE item_id = 1 AND alerted_price; UPDATE feeds SET key = 'url' WHERE key = 'ebay'",
    )
    .close();
  await world.restart();
  await world.pushes();
  const ware = world.market.ebay.add({ id, title: 'Gradius "boxed"', price });
  const told = async () => titles(await world.poll({ id: 1 })).filter((title) => title.endsWith(': Gradius'));
  expect(await told()).toEqual([]);
  ware.price = 30;
  expect(await told()).toEqual(['Price drop: Gradius']);
});
