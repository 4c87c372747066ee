export interface BrowserOptions {
  /** A CSS selector that appears once the page is worth reading. */
  waitFor?: string;
  /** Scroll to the end, so that a lazy list fills in. */
  scroll?: boolean;
  /** Keep the page's own responses whose address contains this text. */
  capture?: string;
  /** Kinds of resource not to load. Some sites refuse a browser that skips them. */
  block?: ('image' | 'media' | 'font' | 'stylesheet')[];
  screenshot?: boolean;
  viewport?: { width: number; height: number };
  /** Such as `de-DE`. */
  locale?: string;
  /** CSS selectors, each clicked once and in order, before the page is read. */
  click?: string[];
  /** A CSS selector for "load more", which is clicked until it is gone. */
  more?: string;
}

/** What a site said would tell whether the page at `url` has changed. */
export interface Validator {
  url: string;
  etag?: string;
  lastModified?: string;
}

/** What to fetch, as plain data. */
export interface PageRequest {
  url: string;
  method?: 'GET' | 'POST';
  /** Names are in lower case. They go to this address's origin and to no other. */
  headers?: Record<string, string>;
  body?: string;
  /** Sign each attempt with a DPoP proof (RFC 9449). */
  dpop?: boolean;
  /** Over HTTP, makes a GET conditional: the answer is 304 if the page has not changed. */
  validator?: Validator;
  /** Unset: HTTP first, then the browser if the page needs it. */
  via?: 'http' | 'browser';
  browser?: BrowserOptions;
}

export interface CapturedResponse {
  url: string;
  status: number;
  body: string;
}

/** Something that the browser was told to do, and could not. */
export interface Shortfall {
  option: 'wait' | 'click' | 'more';
  message: string;
}

/** What came back. `url` is the site's real address after redirects. */
export interface PageResponse {
  url: string;
  status: number;
  body: string | Uint8Array;
  contentType?: string;
  validator?: Validator;
  captured?: CapturedResponse[];
  shortfalls?: Shortfall[];
}

/** For a site that needs more care than most: how many times slower its pace is, and how many times longer its cool-down. */
export interface Caution {
  pace: number;
  coolDown: number;
}

/** The request for where a link or a redirect leads. It has no body, and headers only within the same origin. */
export function onwardRequest({ url: from, headers }: PageRequest, url: string): PageRequest {
  const { 'content-type': _, ...kept } = headers ?? {};
  return headers && new URL(url).origin === new URL(from).origin ? { url, headers: kept } : { url };
}
