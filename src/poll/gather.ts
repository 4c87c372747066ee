import { messageOf } from '../model/errors.js';
import type { FeedFinding, Finding } from '../model/finding.js';
import type { ItemInput } from '../model/item.js';
import type { Feed } from '../model/lookup.js';
import type { Rates } from '../model/rates.js';
import type { Settings } from '../model/settings.js';
import { type FindOptions, failure } from '../sources/source.js';
import type { PollParts } from './parts.js';

export interface GatherOptions extends Pick<FindOptions, 'signal' | 'isUrgent'> {
  onProgress?: (feed: Feed, count: number) => void;
  onFinding?: (feed: Feed, finding: Finding) => void;
}

/** Asks every feed's source at once. A fault in one, even a bug, costs only that feed. */
export function gather(
  { sources, logger }: Pick<PollParts, 'sources' | 'logger'>,
  feeds: readonly Feed[],
  options: GatherOptions,
): Promise<FeedFinding[]> {
  const { signal, isUrgent } = options;
  return Promise.all(
    feeds.map(async (feed) => {
      const onProgress = (count: number): void => options.onProgress?.(feed, count);
      const finding = await sources.find(feed.lookup, feed.route, { signal, isUrgent, onProgress }).catch((error) => {
        signal?.throwIfAborted();
        if (error?.name === 'AbortError') throw error;
        logger.error({ site: feed.lookup.site, err: error }, 'A source failed unexpectedly');
        return failure(feed.route.source, 'error', `${feed.label} could not be read: ${messageOf(error)}`);
      });
      options.onFinding?.(feed, finding);
      return { feed, finding };
    }),
  );
}

/** The rates that judging these findings needs. */
export function ratesFor(
  { rates }: Pick<PollParts, 'rates'>,
  item: ItemInput,
  findings: readonly FeedFinding[],
  settings: Settings,
): Promise<Rates> {
  const listings = findings.flatMap(({ finding }) => finding.listings);
  const priced = listings.flatMap(({ currency, site }) =>
    [currency ?? [], settings.fees[site]?.fixed?.currency ?? []].flat(),
  );
  return rates.covering(
    priced.length > 0 ? [item.currency, settings.homeCurrency, ...priced] : [],
    settings.manualRates,
  );
}
