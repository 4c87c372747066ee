import { currencyFormat, decimalPlaces } from './currency.js';

export interface Money {
  amount: number;
  currency: string;
}

export function money(amount: number | null, currency: string | null): Money | null {
  return amount === null || currency === null ? null : { amount, currency };
}

/** Rounds to the currency's smallest coin, so that 19.99 + 40.01 is exactly 60. */
export function rounded({ amount, currency }: Money): Money {
  const scale = 10 ** decimalPlaces(currency);
  return { amount: Math.round(amount * scale) / scale, currency };
}

export function formatMoney({ amount, currency }: Money): string {
  return currencyFormat(currency).format(amount);
}
