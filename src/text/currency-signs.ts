const DOLLARS_AND_PESOS = 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU DOP BZD JMD TTD FJD BND NAD';

/** Signs that name one currency. */
const SIGNS: Record<string, string> = {
  USD: 'US$|US $|$US|$ US|U$S|米ドル',
  CAD: 'C$|C $|CA$|CA $|CDN$|Can$|$ CA|$CA|$ C',
  AUD: 'A$|AU$|AU $|$ AU|$AU',
  NZD: 'NZ$|NZ $',
  SGD: 'S$|SG$',
  HKD: 'HK$|HK $',
  TWD: 'NT$|NT $',
  MXN: 'MX$|Mex$|MXN $',
  BRL: 'R$',
  DOP: 'RD$',
  UYU: '$U',
  EUR: '€|euro|euros',
  JPY: '円|JP¥|yen',
  CNY: '元|CN¥|RMB',
  KRW: '₩|원',
  INR: '₹|र',
  RUB: '₽|руб|рублей|р.|Р',
  UAH: '₴|грн',
  PLN: 'zł',
  CZK: 'Kč',
  HRK: 'kn',
  RSD: 'дин',
  BYN: 'б.р.',
  GEL: '₾',
  HUF: 'Ft',
  RON: 'lei',
  BGN: 'лв',
  TRY: '₺|TL',
  ILS: '₪',
  THB: '฿|บาท',
  VND: '₫|đ|VNĐ',
  IDR: 'Rp',
  MYR: 'RM',
  PHP: '₱',
  PEN: 'S/.|S/',
  NGN: '₦',
  KZT: '₸',
  BDT: '৳',
  CRC: '₡',
  CHF: 'Fr.|SFr',
  AED: 'د.إ',
  SAR: 'ر.س',
  KWD: 'د.ك',
  BHD: 'د.ب',
  OMR: 'ر.ع',
  QAR: 'ر.ق',
  TND: 'د.ت',
  EGP: 'ج.م|E£',
};

/** Signs that several currencies share, and the one that each means with nothing else to go on. */
const SHARED_SIGNS: Record<string, { usual: string | null; all: string }> = {
  $: { usual: 'USD', all: DOLLARS_AND_PESOS },
  '£': { usual: 'GBP', all: 'GBP EGP GIP' },
  '¥': { usual: 'JPY', all: 'JPY CNY' },
  kr: { usual: null, all: 'SEK NOK DKK ISK' },
  rs: { usual: null, all: 'INR PKR LKR NPR MUR' },
};

/** ISO codes that are more often English words in capitals. */
const WORDS = new Set(['ALL', 'TOP', 'CUP', 'PEN', 'MAD', 'BOB', 'SOS', 'GEL', 'MOP', 'AMD']);

const BY_SIGN = new Map(
  Object.entries(SIGNS).flatMap(([code, signs]) => signs.split('|').map((sign) => [sign.toLowerCase(), code] as const)),
);

/** Every sign, longest first so that "US $" wins over "$". */
export const CURRENCY_SIGNS = [...BY_SIGN.keys(), ...Object.keys(SHARED_SIGNS)].sort((a, b) => b.length - a.length);

export function isAlsoAWord(code: string): boolean {
  return WORDS.has(code);
}

export function currencyOfSign(sign: string, expected: string | undefined): string | null {
  const shared = SHARED_SIGNS[sign.toLowerCase()];
  if (!shared) return BY_SIGN.get(sign.toLowerCase()) ?? null;
  return expected && shared.all.split(' ').includes(expected) ? expected : shared.usual;
}
