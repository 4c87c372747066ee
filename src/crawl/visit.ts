import type { Reading } from '../model/reading.js';
import type { Caution, PageResponse } from '../model/request.js';
import type { AddressGuard } from './guard/address-guard.js';
import type { Visitor } from './identity/visitors.js';
import type { Caller } from './manners/pacer.js';
import type { DomainSettings } from './settings.js';

/** How the crawler learns what a response means. It knows no site itself. */
export interface PageReader<Result extends Reading = Reading> {
  /** Requests share a fetch only if their readers have the same name. */
  name: string;
  read(response: PageResponse): Result | Promise<Result>;
  /** What a redirect to this address means, if the page must not be loaded: a sign-in, a CAPTCHA, another site's. */
  blockAt?(url: URL): Reading | null;
  caution?: Caution;
  /** Nothing is known of the site, which may serve only browsers. */
  mayWantBrowser?: boolean;
}

/** One request to one domain: its rules, who is asking, and as whom. */
export interface Visit {
  domain: string;
  settings: DomainSettings;
  guard: AddressGuard;
  visitor: Visitor;
  caller: Caller;
  /** Runs a request in the domain's next free turn. */
  inTurn<Result>(request: (sending: () => void) => Promise<Result>): Promise<Result>;
}

/** A response and what it meant. */
export interface Answer<Result extends Reading = Reading> {
  response: PageResponse;
  reading: Result;
  retryAfter?: string;
  durationMs: number;
  screenshot?: Buffer;
}
