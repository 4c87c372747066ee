import { marketplaceOf } from '../../../extractors/registry.js';
import { UsageError } from '../../model/errors.js';
import type { SourceName } from '../../model/source-name.js';
import type { Format } from '../formats.js';
import type { ConfigOption } from '../lifetime.js';
import { LISTINGS, RowWriter } from '../output.js';
import { report, withSources } from '../with-sources.js';

interface SearchFlags extends ConfigOption {
  sold?: boolean;
  max: number;
  domain?: string;
  source: SourceName;
  format: Format;
}

export function search(site: string, query: string, options: SearchFlags): Promise<void> {
  return withSources(options, async ({ sources, sites, signal }) => {
    const extractor = sites.toSearch(site, options.sold);
    const marketplace = marketplaceOf(extractor, options.domain);
    if (query.trim() === '') throw new UsageError('The query is empty.');
    const lookup = { site, recipe: extractor.recipe, query, marketplace, sold: options.sold, maxResults: options.max };
    if (!sources.supports(options.source, lookup))
      throw new UsageError(`${options.source} cannot search ${options.sold ? 'sold listings on ' : ''}${site}.`);
    const finding = await sources.find(lookup, { source: options.source }, { signal });
    const writer = new RowWriter(options.format, LISTINGS);
    report(finding, writer);
    // A failed search prints no empty list, which a script could take for no results.
    if (!finding.problem || finding.listings.length > 0) writer.end();
  });
}
