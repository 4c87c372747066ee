import { Duplex, PassThrough } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import type * as Rewriting from 'parse5-html-rewriting-stream';
import { loadOnce } from '../system/package.js';
import { TRACKING_PARAMETER } from '../text/url.js';

const TRACKER =
  /gtag\(|googletagmanager|google-analytics|doubleclick|fbq\(|fbevents|hotjar|facebook\.com\/tr|_paq\b|bat\.bing/i;
/** An object with a quoted key, which is how pages embed their data. */
const HOLDS_DATA = /\{\s*\\?"[\w@$-]+\\?"\s*:/;
const NEEDLESS_ATTRIBUTE = /^(on\w+|nonce|integrity|ping)$/;

export interface CleanOptions {
  /** `data`, the default, keeps the scripts that hold JSON. `none` keeps no script at all. */
  scripts?: 'data' | 'none';
}

/** A stream of HTML text that takes out comments, tracking, and scripts that hold no data. The rest passes unchanged. */
export function createHtmlCleaner({ scripts = 'data' }: CleanOptions = {}): Duplex {
  const { RewritingStream } = loadOnce<typeof Rewriting>('parse5-html-rewriting-stream');
  const stream = new RewritingStream();
  let held: { tagName: string; isJson: boolean; start: string; content: string } | null = null;

  stream.on('comment', () => {});
  stream.on('startTag', (tag, raw) => {
    const value = (name: string): string => tag.attrs.find((attribute) => attribute.name === name)?.value ?? '';
    if (/^(script|iframe|noscript)$/.test(tag.tagName) && !tag.selfClosing) {
      held = { tagName: tag.tagName, isJson: /json|state/i.test(value('type')), start: raw, content: '' };
      return;
    }
    const isPixel =
      tag.tagName === 'img' &&
      (TRACKER.test(value('src')) || (/^[01]$/.test(value('width')) && /^[01]$/.test(value('height'))));
    const isRefresh = scripts === 'none' && /^refresh$/i.test(value('http-equiv'));
    if (isPixel || isRefresh || (tag.tagName === 'meta' && /csrf/i.test(value('name')))) return;
    const attrs = tag.attrs
      .filter(({ name }) => !NEEDLESS_ATTRIBUTE.test(name))
      .map((attribute) =>
        attribute.name === 'href' ? { ...attribute, value: untracked(attribute.value) } : attribute,
      );
    if (JSON.stringify(attrs) === JSON.stringify(tag.attrs)) stream.emitRaw(raw);
    else stream.emitStartTag({ ...tag, attrs });
  });
  stream.on('text', (_, raw) => {
    if (held) held.content += raw;
    else stream.emitRaw(raw);
  });
  stream.on('endTag', (_, raw) => {
    if (!held) return stream.emitRaw(raw);
    const { tagName, isJson, start, content } = held;
    held = null;
    const holdsData = tagName === 'script' && (isJson || (HOLDS_DATA.test(content) && !TRACKER.test(content)));
    if (scripts === 'data' && holdsData) stream.emitRaw(start + content + raw);
  });
  // The rewriter takes only strings, and as it comes it drains itself into nothing.
  const writable = new PassThrough({ encoding: 'utf8' });
  return Duplex.from({
    writable,
    readable: writable.pipe(stream.unpipe()).pipe(new PassThrough({ encoding: 'utf8' })),
  });
}

export function cleanHtml(html: string, options?: CleanOptions): Promise<string> {
  return readAll(createHtmlCleaner(options).end(html));
}

function untracked(link: string): string {
  const [, path = link, query = '', hash = ''] = /^([^?#]*)\?([^#]*)(#.*)?$/s.exec(link) ?? [];
  const kept = query.split('&').filter((pair) => pair && !TRACKING_PARAMETER.test(pair.split('=')[0] ?? ''));
  return path + (kept.length > 0 ? `?${kept.join('&')}` : '') + hash;
}
