import { BUILT_IN, JAPANESE_SITES } from '../../extractors/registry.js';
import { PROXY_BUYERS, usualFee } from '../deals/proxy-buyers.js';
import { UsageError } from '../model/errors.js';
import type { Money } from '../model/money.js';
import { type Fee, PROXY_BUYER_NAMES, type Settings } from '../model/settings.js';
import { currencyCode, type Form, numberBetween, oneOf, type Parser } from '../text/form.js';
import { readTypedAmount } from '../text/typed-amount.js';

const SITES = BUILT_IN.map(({ site }) => site);

export const FEE_KEYS = [
  'proxy_buyer',
  'shipping_abroad',
  'import_tax_percent',
  ...SITES.flatMap((site) => [`fee_percent_${site}`, `fee_fixed_${site}`]),
];

/** A fee that the user has typed for a site takes the place of the proxy buyer's usual one. */
export function readFees(form: Form): Pick<Settings, 'proxyBuyer' | 'fees'> {
  const proxyBuyer = form.read('proxy_buyer', oneOf('The proxy buyer', PROXY_BUYER_NAMES));
  const fromJapan = {
    shippingAbroad: form.read('shipping_abroad', amountWithCode),
    taxPercent: form.read('import_tax_percent', numberBetween('The import tax', 0, 100)) ?? 0,
  };
  const typed = <Value>(prefix: string, site: string, parse: Parser<Value>): Value | null =>
    form.read(`${prefix}_${site}`, parse) ??
    // Until it has one of its own, the flea market pays the fee that was set for all of Yahoo.
    (site === 'yahoo-fleamarket' ? typed(prefix, 'yahoo-auctions', parse) : null);
  const feeOf = (site: string): Fee => {
    const isInJapan = JAPANESE_SITES.includes(site);
    const usual =
      proxyBuyer && isInJapan ? { amount: usualFee(PROXY_BUYERS[proxyBuyer], site), currency: 'JPY' } : null;
    return {
      percent: typed('fee_percent', site, numberBetween('The fee', 0, 100)) ?? 0,
      fixed: typed('fee_fixed', site, amountWithCode) ?? usual,
      ...(isInJapan && fromJapan),
    };
  };
  return { proxyBuyer, fees: Object.fromEntries(SITES.map((site) => [site, feeOf(site)])) };
}

const amountWithCode: Parser<Money> = (text) => {
  const [, amount, code] = /^(.*?)\s*([a-z]{3})$/i.exec(text.normalize('NFKC').trim()) ?? [];
  if (amount === undefined || !code) throw new UsageError(`"${text.trim()}" needs its currency, as in 300 JPY.`);
  const currency = currencyCode(code);
  return { amount: readTypedAmount(amount || '1', currency), currency };
};
