import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePrice } from '../../src/index.js';
import { parseDate, parseDuration } from '../../src/text/dates.js';
import { readTypedAmount } from '../../src/text/typed-amount.js';
import { startOfDay } from '../../src/text/wall-clock.js';

test.each([
  ['12,12 €', 12.12, 'EUR'],
  ['¥1,200', 1200, 'JPY'],
  ['S$ 200.00', 200, 'SGD'],
  ['US $3,971.45', 3971.45, 'USD'],
  ['C $15.00', 15, 'CAD'],
  ['AU $9.50', 9.5, 'AUD'],
  ['$10 CAD', 10, 'CAD'],
  ['USD2\u00a0332.00', 2332, 'USD'],
  ["CHF 2'450.10", 2450.1, 'CHF'],
  ['S/. 89.90', 89.9, 'PEN'],
  ['₹1,23,456', 123456, 'INR'],
  ['KWD 1.250', 1.25, 'KWD'],
  ['１，９８０円（税込）', 1980, 'JPY'],
  ['1万2000円', 12000, 'JPY'],
  ['49€95', 49.95, 'EUR'],
  ['from 20 to 45 €', 20, 'EUR'],
  ['Was £80.00, now £64.00', 64, 'GBP'],
  ['20% off, 2 for $7.50', 7.5, 'USD'],
  ['TOP 10 deal $5', 5, 'USD'],
  ['349 kr', 349, null],
  ['Free', 0, null],
])('%s is %d %s', (text, amount, currency) => {
  expect(parsePrice(text)).toEqual({ amount, currency });
});

test.each(['', 'sold out', '30% off', '01.02.2026', '250 ml'])('"%s" holds no price', (text) => {
  expect(parsePrice(text)).toBeNull();
});

test('a hint settles a shared sign, and never overrules a plain one', () => {
  const currencyOf = (text) => parsePrice(text, { currency: 'CAD' }).currency;
  expect(['$5', 'US $5', '5 €', '5'].map(currencyOf)).toEqual(['CAD', 'USD', 'EUR', 'CAD']);
  expect(parsePrice('1.250', { decimalSeparator: '.' }).amount).toBe(1.25);
});

test('any amount reads back from how each locale writes it', () => {
  const locales = fc.constantFrom(
    ['en-US', 'USD'],
    ['de-DE', 'EUR'],
    ['fr-FR', 'EUR'],
    ['en-IN', 'INR'],
    ['de-CH', 'CHF'],
    ['pl-PL', 'PLN'],
    ['pt-BR', 'BRL'],
  );
  const property = fc.property(locales, fc.integer({ min: 1, max: 1e10 }), ([locale, currency], cents) => {
    const amount = cents / 100;
    expect(parsePrice(amount.toLocaleString(locale, { style: 'currency', currency }))).toEqual({ amount, currency });
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ['1,299.50', 'USD', 1299.5],
  ['1.299,50', 'EUR', 1299.5],
  ['８０００', 'JPY', 8000],
  ['8,000', 'JPY', 8000],
  ['$60', 'USD', 60],
  ['12,5', 'EUR', 12.5],
])('a typed %s in %s is %d', (typed, currency, amount) => {
  expect(readTypedAmount(typed, currency)).toBe(amount);
});

test.each([
  ['1.299', /Is "1.299" 1299 or 1.30\?/],
  ['1,299', /1299 or 1.30/],
  ['¥8000', /not in USD/],
  ['-5', /not an amount/],
  ['5k', /not an amount/],
  ['10 20', /not an amount/],
])('a typed %s is asked about', (typed, question) => {
  expect(() => readTypedAmount(typed, 'USD')).toThrow(question);
});

test('dates read in each language, and an ambiguous or impossible one does not', () => {
  const dates = ['Vendu le 3 juil. 2026', 'Vendido 3 jul 2026', 'Venduto il 3 lug 2026', '2026年7月3日', 'Jul 3, 2026'];
  expect(new Set(dates.map(parseDate))).toEqual(new Set(['2026-07-03']));
  expect(['03/07/2026', '31 Feb 2026'].map(parseDate)).toEqual([null, null]);
});

test('countdowns read in each language', () => {
  expect(new Set(['2d 3h left', 'Noch 2T 3Std', 'Quedan 2 d 3 h', '残り2日3時間'].map(parseDuration))).toEqual(
    new Set([51 * 3_600_000]),
  );
});

test('a day starts at its own midnight, across a change of daylight saving', () => {
  expect(startOfDay('2026-03-09', 'America/New_York').toISOString()).toBe('2026-03-09T04:00:00.000Z');
  expect(startOfDay('2026-03-08', 'Asia/Kathmandu').toISOString()).toBe('2026-03-07T18:15:00.000Z');
});
