import { type Breaker, CLOSED } from './manners/breaker.js';

export type Via = 'http' | 'browser';

export interface DomainState {
  breaker: Breaker;
  /** Until when the domain goes straight to the browser, in Unix milliseconds. */
  browserUntil: number | null;
  /** An admin's choice in the dashboard. It has the effect of `robots = "ignore"`. */
  ignoresRobots: boolean;
}

export const FRESH_DOMAIN: DomainState = { breaker: CLOSED, browserUntil: null, ignoresRobots: false };

export interface LoggedFetch {
  domain: string;
  at: Date;
  /** An outcome, `degraded`, or the fault that stopped the fetch. */
  outcome: string;
  via: Via;
  durationMs: number;
  error: string | null;
}

export interface FailedPage {
  domain: string;
  at: Date;
  url: string;
  status: number;
  outcome: string;
  body: Uint8Array;
}

/** What the crawler remembers, and where it reports. */
export interface CrawlState {
  read(domain: string): Promise<DomainState>;
  /** Applies `change` atomically and gives the state before it. */
  update(domain: string, change: (state: DomainState) => DomainState): Promise<DomainState>;
  logFetch(fetch: LoggedFetch): Promise<void>;
  keepPage(page: FailedPage): Promise<void>;
  /** Texts by key, for what is seldom read. Without these, it is learnt again after a restart. */
  recall?(key: string): Promise<string | null>;
  remember?(key: string, value: string): Promise<void>;
}

/** Its value is when the domain last refused the browser too, in Unix milliseconds. */
export const browserRefusalKey = (domain: string): string => `browser refused ${domain}`;

/** Its value is when the domain last turned a request away, even if a retry then worked. */
export const refusalKey = (domain: string): string => `refused ${domain}`;

/** For a crawler with no database. It logs nothing. */
export function memoryState(): CrawlState {
  const domains = new Map<string, DomainState>();
  const notes = new Map<string, string>();
  const read = (domain: string): DomainState => domains.get(domain) ?? FRESH_DOMAIN;
  return {
    read: async (domain) => read(domain),
    async update(domain, change) {
      const before = read(domain);
      domains.set(domain, change(before));
      return before;
    },
    logFetch: async () => {},
    keepPage: async () => {},
    recall: async (key) => notes.get(key) ?? null,
    remember: async (key, value) => void notes.set(key, value),
  };
}
