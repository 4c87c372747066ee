import { messageOf, StoreError } from '../model/errors.js';
import type { Finding, Findings } from '../model/finding.js';
import type { ItemLookup } from '../model/lookup.js';
import { type FindOptions, failure } from '../sources/source.js';
import type { PollParts } from './parts.js';

export interface AskOptions extends Pick<FindOptions, 'signal' | 'isUrgent'> {
  onProgress?: (lookup: ItemLookup, count: number) => void;
  onFinding?: (lookup: ItemLookup, finding: Finding) => void;
}

/** Asks every lookup's source at once. A fault in one, even a bug, costs only that lookup. */
export function ask(
  { sources, logger }: Pick<PollParts, 'sources' | 'logger'>,
  lookups: readonly ItemLookup[],
  options: AskOptions,
): Promise<Findings> {
  const { signal, isUrgent } = options;
  return Promise.all(
    lookups.map(async (lookup) => {
      const onProgress = (count: number): void => options.onProgress?.(lookup, count);
      const finding = await sources.find(lookup, lookup.route, { signal, isUrgent, onProgress }).catch((error) => {
        signal?.throwIfAborted();
        if (error?.name === 'AbortError' || error instanceof StoreError) throw error;
        logger.error({ site: lookup.site, err: error }, 'A source failed unexpectedly');
        return failure(lookup.route.source, 'error', `${lookup.label} could not be read: ${messageOf(error)}`);
      });
      options.onFinding?.(lookup, finding);
      return { lookup, finding };
    }),
  );
}
