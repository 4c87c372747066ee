import { createRequire } from 'node:module';
import { isRobotsWithheld, knownRobots } from '../../../extractors/robots.js';
import { type Clock, DAY, HOUR, isAhead, MINUTE, SECOND } from '../../model/time.js';
import { CrawlError } from '../errors.js';
import type { CrawlState } from '../state.js';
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

interface KeptRules {
  rules: RobotsFile;
  expiresAt: number;
  /** They are what Veola knows of the site, since its own file was never read. */
  isAssumed: boolean;
}

/** Each origin's robots.txt, kept for a day. */
export class Robots {
  private readonly cache = new Map<string, KeptRules>();
  private readonly downloads = new Flights<KeptRules>();

  constructor(
    private readonly clock: Clock,
    private readonly state: CrawlState,
  ) {}

  async check(url: URL, domain: string, caller: Caller, download: Download): Promise<void> {
    const cached = this.cache.get(url.origin);
    const { rules, isAssumed } =
      cached && isAhead(cached.expiresAt, this.clock().getTime(), DAY)
        ? cached
        : await this.downloads.join(url.origin, caller, (shared) => this.refresh(url, domain, shared, download));
    if (!rules.isDisallowed(url.href, AGENT)) return;
    const cause = isAssumed ? 'could not be read, and such a page is usually disallowed' : 'disallows this page';
    throw new CrawlError(
      'disallowed',
      `The robots.txt of ${domain} ${cause}. Use another source, or set robots = "ignore" under [crawler.domains."${domain}"].`,
    );
  }

  crawlDelayMs(url: URL): number {
    return Math.min((this.cache.get(url.origin)?.rules.getCrawlDelay(AGENT) ?? 0) * SECOND, MAX_CRAWL_DELAY);
  }

  /** The file, or else its last good copy, or else what is known of the site. A site that is down allows nothing without a copy. */
  private async refresh(site: URL, domain: string, caller: Caller, download: Download): Promise<KeptRules> {
    const [url, key] = [new URL('/robots.txt', site), `robots ${site.origin}`];
    const keep = (text: string, lifetime: number, isAssumed = false): KeptRules => {
      const kept = { rules: parseRobots(url.href, text), expiresAt: this.clock().getTime() + lifetime, isAssumed };
      this.cache.set(url.origin, kept);
      return kept;
    };
    const [stale, copy] = [this.cache.get(url.origin), (await this.state.recall?.(key)) ?? null];
    const text = await read(url, domain, caller, download).catch((error) => {
      if (error instanceof CrawlError && (copy !== null || stale)) return null;
      throw error;
    });
    if (text !== null) {
      // A copy that cannot be stored is only missed after a restart.
      if (text !== copy) await this.state.remember?.(key, text).catch(() => {});
      return keep(text, DAY);
    }
    if (stale && !stale.isAssumed) return Object.assign(stale, { expiresAt: this.clock().getTime() + HOUR });
    return keep(copy ?? knownRobots(url), HOUR, copy === null);
  }
}

/** The rules, of which a missing file has none. Null if the site keeps the file from the crawler. */
async function read(url: URL, domain: string, caller: Caller, download: Download): Promise<string | null> {
  const answer = await download(url, caller).catch((error) => {
    if (error instanceof CrawlError && (error.fault === 'redirects' || error.fault === 'too-large')) return null;
    throw error;
  });
  if (!answer) return null;
  const { status, body } = answer;
  if (status === 404 || status === 410) return '';
  if (status >= 400 && status < 500 && status !== 429) return null;
  if (status === 503 && isRobotsWithheld({ url: url.href, status, body })) return null;
  if (status >= 400) throw new CrawlError('http', `${domain} answered HTTP ${status} for robots.txt.`);
  return isRobotsWithheld({ url: url.href, status, body }) ? null : body.toString('utf8', 0, MAX_BYTES);
}
