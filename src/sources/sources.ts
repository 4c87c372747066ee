import { UsageError } from '../model/errors.js';
import type { SourceName } from '../model/item.js';
import type { Finding, FindOptions, Lookup, Source } from './source.js';

/** Which source to ask, and which to ask if that one is blocked or unreadable. */
export interface Route {
  source: SourceName;
  fallback?: SourceName | null;
}

export class Sources {
  constructor(private readonly sources: readonly Source[]) {}

  async find(lookup: Lookup, { source }: Route, options: FindOptions = {}): Promise<Finding> {
    const chosen = this.sources.find(({ name }) => name === source);
    if (!chosen) throw new UsageError(`Unknown source "${source}".`);
    return chosen.find(lookup, options);
  }
}
