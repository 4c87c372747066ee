import { describe, expect, test } from 'vitest';
import { json } from '../../src/demo/http.js';
import { apifyEstimate } from '../../src/items/estimate.js';
import { after, DAY, HOUR } from '../../src/model/time.js';
import { VEOLA_USER_ID } from '../../src/sources/source.js';
import { withAllSources } from '../support/sources.js';
import { titles } from '../support/world.js';

describe('the bill', () => {
  /** A search with 300 results, at ten past midnight UTC on the first of a month. */
  async function busy(apify = {}) {
    const world = await withAllSources({ apify });
    const now = world.clock();
    world.skip(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1, 1, 0, 10) - now);
    world.apify.pageRows = 1000;
    for (let count = 0; count < 300; count += 1)
      world.market.ebay.add({ title: 'Gradius', price: count === 150 ? 70 : 90 });
    const bought = () =>
      world.apify.runs.filter(({ actor }) => actor.startsWith('harvestlab')).map(({ rows }) => rows.length);
    return Object.assign(world, { bought });
  }

  test('later polls buy few rows, and keep the best price and the history of the rest', async () => {
    const { track, poll, bought, item, history, skip } = await busy();
    const watched = await track({ source: 'apify' });
    expect([await poll(watched), bought(), await history(watched)]).toEqual([[], [200, 20], [70, 70]]);
    expect((await item(watched)).best.price.amount).toBe(70);
    skip(4 * DAY);
    await poll(watched);
    expect((await item(watched)).best.price.amount).toBe(90);
  });

  test('a bargain outside those few is bought by its price', async () => {
    const { track, poll, market } = await busy();
    const watched = await track({ source: 'apify', target: '60' });
    market.ebay.wares.at(-1).price = 50;
    expect(titles(await poll(watched))).toEqual(['Veola Alert: Gradius']);
  });

  test('stays within both budgets over a week and a restart, with one notice for each', async () => {
    const world = await busy({ daily_budget_usd: 1, monthly_budget_usd: 2.5 });
    const watched = [
      await world.add({ source: 'apify' }),
      await world.add({ source: 'apify', name: 'Other', topic: 'b' }),
    ];
    const [told, days] = [[], []];
    for (let day = 0; day < 7; day += 1) {
      const before = world.bought().length;
      for (let count = 0; count < 12; count += 1) {
        told.push(...(await world.poll(...watched)));
        world.skip(2 * HOUR);
      }
      days.push(
        world
          .bought()
          .slice(before)
          .reduce((sum, rows) => sum + rows * 3, 0),
      );
      await world.restart({ apify: world.app.config.apify });
    }
    expect(days).toEqual([999, 999, 480, 0, 0, 0, 0]);
    expect(
      told.filter(({ title }) => !title.startsWith('Now watching')).map(({ message }) => message.slice(0, 20)),
    ).toEqual(['The daily budget of ', 'The monthly budget o']);
    world.skip(25 * DAY);
    await world.poll(...watched);
    expect((await world.item(watched[0])).lastError).toBeNull();
  });

  test('searches at one time wait for each other rather than overbook, and a refused start costs nothing', async () => {
    const { find, apify } = await withAllSources({ apify: { daily_budget_usd: 0.2 } });
    apify.interrupt = () => json({ error: { type: 'actor-is-not-rented' } }, 403);
    await Promise.all([find('apify'), find('apify')]);
    apify.interrupt = null;
    const findings = await Promise.all([1, 2, 3].map(() => find('apify')));
    expect(findings.map(({ outcome }) => outcome)).toEqual(['empty', 'empty', 'empty']);
    expect(apify.runs.map(({ options }) => [options.maxItems, options.maxTotalChargeUsd])).toEqual(
      Array(3).fill(['50', '0.2']),
    );
  });

  test.each([
    ["Apify's own figure counts when it is higher", { usageTotalUsd: 3 }, 'over-budget'],
    ['another Veola costs nothing', { usageTotalUsd: 3, userId: VEOLA_USER_ID }, 'empty'],
  ])('%s', async (_, runFields, outcome) => {
    const { find, apify } = await withAllSources();
    apify.runFields = runFields;
    await find('apify');
    expect((await find('apify')).outcome).toBe(outcome);
  });

  test('is estimated for an item, and only for one that uses Apify', async () => {
    const { app } = await withAllSources();
    const estimate = async (values) =>
      apifyEstimate(app, await app.editor.read({ name: 'a', query: 'a', sites: 'ebay', ...values }));
    expect(await estimate({})).toBeNull();
    expect(await estimate({ source: 'apify' })).toMatch(/\$1\.00 for the first poll.*\$1\.50 a day.*poll less often/);
    expect(await estimate({ source: 'apify', poll_minutes: '1440' })).toMatch(/\$0\.12 a day.*for all items\.$/);
  });
});

