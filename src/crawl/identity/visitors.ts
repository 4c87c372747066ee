import type { Session, SessionPool } from 'crawlee';
import type { HeaderGenerator } from 'header-generator';
import type { Clock } from '../../model/time.js';
import { loadCrawleeCore } from '../crawlee.js';
import type { DomainSettings } from '../settings.js';
import { ProxyRota } from './proxies.js';

const SESSION_SECONDS = 6 * 3600;
const SESSION_FETCHES = 500;
const PLAIN_CHROME =
  /^Mozilla\/5\.0 \([^)]*\) AppleWebKit\/537\.36 \(KHTML, like Gecko\) Chrome\/[\d.]+ Safari\/537\.36$/;

/** One visitor as a site sees it: the same cookies, headers and proxy from request to request. */
export interface Visitor {
  session: Session;
  headers: Record<string, string>;
  proxy: string | null;
  /** Settled once the warm-up page has been loaded. */
  warmUp?: Promise<unknown>;
  worked(): void;
  /** Ends the session and benches its proxy. */
  failed(): void;
}

/** Keeps one sticky Crawlee session for each domain. Nothing is written to disk. */
export class Visitors {
  private readonly pools = new Map<string, Promise<SessionPool>>();
  private readonly visitors = new WeakMap<Session, Visitor>();
  private generator: Promise<HeaderGenerator> | undefined;

  constructor(private readonly clock: Clock) {}

  async visitorFor(domain: string, url: URL, settings: DomainSettings): Promise<Visitor> {
    const key = JSON.stringify([domain, settings.proxies, settings.cookies]);
    const pool = this.pools.get(key) ?? this.openPool(domain, url, settings);
    this.pools.set(key, pool);
    return this.visitors.get(await (await pool).getSession()) as Visitor;
  }

  private openPool(domain: string, url: URL, settings: DomainSettings): Promise<SessionPool> {
    const { Configuration, ProxyConfiguration, Session, SessionPool } = loadCrawleeCore();
    const now = (): number => this.clock().getTime();
    const rota = new ProxyRota(settings.proxies);
    const proxies = new ProxyConfiguration({ newUrlFunction: () => rota.next(now()) });

    const createSessionFunction = async (sessionPool: SessionPool): Promise<Session> => {
      const session = new Session({ sessionPool, maxAgeSecs: SESSION_SECONDS, maxUsageCount: SESSION_FETCHES });
      const proxy = (await proxies.newUrl(session.id)) ?? null;
      addCookies(session, settings.cookies ?? '', domain, url);
      this.visitors.set(session, {
        session,
        proxy,
        headers: await this.newHeaders(),
        worked() {
          session.markGood();
          if (proxy) rota.worked(proxy);
        },
        failed() {
          if (proxy && session.isUsable()) rota.bench(proxy, now());
          session.retire();
        },
      });
      return session;
    };
    return SessionPool.open(
      { maxPoolSize: 1, createSessionFunction, persistenceOptions: { enable: false } },
      new Configuration({ persistStorage: false, purgeOnStart: false }),
    );
  }

  /** Desktop Chrome only: Yahoo refuses some mobile browsers, and the generator's sample includes other crawlers. */
  private async newHeaders(): Promise<Record<string, string>> {
    this.generator ??= import('header-generator').then(
      ({ HeaderGenerator }) =>
        new HeaderGenerator({ browsers: ['chrome'], devices: ['desktop'], operatingSystems: ['windows', 'macos'] }),
    );
    const generator = await this.generator;
    let headers = generator.getHeaders();
    for (let tries = 0; tries < 20 && !PLAIN_CHROME.test(headers['user-agent'] ?? ''); tries += 1) {
      headers = generator.getHeaders();
    }
    return { ...headers, 'accept-encoding': 'gzip, deflate, br' };
  }
}

/** The user's cookies go to this domain only, and over https only if that is how the site is reached. */
function addCookies(session: Session, header: string, domain: string, url: URL): void {
  const scope = url.hostname.endsWith(`.${domain}`) || url.hostname === domain ? `; Domain=${domain}` : '';
  const attributes = `; Path=/${/^[\d.]+$/.test(domain) ? '' : scope}${url.protocol === 'https:' ? '; Secure' : ''}`;
  for (const cookie of header.replace(/^cookie:/i, '').split(';')) {
    if (cookie.includes('='))
      session.cookieJar.setCookieSync(cookie.trim() + attributes, url.href, { ignoreError: true });
  }
}
