import { z } from 'zod';
import type { Caution } from '../model/request.js';
import { isWithinDomain, webUrl } from '../text/url.js';

export const webAddress = z.string().refine((text) => webUrl(text), 'must be an http:// or https:// address');

export const domainName = z.string().regex(/^[\w.:[\]-]+$/, 'must be a domain such as ebay.com');

const proxy = z
  .string()
  .refine(
    (text) => /^(https?|socks(4a?|5h?)?):\/\/./.test(text) && URL.canParse(text),
    'must look like http://host:port or socks5://host:port',
  );

const origin = webAddress.refine((text) => webUrl(text)?.search === '', 'must have no query');

/** What can be set for all domains, and again for one. */
const limits = z.strictObject({
  requests_per_second: z.number().positive(),
  max_concurrency: z.int().min(1),
  max_retries: z.int().min(0).max(10),
  timeout_seconds: z.number().positive().max(600),
  breaker_failures: z.int().min(1),
  breaker_cooldown_seconds: z.number().positive(),
  robots: z.enum(['obey', 'ignore']),
  allow_private_hosts: z.array(z.string().toLowerCase()),
  proxies: z.array(proxy),
  max_body_mb: z.number().positive().max(256),
  max_redirects: z.int().min(0).max(30),
  max_pages: z.int().min(1),
  browser_path: z.string(),
  browser_url: z.string().regex(/^$|^(https?|wss?):\/\//, 'must be an http:// or ws:// address'),
  browser_idle_seconds: z.number().positive(),
  browser_restart_pages: z.int().min(1),
});

type Limits = z.output<typeof limits>;

const DEFAULTS: Limits = {
  requests_per_second: 0.5,
  max_concurrency: 2,
  max_retries: 3,
  timeout_seconds: 30,
  breaker_failures: 5,
  breaker_cooldown_seconds: 60,
  robots: 'obey',
  allow_private_hosts: [],
  proxies: [],
  max_body_mb: 20,
  max_redirects: 10,
  max_pages: 20,
  browser_path: '',
  browser_url: '',
  browser_idle_seconds: 60,
  browser_restart_pages: 100,
};

const forOneDomain = limits
  .extend({ cookies: z.string().regex(/^[ -~]*$/, 'must be one line, as in a Cookie header'), warm_up_url: webAddress })
  .partial();

export const crawlerSchema = limits.partial().extend({
  domains: z.record(domainName, forOneDomain).optional(),
  origins: z.record(origin, origin).optional(),
});

/** The `[crawler]` table of the config file. */
export type CrawlerSettings = z.output<typeof crawlerSchema>;

export type DomainSettings = Limits & Pick<z.output<typeof forOneDomain>, 'cookies' | 'warm_up_url'>;

/** Each layer overrides the one before: Veola's defaults, `[crawler]`, the site's caution, then the domains, widest first. */
export function settingsFor(
  url: URL,
  settings: CrawlerSettings,
  { pace, coolDown }: Caution = { pace: 1, coolDown: 1 },
): DomainSettings {
  const { domains = {}, origins: _, ...shared } = settings;
  const matching = Object.entries(domains)
    .map(([name, own]) => ({ name: name.toLowerCase().replace(/^www\./, ''), own }))
    .filter(({ name }) => name === url.host || isWithinDomain(url.hostname, name))
    .sort((a, b) => a.name.length - b.name.length);
  const general = { ...DEFAULTS, ...shared };
  general.requests_per_second /= pace;
  general.breaker_cooldown_seconds *= coolDown;
  return Object.assign(general, ...matching.map(({ own }) => own));
}
