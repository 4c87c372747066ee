import { createRequire } from 'node:module';
import { type Clock, DAY, HOUR, isAhead, MINUTE, SECOND } from '../../model/time.js';
import { CrawlError } from '../errors.js';
import { Flights } from './flights.js';
import type { Caller } from './pacer.js';

const AGENT = 'Veola';
const MAX_CRAWL_DELAY = MINUTE;
/** RFC 9309 lets a crawler stop reading here. */
const MAX_BYTES = 500 * 1024;

interface RobotsFile {
  isDisallowed(url: string, agent: string): boolean | undefined;
  getCrawlDelay(agent: string): number | undefined;
}

// The package's own type declarations do not describe its CommonJS export.
const parseRobots: (url: string, text: string) => RobotsFile = createRequire(import.meta.url)('robots-parser');

type Download = (url: URL, caller: Caller) => Promise<{ status: number; body: Buffer }>;

/** Each origin's robots.txt, kept for a day. */
export class Robots {
  private readonly cache = new Map<string, { rules: RobotsFile; expiresAt: number }>();
  private readonly downloads = new Flights<RobotsFile>();

  constructor(private readonly clock: Clock) {}

  async check(url: URL, domain: string, caller: Caller, download: Download): Promise<void> {
    const cached = this.cache.get(url.origin);
    const rules =
      cached && isAhead(cached.expiresAt, this.clock().getTime(), DAY)
        ? cached.rules
        : await this.downloads.join(url.origin, caller, (shared) => this.refresh(url, domain, shared, download));
    if (!rules.isDisallowed(url.href, AGENT)) return;
    throw new CrawlError(
      'disallowed',
      `The robots.txt of ${domain} disallows this page. Use another source, or set robots = "ignore" under [crawler.domains."${domain}"].`,
    );
  }

  crawlDelayMs(url: URL): number {
    return Math.min((this.cache.get(url.origin)?.rules.getCrawlDelay(AGENT) ?? 0) * SECOND, MAX_CRAWL_DELAY);
  }

  /** A missing file allows everything. One that cannot be fetched allows nothing, unless an older copy is at hand. */
  private async refresh(site: URL, domain: string, caller: Caller, download: Download): Promise<RobotsFile> {
    const url = new URL('/robots.txt', site);
    const keep = (rules: RobotsFile, lifetime: number): RobotsFile => {
      this.cache.set(url.origin, { rules, expiresAt: this.clock().getTime() + lifetime });
      return rules;
    };
    try {
      const { status, body } = await download(url, caller);
      if (status >= 500 || status === 429)
        throw new CrawlError('http', `${domain} answered HTTP ${status} for robots.txt.`);
      return keep(parseRobots(url.href, status === 200 ? body.toString('utf8', 0, MAX_BYTES) : ''), DAY);
    } catch (error) {
      const stale = this.cache.get(url.origin);
      if (stale && error instanceof CrawlError) return keep(stale.rules, HOUR);
      const isUnusable = error instanceof CrawlError && (error.fault === 'redirects' || error.fault === 'too-large');
      if (isUnusable) return keep(parseRobots(url.href, ''), HOUR);
      throw error;
    }
  }
}
