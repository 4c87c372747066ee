import { readFileSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { exportData } from '../../src/items/transfer/export.js';
import { importItems } from '../../src/items/transfer/import.js';
import { after, DAY } from '../../src/model/time.js';
import { KEYS } from '../releases/contents.mjs';
import { startWorld, titles } from '../support/world.js';

const FM2 = { name: 'FM2', query: 'Nikon FM2', target: '250' };

async function startShop(rows = [], values = {}) {
  const world = await startWorld();
  const stock = (wares) => wares.map(([title, price, more]) => world.market.ebay.add({ title, price, ...more }));
  stock([['Nikon FM2 body', 300], ['Nikon FM2 black', 320], ['Nikon FM2 SLR', 340], ...rows]);
  const item = await world.track({ ...FM2, ...values });
  const resultOf = async (title) => (await world.results(item)).find(({ listing }) => listing.title === title);
  return {
    ...world,
    stock,
    watched: item,
    resultOf,
    verdictOf: async (title) => (await resultOf(title)).verdict,
    best: async () => (await world.item(item)).best.price.amount,
    say: async (title, wanted) => world.app.editor.correct((await resultOf(title)).id, wanted),
    edit: async (changes) =>
      world.app.editor.update(item.id, await world.app.editor.read({ ...FM2, sites: 'ebay', ...changes })),
  };
}

test('only a match alerts, sets the best price and enters the history', async () => {
  const { stock, poll, watched, best, history, resultOf } = await startShop();
  stock([
    ['Case for Nikon FM2', 15],
    ['Nikon FM2 for parts', 60],
    ['Nikon FM2 chrome', 240],
  ]);
  const pushes = await poll(watched);
  expect(pushes.map(({ message }) => message.split('\n')[0])).toEqual(['Nikon FM2 chrome']);
  expect([await best(), await history(watched)]).toEqual([240, [300, 240]]);
  expect(await resultOf('Case for Nikon FM2')).toMatchObject({ verdict: 'other', filterReason: 'A case for it' });
});

test('doubtful deals come once, as one quiet push, and set no price', async () => {
  const { stock, poll, watched, best, resultOf } = await startShop();
  stock([
    ['Nikon FM2 cracked prism', 150],
    ['Lot of two Nikon FM2', 240],
    ['Nikon FM2 bent lever', 290],
  ]);
  const [push, ...more] = await poll(watched);
  expect([push.title, push.priority, more]).toEqual(['Worth a look: FM2', 2, []]);
  expect(push.message.split('\n')).toEqual([
    '$150.00, eBay: Nikon FM2 cracked prism (May be damaged: "cracked")',
    '$240.00, eBay: Lot of two Nikon FM2 (A lot of several)',
  ]);
  expect(await resultOf('Lot of two Nikon FM2')).toMatchObject({ verdict: 'doubtful', filterReason: null });
  expect([await best(), await poll(watched)]).toEqual([300, []]);
});

test("one item's doubt does not silence another's push for the same listing", async () => {
  const { stock, poll, track, watched } = await startShop();
  const lenient = await track({ ...FM2, name: 'Lots', accept_lots: 'yes' });
  stock([['Lot of two Nikon FM2', 240]]);
  expect(titles(await poll(watched, lenient))).toEqual(['Worth a look: FM2', 'Veola Alert: Lots']);
});

test('a verdict stays when its neighbours change, and follows its own title', async () => {
  const { market, stock, poll, watched, verdictOf, results } = await startShop([['Nikon FM2 original box', 310]]);
  expect(await verdictOf('Nikon FM2 original box')).toBe('match');
  for (const ware of market.ebay.wares.slice(1)) ware.price *= 10;
  const [twin] = stock([['Nikon FM2 outer box', 310]]);
  await poll(watched);
  expect([await verdictOf('Nikon FM2 original box'), await verdictOf(twin.title)]).toEqual(['match', 'other']);
  twin.title = 'Nikon FM2 with outer box';
  await poll(watched);
  expect((await results(watched)).filter(({ verdict }) => verdict !== 'match')).toEqual([]);
});

test('"Not this" acts at once on similar listings, the history and the sales, and can be undone', async () => {
  const sold = (price, title = 'Nikon FM2 body') => [title, price, { soldAt: after(new Date(), -DAY) }];
  const { say, best, history, watched, verdictOf, stock, poll, market } = await startShop([
    ['Nikon FM2 Sharan', 200],
    ['Sharan Nikon FM2, boxed', 210],
    ...[sold(300), sold(310), sold(205, 'Nikon FM2 Sharan'), sold(290, 'Nikon FM2 for parts')],
  ]);
  const state = async () => [await best(), await history(watched), (await history(watched, 'sold')).sort()];
  expect(await state()).toEqual([200, [200], [205, 300, 310]]);
  const requests = market.requests.length;
  await say('Nikon FM2 Sharan', false);
  expect(await state()).toEqual([300, [], [300, 310]]);
  expect([await verdictOf('Sharan Nikon FM2, boxed'), market.requests.length]).toEqual(['other', requests]);

  stock([['Nikon FM2 Sharan, mint', 190]]);
  expect(await poll(watched)).toEqual([]);
  await say('Nikon FM2 Sharan', null);
  expect(await state()).toEqual([190, [200, 300], [205, 300, 310]]);
});

test('"This is it" brings a listing and its like back, even past an excluded word', async () => {
  const { say, best, verdictOf, resultOf } = await startShop(
    [
      ['Nikon FM2N chrome', 280],
      ['Nikon FM2N black', 285],
      ['Nikon FM2 Lapita', 270],
    ],
    { excluded_words: 'lapita' },
  );
  await say('Nikon FM2N black', true);
  expect([await verdictOf('Nikon FM2N chrome'), await best()]).toEqual(['match', 280]);
  await say('Nikon FM2 Lapita', true);
  expect([(await resultOf('Nikon FM2 Lapita')).filterReason, await best()]).toEqual([null, 270]);
});

test('an item can accept broken units, or turn the judging off', async () => {
  const { edit, best, resultOf } = await startShop([
    ['Nikon FM2 for parts', 90],
    ['Case for Nikon FM2', 15],
    ['Nikon F3', 5],
  ]);
  await edit({ accept_broken: 'yes' });
  expect(await best()).toBe(90);
  await edit({ judging: 'no' });
  expect([await best(), (await resultOf('Nikon F3')).filterReason]).toEqual([
    15,
    'Matches the query by 30%, under 60%',
  ]);
  await edit({});
  expect(await best()).toBe(300);
});

test('a link to one product is not judged by its title, and a pasted search is judged by its own words', async () => {
  const { market, track, results } = await startWorld();
  const { id } = market.ebay.add({ title: 'Case for Nikon FM2, broken', price: 9 });
  const verdictAt = async (url) => (await results(await track({ query: '', url })))[0].verdict;
  expect(await verdictAt(`https://www.ebay.com/itm/${id}`)).toBe('match');
  expect(await verdictAt('https://www.ebay.com/sch/i.html?_nkw=nikon+fm2')).toBe('other');
});

test.each(['csv', 'json'])('corrections are sealed in the database, and survive an export as %s', async (format) => {
  const title = 'Nikon FM2 "Sharan", <50%>: =1+1';
  const { app, say, item, watched } = await startShop([[title, 200]]);
  await say(title, false);
  await say('Nikon FM2 body', true);
  const stored = new Sqlite(app.config.server.db_path, { readonly: true });
  expect(stored.serialize().includes('Sharan')).toBe(false);
  stored.close();

  let file = '';
  for await (const piece of exportData(app, { what: 'items', format })) file += piece;
  const fresh = await startWorld();
  await importItems(fresh.app, Buffer.from(file), { isDryRun: false });
  const { corrections } = (await item(watched)).options;
  expect([corrections.length, (await fresh.item({ id: 1 })).options.corrections]).toEqual([2, corrections]);
});

test('after an upgrade, stored results get their verdict at the next poll and nothing is told again', async () => {
  const world = await startWorld({ security: KEYS });
  const path = world.app.config.server.db_path;
  await world.app.close();
  rmSync(path);
  new Sqlite(path).exec(readFileSync(new URL('../releases/schema-1.sql', import.meta.url), 'utf8')).close();
  await world.restart();
  await world.pushes();
  const before = await world.results({ id: 1 });
  for (const { listing } of before.filter(({ listing }) => listing.site === 'ebay'))
    world.market.ebay.add({ id: listing.id, title: listing.title, price: listing.price });
  expect(before.map(({ judgedFor }) => judgedFor)).toEqual(before.map(() => null));

  const pushes = await world.poll({ id: 1 });
  expect(titles(pushes).filter((title) => title.endsWith(': Gradius'))).toEqual([]);
  expect((await world.results({ id: 1 })).filter(({ judgedFor }) => judgedFor === null)).toEqual([]);
});
