import { isSearchAddress, searchWordsIn } from './address.js';

const GENERAL =
  /^(all|index|html?|php|aspx?|search|results?|shop|products?|collections?|categor\w+|catalog\w*|list|page|new)$/;
/** Enough to tell words apart, and to forgive their endings. */
const STEM = 5;

/** The starts of the words by which a list's address says what it is of: a search's, or else its last part's. */
export function subjectOf(url: URL): string[] {
  const said = isSearchAddress(url) ? searchWordsIn(url) : readable(url.pathname.split('/').findLast(Boolean) ?? '');
  return (said.toLowerCase().match(/\p{L}{3,}|[^\0-\u2FFF]{2}/gu) ?? [])
    .filter((word) => !GENERAL.test(word))
    .map((word) => word.replace(/(?<=...)e?s$/, '').slice(0, STEM));
}

export function mentions(text: string, subject: readonly string[]): boolean {
  const plain = readable(text).toLowerCase();
  return subject.some((stem) => plain.includes(stem));
}

function readable(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
