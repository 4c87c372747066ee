import { webUrl } from './url.js';

const IN_TEXT = /https?:\/\/[^\s<>"“”「」『』【】（）、。，！]+/gi;
const HOST = String.raw`(?:(?:[a-z\d-]{1,63}\.)+[a-z]{2,24}|\d{1,3}(?:\.\d{1,3}){3}|localhost)(?::\d{1,5})?`;
const BARE = new RegExp(`^(${HOST})([/?#]\\S*)?$`, 'i');
const IS_LOCAL = /^(localhost|[\d.]+)(:|$)/i;
const LONGEST_SHARE = 10_000;

/**
 * The link in what a person pasted: an address, an app's share text, or an address with no "https://".
 * With `mayBeWords`, a bare name such as "node.js" is left to be a query. Null if there is none.
 */
export function pastedLink(pasted: string, { mayBeWords = false } = {}): string | null {
  const text = pasted.trim().slice(0, LONGEST_SHARE);
  if (isWholeAddress(text)) return text;
  const [shared] = text.match(IN_TEXT) ?? [];
  if (shared) return withoutPunctuation(shared);
  const words = text.split(/\s+/);
  for (const word of words.map(withoutPunctuation)) {
    const [, host, rest = ''] = BARE.exec(word) ?? [];
    const isPlainlyALink =
      (rest.length > 1 && host === host?.toLowerCase()) || /^www\./i.test(word) || (words.length === 1 && !mayBeWords);
    if (host && isPlainlyALink) return `${IS_LOCAL.test(host) ? 'http' : 'https'}://${word}`;
  }
  return null;
}

/** A space belongs to the address only in a search's words, as in "?q=tin robot". */
function isWholeAddress(text: string): boolean {
  const [start = '', ...more] = text.split(/\s/);
  const url = /^https?:/i.test(start) ? webUrl(start) : null;
  if (!url || more.length === 0) return url !== null;
  const last = [...url.searchParams.keys()].at(-1) ?? '';
  return !/[\r\n]/.test(text) && /^(q|p|k|_nkw|s|va|query|keywords?|search\w*|text)$/i.test(last);
}

/** A closing bracket is the sentence's, unless the link opened it. */
function withoutPunctuation(link: string): string {
  let end = link.length;
  const isStray = (sign: string): boolean =>
    ".,;:!?'…".includes(sign) || (sign === ')' && !link.includes('(')) || (sign === ']' && !link.includes('['));
  while (end > 0 && isStray(link.charAt(end - 1))) end -= 1;
  return link.slice(0, end);
}
