import { UsageError } from '../model/errors.js';
import type { Purchase } from '../model/item.js';
import { money } from '../model/money.js';
import { currencyCode, type Form } from '../text/form.js';
import { amountText, readTypedAmount } from '../text/typed-amount.js';

export const PURCHASE_FIELDS = ['bought_at', 'bought_price', 'bought_currency'];

/** Reads a purchase from the dashboard's form or an imported row. It was made `now`, unless the form says when. */
export function readPurchase(form: Form, usualCurrency: string, now: Date): Purchase {
  const currency = form.read('bought_currency', currencyCode) ?? usualCurrency;
  const amount = form.read('bought_price', (text) => readTypedAmount(text, currency));
  return { price: money(amount, currency), at: form.read('bought_at', moment) ?? now };
}

function moment(text: string): Date {
  if (/^\d{4}-\d\d-\d\d/.test(text) && Date.parse(text) > 0) return new Date(text);
  throw new UsageError(`"${text}" is not a date such as 2026-03-14.`);
}

/** The values that `readPurchase` turns back into the same purchase. */
export function purchaseValues(purchase: Purchase | null): Record<string, string> {
  return {
    bought_at: purchase?.at.toISOString() ?? '',
    bought_price: amountText(purchase?.price?.amount ?? null),
    bought_currency: purchase?.price?.currency ?? '',
  };
}
