import type { Config } from '../config/schema.js';
import { Origins } from '../crawl/origins.js';
import type { Finding } from '../model/finding.js';
import type { Lookup, Route } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import type { SourceName } from '../model/source-name.js';
import type { Clock } from '../model/time.js';
import { ApifySource } from './apify/source.js';
import { BrowseClient } from './ebay-api/client.js';
import { EbayApiSource } from './ebay-api/source.js';
import { type Quota, takeOne } from './quota.js';
import type { FindOptions, Source } from './source.js';

export interface SourceParts {
  local: Source;
  quota: Quota;
  apifyKey: () => Promise<string>;
  clock: Clock;
}

const CALLS_FOR_FALLBACK = ['blocked', 'unreadable', 'disallowed', 'over-budget'];

/** The three sources behind one door. */
export class Sources {
  readonly apify: ApifySource;
  private readonly byName: Record<SourceName, Source>;

  constructor(
    private readonly config: Config,
    private readonly parts: SourceParts,
  ) {
    const origins = new Origins(config.crawler.origins);
    const browse = new BrowseClient(config.ebay_api, (url) => origins.target(url), parts.quota, parts.clock);
    this.apify = new ApifySource(config.apify, parts.apifyKey, parts.quota, parts.clock);
    this.byName = { local: parts.local, apify: this.apify, 'ebay-api': new EbayApiSource(browse, parts.clock) };
  }

  supports(name: SourceName, lookup: Lookup): boolean {
    return this.byName[name].supports?.(lookup) ?? true;
  }

  /** What a source cannot do, such as eBay's API for Mercari, goes to the crawler. */
  async find(lookup: Lookup, route: Route, options: FindOptions = {}): Promise<Finding> {
    const name = this.supports(route.source, lookup) ? route.source : 'local';
    const first = await this.byName[name].find(lookup, options);
    const fallback = CALLS_FOR_FALLBACK.includes(first.outcome) ? route.fallback : null;
    if (!fallback || fallback === name || !this.supports(fallback, lookup)) return first;

    const { daily_fallback_runs: cap } = this.config.apify;
    const today = this.parts.clock().toISOString().slice(0, 10);
    if (
      fallback === 'apify' &&
      (await this.parts.apifyKey()) &&
      !(await takeOne(this.parts.quota, 'apify-fallback', today, cap))
    ) {
      return {
        ...first,
        problem: `${first.problem} Today's ${cap} fallback runs on Apify are used up (apify.daily_fallback_runs).`,
      };
    }
    const second = await this.byName[fallback].find(lookup, options);
    return isSuccess(second.outcome)
      ? second
      : { ...first, problem: `${first.problem} The fallback failed too: ${second.problem}` };
  }
}
