import { expect, test } from 'vitest';
import { isSameProduct } from '../../src/match/same-product.js';

test.each([
  ['Nintendo Switch OLED', 349, 'Nintendo Switch Lite', 199, false],
  ['Apple iPhone 15 Pro 256GB', 999, 'Apple iPhone 15 256GB', 699, false],
  ['Apple iPhone 15 256GB', 699, 'Apple iPhone 15 Plus 256GB', 699, false],
  ['Acme Chicken Dog Food Large Bag', 100, 'Acme Chicken Cat Food Large Bag', 70, false],
  ['Rondo copper kettle', 100, 'Rondo copper teapot', 60, false],
  ['Rondo copper kettle', 100, 'Rondo copper kettle lid', 60, false],
  ['Rondo copper kettle', 100, 'Rondo copper kettle with lid', 70, true],
  ['Rondo copper kettle, boxed', 100, 'Rondo copper kettle', 70, true],
  ['Rondo copper kettle', 100, 'Rondo copper Wasserkocher', 100, true],
])('at a new address, %s at %d is the same as %s at %d: %s', (was, before, title, price, isSame) => {
  const at = (values) => ({ currency: 'USD', ...values });
  expect(isSameProduct(at({ title: was, price: before }), at({ title, price }), { hasMoved: true })).toBe(isSame);
});
