import { decimalPlaces } from '../model/currency.js';
import { UsageError } from '../model/errors.js';
import { parseLonePrice, parsePrice } from './price.js';

/** Reads an amount that a person typed. Unlike a price on a page, a doubtful one is asked about and never guessed. */
export function readTypedAmount(typed: string, currency: string): number {
  const text = typed.normalize('NFKC').trim();
  const price = /^[\d.,' ]+$/.test(text) ? parsePrice(text, { currency }) : parseLonePrice(text, { currency });
  const numbers = text.match(/\d(?:[\d.,]|[' ](?=\d{3}(?!\d)))*/g) ?? [];
  if (!price || (numbers.length !== 1 && !text.includes('万'))) {
    throw new UsageError(`"${typed}" is not an amount. Write it like 1299.50.`);
  }
  if (price.currency !== currency) {
    throw new UsageError(`"${typed}" is not in ${currency}. Choose its currency, or write the number alone.`);
  }
  const [, whole, fraction] = /^([1-9]\d{0,2})[.,](\d{3})$/.exec(numbers[0] ?? '') ?? [];
  if (whole && decimalPlaces(currency) > 0) {
    const small = Number(`${whole}.${fraction}`).toFixed(2);
    throw new UsageError(`Is "${typed}" ${whole}${fraction} or ${small}? Write the one that you mean.`);
  }
  return price.amount;
}

/** What `readTypedAmount` reads back. Three decimals would be taken for a thousands separator and asked about. */
export function amountText(amount: number | null): string {
  return String(amount ?? '').replace(/(\.\d{3})$/, '$10');
}
