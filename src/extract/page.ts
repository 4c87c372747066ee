import { type Document, isTag } from 'domhandler';
import type { CapturedResponse, PageResponse, Shortfall } from '../model/request.js';
import type { PriceHints } from '../text/price.js';
import { webUrl } from '../text/url.js';
import type { ReadContext } from './context.js';
import { parseDocument, parseFirstElement, textOf, tidy } from './dom.js';
import { parseJson } from './json.js';
import { Markup } from './markup.js';
import { parseAsBrowser } from './tree/browser.js';
import { isXml, parseXml } from './tree/xml.js';

/** A response to be read. Parsing is lazy, because most of a marketplace page is never needed. */
export class Page {
  readonly url: URL;
  readonly status: number;
  readonly captured: CapturedResponse[];
  readonly shortfalls: Shortfall[];
  private readonly markup: Markup;
  private base: URL | undefined;
  private parsed: Document | undefined;
  private shown: Document | undefined;
  private readonly contentType: string | undefined;

  /** `now` is when the page was fetched; a countdown on the page is measured from it. */
  constructor(
    response: PageResponse,
    readonly now: Date,
    /** Its place in a search, from 1. */
    readonly number = 1,
  ) {
    this.url = new URL(response.url);
    this.status = response.status;
    this.markup = new Markup(response.body, response.contentType);
    this.contentType = response.contentType;
    this.shortfalls = response.shortfalls ?? [];
    this.captured = response.captured ?? [];
  }

  get text(): string {
    return this.markup.text;
  }

  get document(): Document {
    this.parsed ??= parseDocument(this.text);
    return this.parsed;
  }

  /** What a recipe reads: the tree that a browser builds, or a feed's XML. */
  get browserDocument(): Document {
    this.shown ??= isXml(this.text, this.contentType) ? parseXml(this.text) : parseAsBrowser(this.text);
    return this.shown;
  }

  get title(): string {
    const title = this.partAt(/<title[\s>]/i);
    return title ? tidy(textOf(title)) : '';
  }

  /** As its `<html lang>` declares it. */
  get language(): string | undefined {
    return /<html(?:\s[^<>]*)?\s(?:xml:)?lang\s*=\s*["']?([\w-]+)/i.exec(this.markup.ascii(0, 16_384))?.[1];
  }

  /** What relative links start from, which a `<base>` element can change. */
  get baseUrl(): URL {
    if (this.base) return this.base;
    // Looking for the word is many times quicker than the pattern, and few pages have it.
    const hasOne = this.markup.indexOf('<base') >= 0 || this.markup.indexOf('<BASE') >= 0;
    const base = hasOne ? this.partAt(/<base\s[^<>]*href/i)?.firstChild : null;
    this.base = (base && isTag(base) && webUrl(base.attribs.href, this.url)) || this.url;
    return this.base;
  }

  /** The body as JSON, or undefined if it is not JSON. */
  get json(): unknown {
    return /^\s*[[{]/.test(this.text) ? parseJson(this.text) : undefined;
  }

  /** The first element with this word in that attribute, parsed by itself. */
  part(attribute: 'class' | 'id' | 'data-testid', word: string): Document | null {
    const html = this.markup;
    const startTag = new RegExp(`^<[a-z][^<>]*\\s${attribute}=(?:["'](?:[^"'<>]*\\s)?)?$`, 'i');
    for (let at = html.indexOf(word); at >= 0; at = html.indexOf(word, at + word.length)) {
      if (!/["'\s>]/.test(html.ascii(at + word.length, at + word.length + 1))) continue;
      const start = html.lastIndexOf('<', at);
      const isInTag = start >= 0 && startTag.test(html.ascii(start, at));
      if (isInTag && !this.isInScript(start)) return parseFirstElement(html.from(start));
    }
    return null;
  }

  /** Where relative links and ambiguous currency signs get their meaning. */
  context(hints: PriceHints = {}): ReadContext {
    return { url: this.url, hints, now: this.now };
  }

  private partAt(startTag: RegExp): Document | null {
    const html = this.markup;
    const start = html.search(startTag);
    return start < 0 ? null : parseFirstElement(html.from(start));
  }

  private isInScript(offset: number): boolean {
    const html = this.markup;
    const opened = html.lastIndexOf('<script', offset - 1);
    return opened >= 0 && html.indexOf('</script', opened) > offset;
  }
}

/** What a text is, if it cannot be a web page or an API's answer. */
export function whyNotAPage(text: string): string | null {
  if (text.trim() === '') return 'empty';
  // Its HTML is quoted-printable, which splits words and prices.
  if (/^Content-Type: multipart\/related/im.test(text.slice(0, 2048))) return 'an MHTML archive; save it as HTML';
  const isPage = /^\s*[[{]|<[a-z!]/i.test(text) && !/^%PDF|\0/.test(text.slice(0, 1024));
  return isPage ? null : 'neither HTML nor JSON';
}
