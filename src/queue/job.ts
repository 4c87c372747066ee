import type { CrawlerSettings } from '../crawl/settings.js';
import type { Lookup } from '../model/lookup.js';

/** How to treat a site is the server's to say. Proxies, cookies, origins and the browser belong to each machine. */
const MANNERS = [
  'requests_per_second',
  'max_concurrency',
  'max_retries',
  'timeout_seconds',
  'breaker_failures',
  'breaker_cooldown_seconds',
  'robots',
  'max_body_mb',
  'max_redirects',
  'max_pages',
  'warm_up_url',
];

export interface CrawlJob {
  lookup: Lookup;
  isUrgent: boolean;
  manners: CrawlerSettings;
}

export const queueName = (label: string): string => (label ? `crawl-${label}` : 'crawl');

function part({ domains = {}, ...shared }: CrawlerSettings, isManner: boolean): CrawlerSettings {
  const pick = (settings: object): object =>
    Object.fromEntries(Object.entries(settings).filter(([key]) => MANNERS.includes(key) === isManner));
  return {
    ...pick(shared),
    domains: Object.fromEntries(Object.entries(domains).map(([domain, own]) => [domain, pick(own)])),
  };
}

export const mannersOf = (settings: CrawlerSettings): CrawlerSettings => part(settings, true);

/** A worker's own settings, with the server's manners in place of its own. */
export function withManners(settings: CrawlerSettings, manners: CrawlerSettings): CrawlerSettings {
  const own = part(settings, false);
  const domains = Object.keys({ ...own.domains, ...manners.domains }).map((domain) => [
    domain,
    { ...own.domains?.[domain], ...manners.domains?.[domain] },
  ]);
  return { ...own, ...manners, domains: Object.fromEntries(domains) };
}
