import { describe, expect, test } from 'vitest';
import { json, page } from '../../src/demo/http.js';
import { after, DAY, MINUTE } from '../../src/model/time.js';
import { APIFY_KEY } from '../support/apify.js';
import { withAllSources } from '../support/sources.js';
import { titles } from '../support/world.js';

describe.each(['local', 'apify', 'ebay-api'])('the %s source', (source) => {
  test('gives the same listings as the others, auctions included', async () => {
    const { market, find, clock } = await withAllSources();
    const fixed = market.ebay.add({ title: 'Gradius boxed', price: 1234.5 });
    const auction = market.ebay.add({
      title: 'Gradius loose',
      price: 0.99,
      auction: { bids: 2, endsAt: after(clock(), DAY) },
    });
    expect(await find(source)).toMatchObject({
      source,
      outcome: 'ok',
      listings: [
        { id: auction.id, price: 0.99, listingType: 'auction', bidsCount: 2 },
        {
          site: 'ebay',
          id: fixed.id,
          title: 'Gradius boxed',
          url: `https://www.ebay.com/itm/${fixed.id}`,
          price: 1234.5,
          currency: 'USD',
        },
      ],
    });
    expect(await find(source, { query: undefined, url: `https://www.ebay.com/itm/${fixed.id}` })).toMatchObject({
      listings: [{ id: fixed.id, price: 1234.5 }],
    });
  });

  test('pages up to the limit', async () => {
    const { market, find } = await withAllSources();
    for (let count = 0; count < 230; count += 1) market.ebay.add({ title: 'Gradius', price: 9 });
    expect(await find(source, { maxResults: 210 })).toMatchObject({ extent: 'capped', listings: { length: 210 } });
  });

  test('tells no results from an answer that it cannot read', async () => {
    const { market, apify, browse, find } = await withAllSources();
    expect(await find(source)).toMatchObject({ outcome: 'empty', problem: null });
    market.ebay.interrupt = () => page('New look', '');
    browse.interrupt = () => json({ total: 1, items: [{}] });
    apify.actors['harvestlab~ebay-scraper'] = () => [{ heading: 'Gradius', cost: 9 }];
    expect(await find(source)).toMatchObject({ outcome: 'unreadable', listings: [], problem: expect.any(String) });
  });

  test('stops when it is cancelled', async () => {
    const { market, apify, browse, find } = await withAllSources();
    const controller = new AbortController();
    market.ebay.interrupt = browse.interrupt = apify.onAsk = () => new Promise(() => controller.abort());
    apify.statuses = ['RUNNING'];
    await expect(find(source, {}, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    expect(apify.runs.every(({ isAborted }) => isAborted)).toBe(true);
  });
});

test('an item moves from the crawler to Apify and back with no repeated result or push', async () => {
  const { market, track, poll, app, results, history } = await withAllSources();
  market.ebay.add({ title: 'Gradius', price: 50 });
  const item = await track({ target: '60' });
  for (const source of ['apify', 'ebay-api', 'local']) {
    await app.editor.update(item.id, { ...item, source });
    expect(await poll(item)).toEqual([]);
    expect(await app.store.lookups.of(item.id)).toMatchObject([{ source }]);
  }
  expect([(await results(item)).length, await history(item)]).toEqual([1, [50, 50, 50, 50]]);
});

test('the fallback serves a blocked item until the daily cap on paid runs', async () => {
  const {
    market,
    apify,
    track,
    poll,
    skip,
    item: stored,
  } = await withAllSources({ apify: { daily_fallback_runs: 2 } });
  const item = await track({ target: '60', fallback: 'apify' });
  expect(apify.runs).toEqual([]);
  market.ebay.interrupt = () => page('Security Measure | eBay', '');
  market.ebay.add({ title: 'Gradius', price: 50 });
  expect(titles(await poll(item, item, item))).toEqual(['Veola Alert: Gradius', 'eBay is failing']);
  expect([apify.runs.length, (await stored(item)).lastError]).toEqual([
    2,
    expect.stringContaining('daily_fallback_runs'),
  ]);
  skip(DAY);
  expect(titles(await poll(item))).toEqual(['eBay has recovered']);
});

test("behind eBay's sign-in wall, sold prices come from Apify when it has a key", async () => {
  const { market, track, history, clock } = await withAllSources();
  market.ebay.add({ title: 'Gradius', price: 44.5, soldAt: after(clock(), -DAY) });
  market.ebay.interrupt = (url) =>
    url.searchParams.has('LH_Sold') ? page('Sign in or Register | eBay', '') : undefined;
  expect(await history(await track(), 'sold')).toEqual([44.5]);
});

test('the Yahoo and Mercari actors map to listings, and a Yahoo price of unknown format is a bid', async () => {
  const { market, find } = await withAllSources();
  const [pot, cup] = [
    market.yahoo.add({ title: '急須', price: 1200 }),
    market.mercari.add({ title: '急須', price: 900 }),
  ];
  expect((await find('apify', { site: 'yahoo-auctions', query: '急須' })).listings).toMatchObject([
    {
      id: pot.id,
      price: 1200,
      currency: 'JPY',
      listingType: 'auction',
      endsAt: '2099-01-02T21:00:00+09:00',
      soldAt: null,
    },
  ]);
  expect((await find('apify', { site: 'mercari', query: '急須' })).listings).toMatchObject([
    { url: `https://jp.mercari.com/item/${cup.id}`, price: 900, inStock: true },
  ]);
});

test('price comparison is off until an item asks for it', async () => {
  const { apify, track, results } = await withAllSources();
  apify.actors['junipr~price-comparison'] = ({ products }) => [
    { name: products[0].name, prices: [{ store: 'target', price: 19.5, url: 'https://shop.example/p/1' }] },
  ];
  expect(await results(await track())).toEqual([]);
  expect(await results(await track({ price_comparison: 'yes' }))).toMatchObject([
    { listing: { site: 'shop', price: 19.5, seller: 'target' } },
  ]);
});

test('the config describes a new actor and corrects a known one, and rows that do not map name their fields', async () => {
  const mappings = {
    'me/own': {
      input: { words: ['{query}'], size: '{maxResults}' },
      fields: { title: 'name', url: 'link', price: 'offer.cost' },
      defaults: { currency: 'GBP' },
    },
    'harvestlab/ebay-scraper': { fields: { price: 'cost' } },
  };
  const { apify, find } = await withAllSources({ apify: { mappings } });
  const url = 'https://www.ebay.co.uk/itm/110000000001';
  apify.actors['me~own'] = ({ words, size }) => [{ name: words[0], link: url, offer: { cost: size } }];
  expect((await find('apify', { actors: { active_listings: 'me/own' } })).listings).toMatchObject([
    { title: 'gradius', url, price: 50, currency: 'GBP' },
  ]);
  apify.actors['harvestlab~ebay-scraper'] = () => [{ title: 'a', url, cost: '£7.50' }];
  expect((await find('apify')).listings).toMatchObject([{ price: 7.5, currency: 'GBP' }]);
  apify.actors['harvestlab~ebay-scraper'] = () => [{ title: 'a', url, amount: 7 }];
  expect((await find('apify')).problem).toContain('Their fields are: title, url, amount.');
});

test.each([
  [['RUNNING', 'SUCCEEDED'], '', 'empty', null],
  [['SUCCEEDED'], 'eBay may have blocked the run', 'blocked', 'may have blocked'],
  [['FAILED'], `Crashed with ${APIFY_KEY}`, 'error', 'failed: Crashed with [token]'],
  [['TIMING-OUT', 'TIMED-OUT'], '', 'error', 'five minutes'],
  [['ABORTING', 'ABORTED'], '', 'error', 'was aborted'],
])('a run that goes %j with "%s" is %s', async (statuses, statusMessage, outcome, problem) => {
  const { apify, find } = await withAllSources();
  Object.assign(apify, { statuses, statusMessage });
  expect(await find('apify')).toMatchObject({ outcome, problem: problem && expect.stringContaining(problem) });
  expect(apify.runs).toMatchObject([{ options: { timeout: '300', maxTotalChargeUsd: '1' } }]);
});

test('a run that outlasts its time is aborted', async () => {
  const { apify, find, skip } = await withAllSources();
  Object.assign(apify, { statuses: ['RUNNING'], onAsk: () => skip(6 * MINUTE) });
  expect((await find('apify')).problem).toContain('five minutes');
  expect(apify.runs).toMatchObject([{ isAborted: true }]);
});

test('a bad token, no credit, a missing actor and an unset one are told plainly, and a failed start is not repeated', async () => {
  const { apify, find, app } = await withAllSources();
  expect((await find('apify', { actors: { active_listings: 'automation-lab/ebay-sold-scraper' } })).problem).toMatch(
    /^Apify has no actor automation-lab/,
  );
  expect((await find('apify', { site: 'mercari', sold: true })).problem).toContain('apify.actors.mercari_jp_sold');
  apify.interrupt = () => json({ error: { type: 'not-enough-usage-to-run-paid-actor', message: '' } }, 402);
  expect((await find('apify')).problem).toContain('no credit left');
  let starts = 0;
  apify.interrupt = () => json({ error: { message: `try ${++starts}` } }, 500);
  expect((await find('apify')).problem).toMatch(/try 1$/);
  await app.settings.save({ apify_api_key: 'wrong_key' });
  expect((await find('apify')).problem).toBe('Apify refused the API key. Correct it in Settings or in apify.api_key.');
});
