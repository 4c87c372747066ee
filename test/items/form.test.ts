import { expect, test } from 'vitest';
import { itemValues, readItem } from '../../src/items/form.js';

test('an item comes back the same from its own form values', () => {
  const item = readItem(
    {
      name: 'ツインビー',
      query: 'a',
      query_mercari: 'b',
      target: '1.2500',
      currency: 'kwd',
      excluded_words: 'x, y z',
      marketplace_ebay: 'www.ebay.de',
      fallback: 'apify',
    },
    'USD',
  );
  expect(readItem(itemValues(item), 'EUR')).toEqual(item);
});
