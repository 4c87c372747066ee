import { extractorForUrl } from '../../extractors/registry.js';
import type { Format } from './formats.js';
import type { ConfigOption } from './lifetime.js';
import { LISTINGS, RowWriter } from './output.js';
import { report, withSources } from './with-sources.js';

interface Options extends ConfigOption {
  max: number;
  format: Format;
}

export function scrape(urls: string[], options: Options): Promise<void> {
  return withSources(options, async (sources, signal) => {
    const lookups = urls.map((url) => ({ site: extractorForUrl(url).site, url, maxResults: options.max }));
    const findings = lookups.map((lookup) => sources.find(lookup, { source: 'local' }, { signal }));
    void Promise.allSettled(findings);
    const writer = new RowWriter(options.format, LISTINGS);
    for (const [index, finding] of findings.entries())
      report(await finding, writer, urls.length > 1 ? `${urls[index]}: ` : '');
    writer.end();
  });
}
