import { Parser } from 'htmlparser2';
import { findChallenge } from '../../../extractors/challenges.js';
import { Page } from '../../extract/page.js';
import type { HttpResponse } from './client.js';

/** A longer wait is a session's time-out or a page that reloads itself, and no redirect. */
const LONGEST_DELAY_SECONDS = 10;
const HEAD_BYTES = 32 * 1024;
const CONTENT = /^\s*(\d{1,9})(?:\.\d*)?\s*[;,\s]\s*(?:url\s*=\s*)?["']?([^"']+)/i;

/** Where a page sends the browser at once, by `<meta http-equiv="refresh">` or the header of that name. */
export function refreshTarget(url: URL, { status, headers, body }: HttpResponse): string | null {
  if (status !== 200 || !/html|^$/i.test(String(headers['content-type'] ?? ''))) return null;
  const [, delay, target] =
    CONTENT.exec(String(headers.refresh ?? metaRefresh(body.toString('utf8', 0, HEAD_BYTES)))) ?? [];
  if (!target || Number(delay) > LONGEST_DELAY_SECONDS || URL.parse(target.trim(), url)?.href === url.href) return null;
  // A bot check that refreshes is the browser's to pass, or nobody's.
  return findChallenge(new Page({ url: url.href, status, body }, new Date(0))) ? null : target.trim();
}

/** One inside `<noscript>` is for browsers with scripts off, and leads to a page that says so. */
function metaRefresh(head: string): string {
  if (!/refresh/i.test(head)) return '';
  let [content, depth] = ['', 0];
  const isInert = (name: string): boolean => name === 'noscript' || name === 'template';
  new Parser({
    onopentag(name, attributes) {
      if (isInert(name)) depth += 1;
      if (name === 'meta' && depth === 0 && /^refresh$/i.test(attributes['http-equiv'] ?? ''))
        content ||= attributes.content ?? '';
    },
    onclosetag(name) {
      if (isInert(name)) depth -= 1;
    },
  }).end(head);
  return content;
}
