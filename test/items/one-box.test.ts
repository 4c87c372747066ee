import { expect, test } from 'vitest';
import { suggestTarget } from '../../src/deals/suggested-target.js';
import { readItem } from '../../src/items/form.js';
import { fromBox, toBox } from '../../src/items/one-box.js';
import { exportData } from '../../src/items/transfer/export.js';
import { importItems } from '../../src/items/transfer/import.js';
import { startWorld } from '../support/world.js';

test.each([
  ['gradius  famicom', { query: 'gradius  famicom', url: null }],
  ['node.js', { query: 'node.js', url: null }],
  ['4902370548495', { query: '4902370548495' }],
  ['jp.mercari.com/item/m123', { query: null, url: 'https://jp.mercari.com/item/m123' }],
  ['Look at this! https://www.ebay.com/itm/1234567890 via eBay', { url: 'https://www.ebay.com/itm/1234567890' }],
  ['@fennwick', { query: null, url: 'https://throne.com/fennwick' }],
  ['3KQZ8W1X9ABCD', { url: expect.stringContaining('/wishlist/ls/3KQZ8W1X9ABCD') }],
])('the box reads %j, and shows it again as the same item', (query, expected) => {
  const input = readItem(fromBox({ query }), 'USD');
  expect(input).toMatchObject(expected);
  expect(toBox(input)).toMatchObject({ name: '', query: input.query ?? input.url, url: '' });
  expect({ ...readItem(fromBox(toBox(input)), 'USD'), name: '' }).toEqual({ ...input, name: '' });
});

test("a named item's words stay words, and an empty box is asked for", () => {
  expect(readItem(fromBox({ name: 'Mine', query: '@fennwick' }), 'USD').query).toBe('@fennwick');
  expect(() => readItem(fromBox({ query: ' ' }), 'USD')).toThrow('Give a search query or a URL.');
});

test.each([
  [[5000, 4120, 6000, 3900, 7000], [9000], { amount: 4100, basis: 'sold' }],
  [[10], [129.99, 150, 200], { amount: 130, basis: 'asking' }],
  [[], [49.99], { amount: 45, basis: 'best' }],
  [[], [3.99], { amount: 3.6, basis: 'best' }],
])('sales of %j and asking prices of %j suggest %j', (sold, asking, expected) => {
  expect(suggestTarget(sold, asking)).toMatchObject(expected);
  expect(suggestTarget(sold.slice(0, 4), [])).toBeNull();
});

test.each(['csv', 'json'])('a purchase survives an export and import as %s', async (format) => {
  const [from, to] = [await startWorld(), await startWorld()];
  const item = await from.add({});
  await from.app.editor.setBought(item, { bought_price: '1.2340', bought_currency: 'KWD' });
  const pieces = [];
  for await (const piece of exportData(from.app, { what: 'items', format })) pieces.push(piece);
  await importItems(to.app, Buffer.from(pieces.join('')), { isDryRun: false });
  const { purchase } = await from.item(item);
  expect(purchase.price).toEqual({ amount: 1.234, currency: 'KWD' });
  expect(await to.item(item)).toMatchObject({ isActive: false, purchase });
});
