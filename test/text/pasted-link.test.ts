import { expect, test } from 'vitest';
import { readItem } from '../../src/items/form.js';

test.each([
  ['Look at this! https://shop.example/kettle.', 'https://shop.example/kettle'],
  ['Copper kettle (https://shop.example/k?id=1) is on sale', 'https://shop.example/k?id=1'],
  ['https://amzn.eu/d/a1?ref=share via the app', 'https://amzn.eu/d/a1?ref=share'],
  ['メルカリで見つけたよ\nhttps://jp.mercari.com/item/m1。どう?', 'https://jp.mercari.com/item/m1'],
  ['https://shop.example/find?q=tin robot', 'https://shop.example/find?q=tin%20robot'],
  ['https://shop.example/robot_(tin)', 'https://shop.example/robot_(tin)'],
  ['www.ebay.com/itm/123456789012', 'https://www.ebay.com/itm/123456789012'],
  ['See ebay.us/m/AbC', 'https://ebay.us/m/AbC'],
  ['127.0.0.1:8000/kettle', 'http://127.0.0.1:8000/kettle'],
])('%j is a link, in the field for words too', (text, url) => {
  for (const field of ['url', 'query'])
    expect(readItem({ name: 'a', [field]: text }, 'USD')).toMatchObject({ url, query: null });
});

test.each(['node.js', 'm.a+', 'Nikkor 50mm f/1.8', 'Dr.Mario/Tetris', 'No.5/6', 'AC/DC'])(
  '%j stays a query',
  (query) => {
    expect(readItem({ name: 'a', query }, 'USD')).toMatchObject({ url: null, query });
  },
);

test.each(['a kettle', 'ftp://shop.example/kettle', 'javascript:alert(1)'])('%j is refused as a link', (url) => {
  expect(() => readItem({ name: 'a', url }, 'USD')).toThrow('is not a web address');
});
