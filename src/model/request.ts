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
}

/** What to fetch, as plain data. */
export interface PageRequest {
  url: string;
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
  /** Sign each attempt with a DPoP proof (RFC 9449). */
  dpop?: boolean;
  /** Unset: HTTP first, then the browser if the page needs it. */
  via?: 'http' | 'browser';
  browser?: BrowserOptions;
}

export interface CapturedResponse {
  url: string;
  status: number;
  body: string;
}

/** What came back. `url` is the site's real address after redirects. */
export interface PageResponse {
  url: string;
  status: number;
  body: string | Uint8Array;
  contentType?: string;
  captured?: CapturedResponse[];
}

/** For a site that needs more care than most: how many times slower its pace is, and how many times longer its cool-down. */
export interface Caution {
  pace: number;
  coolDown: number;
}
