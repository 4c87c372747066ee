import { codeOf, messageOf, VeolaError } from '../model/errors.js';

export type CrawlFault =
  /** robots.txt disallows the address. */
  | 'disallowed'
  /** The domain's breaker is open. */
  | 'paused'
  /** The address is not a public one. */
  | 'private-address'
  | 'timeout'
  | 'network'
  | 'tls'
  | 'proxy'
  /** The site kept answering with a server error. */
  | 'http'
  | 'too-large'
  | 'redirects'
  /** The browser failed while loading the page. */
  | 'browser'
  | 'no-browser';

const MAY_HEAL = new Set<CrawlFault>(['timeout', 'network', 'proxy', 'http', 'browser']);

/** A page could not be fetched. */
export class CrawlError extends VeolaError {
  override name = 'CrawlError';

  constructor(
    readonly fault: CrawlFault,
    message: string,
    /** When a paused domain will be tried again. */
    readonly retryAt?: Date,
  ) {
    super(message);
  }

  get mayHeal(): boolean {
    return MAY_HEAL.has(this.fault);
  }
}

export function timedOut(domain: string, seconds: number): CrawlError {
  return new CrawlError('timeout', `${domain} did not answer within ${seconds} seconds.`);
}

export function tooLarge(domain: string, megabytes: number): CrawlError {
  return new CrawlError('too-large', `${domain} sent a page over the limit of ${megabytes} MB (crawler.max_body_mb).`);
}

export function tooManyRedirects(domain: string): CrawlError {
  return new CrawlError('redirects', `${domain} redirects in a loop, or more often than crawler.max_redirects allows.`);
}

/** Names the proxy without its password. */
export function proxyFailed(proxy: string, domain: string): CrawlError {
  return new CrawlError(
    'proxy',
    `The proxy ${new URL(proxy).host} could not connect to ${domain}. Check crawler.proxies.`,
  );
}

const NETWORK_FAULTS: [sign: RegExp, fault: CrawlFault, text: string][] = [
  [/CERT|SSL|TLS|SELF_SIGNED|UNABLE_TO_VERIFY|EPROTO/, 'tls', 'has a TLS certificate or setup that cannot be trusted'],
  [/ENOTFOUND|EAI_AGAIN|NAME_NOT_RESOLVED/, 'network', 'could not be found. Check the address and the network'],
  [/REFUSED/, 'network', 'refused the connection'],
  [/RESET|EPIPE|PREMATURE|READING_RESPONSE|EMPTY_RESPONSE|LENGTH_MISMATCH|^Z_/, 'network', 'broke off the connection'],
];

/** Puts an error from Node or Chromium into plain words. */
export function connectionFailed(error: unknown, domain: string): CrawlError {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof CrawlError) return cause;
  }
  const code = /net::(\w+)/.exec(messageOf(error))?.[1] ?? codeOf(error) ?? messageOf(error);
  const [, fault = 'network', text = 'could not be reached'] = NETWORK_FAULTS.find(([sign]) => sign.test(code)) ?? [];
  return new CrawlError(fault, `${domain} ${text} (${code}).`);
}