test('an accepted offer stays out of the sold prices, which go back 90 days on a site that the actor has', async () => {
  const { market, track, history, clock, apify, find } = await withAllSources();
  const soldAt = after(clock(), -DAY);
  const { imageUrl } = market.ebay.add({ title: 'Gradius', price: 150, soldAt, offerAccepted: true });
  market.ebay.add({ title: 'Gradius', price: 104, soldAt });
  expect(await history(await track({ source: 'apify' }), 'sold')).toEqual([104]);
  expect(apify.runs.at(-1).input.daysToScrape).toBe(90);
  expect((await find('apify', { sold: true })).listings[1].imageUrl).toBe(imageUrl);
  expect((await find('apify', { sold: true, marketplace: 'ebay.ch' })).problem).toContain('cannot search ebay.ch');
});

describe("Mercari's rows", () => {
  async function watching(values) {
    const world = await withAllSources();
    return { ...world, watched: await world.track({ sites: 'mercari', source: 'apify', target: '60', ...values }) };
  }
  const auction = { bids: 0, endsAt: new Date(Date.now() + DAY) };

  test('have their condition and picture', async () => {
    const { market, poll, watched, results } = await watching({ condition: 'new' });
    const { imageUrl } = market.mercari.add({ title: 'Gradius', price: 900 });
    expect(await poll(watched)).toEqual([]);
    expect(await results(watched)).toMatchObject([
      { filterReason: 'Not new', listing: { imageUrl, condition: 'やや傷や汚れあり' } },
    ]);
  });

  test.each([[{ auction: { totalBid: '0' } }], [{ is_auction: true }], [{}]])(
    'give no deal for an opening bid: %j',
    async (row) => {
      const { market, poll, watched } = await watching();
      market.mercari.add({ title: 'Gradius', price: 300, auction, row });
      market.mercari.add({ title: 'Gradius', price: 5000 });
      expect((await poll(watched, watched)).map(({ message }) => /¥[\d,]+/.exec(message)[0])).toEqual(['¥5,000']);
    },
  );

  test('are pushed with a warning when their format cannot be checked', async () => {
    const { market, poll, watched } = await watching();
    market.mercari.interrupt = () => json({}, 500);
    market.mercari.add({ title: 'Gradius', price: 5000 });
    expect(await poll(watched)).toMatchObject([{ message: expect.stringContaining('may be an opening bid') }]);
  });
});

test('a price range written with commas reaches an actor', async () => {
  const { find, apify } = await withAllSources();
  const url = 'https://www.ebay.de/sch/i.html?_nkw=a&_udlo=4,50&_udhi=1.200,00';
  await find('apify', { site: 'ebay', query: undefined, url });
  expect(apify.runs).toMatchObject([{ input: { minPrice: 4.5, maxPrice: 1200 } }]);
});

test('a pasted search reaches an actor with all its filters, or is refused by name', async () => {
  const { find, apify } = await withAllSources();
  const pasted = (url, site = 'ebay') => find('apify', { site, query: undefined, url });
  await pasted('https://www.ebay.de/sch/i.html?_nkw=a&_sacat=0&_udlo=5&_udhi=90');
  await pasted('https://jp.mercari.com/search?search_condition_id=1cx0zHGsdYQ', 'mercari');
  expect(apify.runs.map(({ input }) => input)).toMatchObject([
    { searchQuery: 'a', ebayDomain: 'ebay.de', minPrice: 5, maxPrice: 90 },
    { startUrls: [{ url: expect.stringContaining('keyword=a') }] },
  ]);
  expect((await pasted('https://www.ebay.de/sch/261/i.html?_nkw=a&LH_BIN=1')).problem).toContain(
    '/sch/261/i.html, LH_BIN',
  );
  expect((await pasted('https://auctions.yahoo.co.jp/search/search?p=a&auccat=1', 'yahoo-auctions')).problem).toContain(
    'no url_input',
  );
});
