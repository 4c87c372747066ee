import { isCurrencyCode } from '../../src/model/currency.js';
import type { Evidence } from './product/evidence.js';
import { WEIGHTS } from './product/weights.js';

/** The currency of the countries whose sign is shared with others. */
const BY_COUNTRY: Record<string, string> = {
  ca: 'CAD',
  au: 'AUD',
  nz: 'NZD',
  sg: 'SGD',
  hk: 'HKD',
  tw: 'TWD',
  mx: 'MXN',
  ar: 'ARS',
  cl: 'CLP',
  uy: 'UYU',
  cn: 'CNY',
  se: 'SEK',
  sv: 'SEK',
  no: 'NOK',
  nb: 'NOK',
  dk: 'DKK',
  da: 'DKK',
  is: 'ISK',
  in: 'INR',
  pk: 'PKR',
  lk: 'LKR',
  np: 'NPR',
  tn: 'TND',
  kw: 'KWD',
  bh: 'BHD',
  jo: 'JOD',
  om: 'OMR',
};

const BY_NAME: Record<string, string> = {
  us: 'USD',
  'u.s.': 'USD',
  american: 'USD',
  canadian: 'CAD',
  australian: 'AUD',
  'new zealand': 'NZD',
  singapore: 'SGD',
  'hong kong': 'HKD',
  mexican: 'MXN',
};
const SAID_IN_WORDS =
  /\b(?:[Pp]rices?|[Aa]mounts|[Pp]rix|[Pp]recios)\b[^<>.]{0,40}? (?:in|en) (?:\$ ?)?([A-Z]{3}\b|[\w. ]{2,12}?(?= (?:[Dd]ollars|[Pp]esos)))/;

/** "All prices are in Canadian dollars." */
function currencyInWords(html: string): string | undefined {
  const said = SAID_IN_WORDS.exec(html)?.[1] ?? '';
  return isCurrencyCode(said)
    ? said
    : Object.hasOwn(BY_NAME, said.toLowerCase())
      ? BY_NAME[said.toLowerCase()]
      : undefined;
}

/** What "$" or "kr" means on this page: what its data says, else its scripts, else its words, else its country. */
export function signCurrency(stated: readonly Evidence[], html: string, url: URL): string | undefined {
  const inScripts = /["']?(?:price_?)?currency(?:_?code)?["']?\s*[:=]\s*["']([A-Z]{3})["']/i
    .exec(html)?.[1]
    ?.toUpperCase();
  const language = /<html[^<>]*\slang=["']?([\w-]+)/i.exec(html)?.[1]?.toLowerCase() ?? '';
  const country = url.hostname.endsWith('.com.co') ? 'COP' : BY_COUNTRY[url.hostname.split('.').at(-1) ?? ''];
  const spoken = /[-_]|^(sv|nb|no|da)$/.test(language) ? BY_COUNTRY[language.split(/[-_]/).at(-1) ?? ''] : undefined;
  return (
    stated.find(({ currency }) => currency)?.currency ??
    (inScripts && isCurrencyCode(inScripts) ? inScripts : (currencyInWords(html) ?? country ?? spoken))
  );
}

/** An amount's own sign outranks the page's data, since shops show converted prices. */
export function currencyOf(evidence: readonly Evidence[]): string | null {
  const known = evidence.filter(({ currency, weight }) => currency && weight > WEIGHTS.shown.elsewhere);
  const plain = known.find(({ source, isCurrencyGuessed }) => source === 'page' && !isCurrencyGuessed);
  return (plain ?? known.find(({ source }) => source !== 'page') ?? known[0])?.currency ?? null;
}
