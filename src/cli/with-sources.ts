import type { Sites } from '../../extractors/registry.js';
import { loadConfig } from '../config/load.js';
import { Crawler } from '../crawl/crawler.js';
import { PageFetcher } from '../crawl/page-fetcher.js';
import { folderCache } from '../library/cache.js';
import type { Finding } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import { LocalSource } from '../sources/local.js';
import { memoryQuota } from '../sources/quota.js';
import { Sources } from '../sources/sources.js';
import { sitesIn } from './commands/sites.js';
import { type ConfigOption, commandLogger, stopSignal } from './lifetime.js';
import { fail, type RowWriter, tell } from './output.js';

export interface Fetching {
  crawler: Crawler;
  fetcher: PageFetcher;
  sources: Sources;
  sites: Sites;
  signal: AbortSignal;
}

/** Runs a command that fetches but needs no database. */
export async function withSources(
  options: ConfigOption & { cache?: string },
  use: (parts: Fetching) => Promise<void>,
): Promise<void> {
  const config = loadConfig(options.config);
  const crawler = new Crawler(config.crawler, { logger: commandLogger(config) });
  const fetcher = new PageFetcher(crawler, options.cache ? folderCache(options.cache) : undefined);
  const clock = (): Date => new Date();
  const sources = new Sources(config, {
    local: new LocalSource(fetcher, clock),
    quota: memoryQuota(),
    apifyKey: async () => config.apify.api_key,
    clock,
  });
  try {
    await use({ crawler, fetcher, sources, sites: sitesIn(config), signal: stopSignal() });
  } finally {
    await crawler.close();
  }
}

/** Prints a finding's listings, and on standard error whatever else there is to know. */
export function report(finding: Finding, writer: RowWriter<Listing>, subject = ''): void {
  writer.write(finding.listings);
  for (const note of finding.notes ?? []) tell(subject + note);
  if (finding.problem) fail(subject + finding.problem);
  if (finding.isDegraded) tell(`${subject}The site has changed and was read by a fallback. Check the prices.`);
  if (finding.outcome === 'empty') tell(`${subject}The site has nothing that matches.`);
  if (finding.outcome === 'gone') tell(`${subject}The listing has been removed.`);
}
