const CODES = new Set(Intl.supportedValuesOf('currency'));

export function isCurrencyCode(code: string): boolean {
  return CODES.has(code);
}

export function currencyCodes(): string[] {
  return [...CODES];
}

const formats = new Map<string, Intl.NumberFormat>();

export function currencyFormat(currency: string): Intl.NumberFormat {
  const format = formats.get(currency) ?? new Intl.NumberFormat('en-US', { style: 'currency', currency });
  formats.set(currency, format);
  return format;
}

const decimals = new Map<string, number>();

export function decimalPlaces(currency: string): number {
  const places = decimals.get(currency) ?? currencyFormat(currency).resolvedOptions().maximumFractionDigits ?? 2;
  decimals.set(currency, places);
  return places;
}
