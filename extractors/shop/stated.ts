import { decimalPlaces, isCurrencyCode } from '../../src/model/currency.js';
import { parsePrice } from '../../src/text/price.js';
import type { Evidence } from './product/evidence.js';

/** Where these are spent, a dot never separates thousands. */
const DOT_IS_DECIMAL = /^(USD|GBP|CAD|AUD|NZD|CHF|INR|SGD|HKD|MXN|CNY|MYR|PHP|THB|AED|SAR|ILS)$/;

/** An amount in a page's data. schema.org asks for a decimal dot, but shops also write prices as they show them. */
export function readStated(
  text: string | null,
  code: string | null,
): Pick<Evidence, 'amount' | 'currency' | 'isAmbiguous'> | null {
  const currency = code && /^[A-Z]{3}$/.test(code) ? code : null;
  const places = currency && isCurrencyCode(currency) ? decimalPlaces(currency) : 2;
  const couldBeThousands =
    /^[1-9]\d{0,2}\.\d{3}$/.test(text ?? '') && places < 3 && !DOT_IS_DECIMAL.test(currency ?? '');
  const price =
    /^\d+\.\d+$/.test(text ?? '') && !couldBeThousands ? { amount: Number(text), currency: null } : parsePrice(text);
  if (!price || price.amount <= 0) return null;
  const scale = places === 2 ? 100 : 1000;
  return {
    amount: Math.round(price.amount * scale) / scale,
    currency: currency ?? price.currency,
    isAmbiguous: couldBeThousands && places > 0,
  };
}
