import { USUAL_SITES } from '../../../extractors/registry.js';
import type { App } from '../../app.js';
import { findBrowser, noBrowserAdvice } from '../../crawl/browser/find.js';
import { sandboxProblem } from '../../crawl/browser/sandbox.js';
import { codeOf, messageOf, VeolaError } from '../../model/errors.js';
import type { SourceName } from '../../model/source-name.js';
import { SECOND } from '../../model/time.js';
import { checkSmtp } from '../../notify/channels/email.js';
import { checkNtfy } from '../../notify/channels/ntfy.js';
import { checkSite } from '../../sources/site-check.js';

const TIMEOUT_MS = 45 * SECOND;

export interface Check {
  name: string;
  /** Gives what was found, or null if the part is not in use. Throws if it does not work. */
  run(): Promise<string | null>;
  fix: string;
}

export async function checksOf(app: App): Promise<Check[]> {
  const { config } = app;
  const { ntfy, pushChannels, apifyKey } = await app.settings.current();
  const items = await app.store.items.list();
  const sites = await app.recipes.sites();
  const searched = new Set([...USUAL_SITES, ...items.flatMap((item) => item.sites)]);
  return [
    {
      name: 'Browser',
      run: () => checkBrowser(app),
      fix: 'Install Chromium, or set crawler.browser_path or crawler.browser_url.',
    },
    {
      name: 'ntfy',
      run: async () => (pushChannels.includes('ntfy') ? checkNtfy(ntfy) : null),
      fix: 'Set the address and the token in Settings, or under [ntfy].',
    },
    {
      name: 'Email',
      run: async () => (config.email.host ? checkSmtp(config.email).then(() => config.email.host) : null),
      fix: 'Correct host, port, security and the sign-in under [email].',
    },
    {
      name: 'Redis',
      run: () => checkQueue(app),
      fix: 'Start Redis and "veola worker", or empty queue.redis_url to crawl in this process.',
    },
    {
      name: 'Recipes',
      run: () => checkRecipes(app),
      fix: 'Correct or remove it. The Recipes page can try it on a page.',
    },
    ...[...searched].map((site) => ({
      name: sites.find(site)?.label ?? site,
      run: () => search(app, site, 'local'),
      fix: '"veola check-sites" says more. A site that refuses this machine needs a proxy, a worker elsewhere, or another source.',
    })),
    {
      name: "eBay's API",
      run: async () => (config.ebay_api.client_id ? search(app, 'ebay', 'ebay-api') : null),
      fix: 'Put a production keyset under [ebay_api].',
    },
    {
      name: 'Apify',
      run: async () => (apifyKey ? checkApify(config.apify.base_url, apifyKey) : null),
      fix: 'Correct the key in Settings, and apify.base_url.',
    },
  ];
}

async function checkBrowser({ config: { crawler }, dispatcher }: App): Promise<string | null> {
  const { browser_path = '', browser_url } = crawler;
  const path = browser_url ? null : await findBrowser(browser_path);
  if (!path && !browser_url && dispatcher) return null;
  if (!path && !browser_url) throw new VeolaError(noBrowserAdvice(browser_path));
  const { browserVersion } = await import('../../crawl/browser/version.js');
  const version = await browserVersion(path ? { path } : { url: browser_url ?? '' });
  const problem = path && sandboxProblem();
  return `Chromium ${version}${problem ? `, with no sandbox, since ${problem}` : ''}`;
}

async function checkQueue({ dispatcher }: App): Promise<string | null> {
  const problem = await dispatcher?.problem();
  if (problem) throw new VeolaError(problem);
  return dispatcher && `workers: ${(await dispatcher.workers())?.map(({ name }) => name).join(', ')}`;
}

async function checkRecipes({ recipes }: App): Promise<string | null> {
  const entries = await recipes.list();
  const problem = entries.find((entry) => entry.problem)?.problem;
  if (problem) throw new VeolaError(problem);
  return entries.length > 0 ? `${entries.length} loaded` : null;
}

async function search({ sources, recipes }: App, site: string, source: SourceName): Promise<string> {
  const { query, finding } = await checkSite(sources, (await recipes.sites()).toSearch(site), source);
  const { outcome, problem, isDegraded } = finding;
  // Obeying robots.txt is a choice and no fault.
  if (outcome === 'disallowed') return `not searched. ${problem}`;
  if (problem) throw new VeolaError(problem);
  if (isDegraded) throw new VeolaError('The site has changed and was read by a fallback.');
  return `a search for "${query}" was read`;
}

/** Asks whose key it is, which costs nothing. */
async function checkApify(baseUrl: string, key: string): Promise<string> {
  const url = new URL(`${baseUrl.replace(/\/+$/, '')}/v2/users/me`);
  const response = await fetch(url, {
    headers: { authorization: `Bearer ${encodeURI(key)}` },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error) => {
    throw new VeolaError(`${url.host} could not be reached (${codeOf(error) ?? messageOf(error)}).`);
  });
  if (!response.ok) throw new VeolaError(`${url.host} answered HTTP ${response.status}.`);
  return `${url.host} accepts the key`;
}
