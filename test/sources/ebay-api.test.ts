import { expect, test } from 'vitest';
import { json } from '../../src/demo/http.js';
import { HOUR } from '../../src/model/time.js';
import { withAllSources } from '../support/sources.js';

test("eBay's API keeps its token until it expires, and its daily quota across a restart", async () => {
  const world = await withAllSources({ ebay_api: { daily_calls: 4 } });
  const { browse, find, skip } = world;
  await Promise.all([find('ebay-api'), find('ebay-api', { marketplace: 'ebay.co.uk' })]);
  expect([browse.tokens, browse.calls.map(({ marketplace }) => marketplace).sort()]).toEqual([
    1,
    ['EBAY_GB', 'EBAY_US'],
  ]);
  browse.tokens += 1;
  expect(await find('ebay-api')).toMatchObject({ outcome: 'empty' });
  await world.restart({ ebay_api: world.app.config.ebay_api });
  expect(await find('ebay-api')).toMatchObject({ outcome: 'blocked', problem: expect.stringContaining('daily_calls') });
  skip(25 * HOUR);
  expect(await find('ebay-api')).toMatchObject({ outcome: 'empty' });
});

test("looks leave half of the day's calls to polls", async () => {
  const { browse, find } = await withAllSources({ ebay_api: { daily_calls: 4 } });
  const outcomes = [];
  for (const look of [{}, {}, {}, undefined, undefined]) outcomes.push((await find('ebay-api', { look })).outcome);
  expect([outcomes, browse.calls.length]).toEqual([['empty', 'empty', 'over-budget', 'empty', 'empty'], 4]);
});

test("eBay's API applies a pasted search's filters, or says which it cannot, and leaves other sites to the crawler", async () => {
  const { browse, find } = await withAllSources();
  const pasted = (query) =>
    find('ebay-api', { query: undefined, url: `https://www.ebay.de/sch/i.html?_nkw=a&${query}` });
  await pasted('LH_BIN=1&_udhi=90');
  expect(browse.calls).toMatchObject([{ filter: 'buyingOptions:{FIXED_PRICE},price:[..90],priceCurrency:EUR' }]);
  expect((await pasted('LH_PrefLoc=1')).problem).toContain('cannot apply LH_PrefLoc');
  expect(await find('ebay-api', { site: 'mercari' })).toMatchObject({ source: 'local' });
});

const at = (path) => ({ query: undefined, url: `https://www.ebay.com${path}` });

test.each([
  ['/sch/139973/i.html?_nkw=a', { category_ids: '139973', q: 'a', sort: 'newlyListed' }],
  ['/sch/Video-Games/139973/i.html', { category_ids: '139973' }],
  ['/sch/retro_attic/m.html?_nkw=a', { filter: expect.stringContaining('sellers:{retro_attic}') }],
  ['/sch/i.html?_nkw=a&_ssn=retro_attic', { filter: expect.stringContaining('sellers:{retro_attic}') }],
  [
    '/sch/i.html?_nkw=a&LH_TitleDesc=1&_sop=15',
    { sort: 'price', filter: expect.stringContaining('searchInDescription:true') },
  ],
  ['/sch/i.html?_nkw=a&LH_TitleDesc=0&LH_BIN=0', { filter: 'buyingOptions:{AUCTION|FIXED_PRICE}' }],
  ['/sch/i.html?_nkw=a&LH_ItemCondition=3|10', { filter: expect.stringContaining('conditions:{NEW|UNSPECIFIED}') }],
  ['/sch/i.html?_nkw=a&LH_ItemCondition=1000|1500', { filter: expect.stringContaining('conditionIds:{1000|1500}') }],
])('%s is carried over', async (path, call) => {
  const { browse, find } = await withAllSources();
  expect([(await find('ebay-api', at(path))).outcome, browse.calls]).toMatchObject(['empty', [call]]);
});

test.each([
  ['/str/retroattic?_nkw=a', 'the store /str/retroattic'],
  ['/b/Video-Games/139973/bn_320042?_nkw=a', '/b/Video-Games'],
  ['/sch/retro_attic/m.html', 'the seller retro_attic'],
  ['/sch/i.html?_nkw=a&_sop=7', '_sop=7'],
  ['/sch/i.html?_nkw=a&LH_ItemCondition=4|1000', 'LH_ItemCondition'],
  ['/sch/i.html?_nkw=a&_ssn=a},x:{b', 'the seller'],
  ['/sch/i.html?_nkw=gradius&LH_ItemCondition=9999', 'ignored a part of this search: The filter value is invalid'],
])('%s is refused by name, and left to the fallback', async (path, part) => {
  const { app, find, market } = await withAllSources();
  market.ebay.add({ title: 'Gradius', price: 9 });
  expect(await find('ebay-api', at(path))).toMatchObject({ listings: [], problem: expect.stringContaining(part) });
  await app.sources.find({ site: 'ebay', maxResults: 5, ...at(path) }, { source: 'ebay-api', fallback: 'local' });
  expect(market.requests.map(({ url }) => url.pathname)).toContain(path.split('?')[0]);
});

test('a listing with variations is its cheapest one in stock', async () => {
  const { find, market } = await withAllSources();
  const variations = [30, 10, 20].map((price) => ({ price, status: price === 10 ? 'OUT_OF_STOCK' : 'IN_STOCK' }));
  const { id } = market.ebay.add({ title: 'Shirt', price: 10, variations });
  expect((await find('ebay-api', at(`/itm/${id}`))).listings).toMatchObject([{ id, price: 20, inStock: true }]);
});

test.each([
  [{}, 'country%3DUS', false],
  [{ country: 'de', postal_code: '10115' }, 'country%3DDE%2Czip%3D10115', true],
])('shipping is quoted for the buyer: %j', async (ebay_api, location, isFiltered) => {
  const { find, market, browse } = await withAllSources({ ebay_api });
  market.ebay.add({ title: 'Gradius', price: 9 });
  expect((await find('ebay-api')).listings).toMatchObject([{ shippingPrice: 4 }]);
  const [{ context, filter }] = browse.calls;
  expect([context, filter.includes('deliveryCountry:DE')]).toEqual([`contextualLocation=${location}`, isFiltered]);
});

test('a refused keyset is told with what a new one needs, and a server error may heal', async () => {
  const refused = await withAllSources({ ebay_api: { client_secret: 'disabled' } });
  expect((await refused.find('ebay-api')).problem).toContain('account-deletion notices');
  const { find, browse } = await withAllSources();
  browse.interrupt = () => json({}, 500);
  expect((await find('ebay-api')).outcome).toBe('error');
});
