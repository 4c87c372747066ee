import type { CastAmount } from './roles.js';

const TAX_PERCENTS = [5, 5.5, 6, 7, 7.7, 8, 8.1, 9, 10, 12, 13, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 25.5, 27];

/** Whether `gross` is `net` with its tax. `saysSo` is for a `net` that is said to be before tax. */
export function isWithTaxAdded(
  gross: { amount: number; tax?: CastAmount['tax'] },
  net: number,
  saysSo: boolean,
): boolean {
  if (gross.tax === 'excluded' || gross.amount <= net) return false;
  const slack = Number.isInteger(gross.amount) && gross.amount >= 500 ? 1 : 0.011;
  const isByARate = TAX_PERCENTS.some((percent) => Math.abs(net * (1 + percent / 100) - gross.amount) < slack);
  // 25% tax cannot be told from 20% off, unless the lower amount says what it is.
  const areBothSaid = saysSo && gross.tax === 'included' && gross.amount < net * 1.3;
  return areBothSaid || (isByARate && (saysSo || (gross.tax === 'included' && gross.amount < net * 1.245)));
}
