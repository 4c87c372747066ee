import type { Extractor } from '../../extractors/extractor.js';
import type { Finding } from '../model/finding.js';
import type { SourceName } from '../model/source-name.js';
import { SECOND } from '../model/time.js';
import { countOf } from '../text/count.js';
import { failure } from './source.js';
import type { Sources } from './sources.js';

const TIMEOUT_MS = 45 * SECOND;
/** Fewer than any site's first page, so that a check is one request. */
const LISTINGS = 5;

/** How one small search on a site went. Its words are everyone's, so nothing in it is private. */
export interface SiteCheck {
  site: string;
  label: string;
  query: string;
  /** `skipped` is by robots.txt, which is a choice and no fault. */
  state: 'works' | 'skipped' | 'fails';
  verdict: string;
  advice: string | null;
  finding: Finding;
}

/** Each site at once, by the crawler. eBay is also asked through its API if there are keys. Apify costs money, and is not. */
export function checkSites(sources: Sources, sites: readonly Extractor[], hasEbayApi: boolean): Promise<SiteCheck[]> {
  return Promise.all(
    sites.flatMap((extractor) => [
      checkSite(sources, extractor, 'local'),
      ...(hasEbayApi && extractor.site === 'ebay' ? [checkSite(sources, extractor, 'ebay-api')] : []),
    ]),
  );
}

export async function checkSite(sources: Sources, extractor: Extractor, source: SourceName): Promise<SiteCheck> {
  const { site, label, recipe, queryLanguage } = extractor;
  const query = queryLanguage === 'ja' ? 'ファミコン' : 'famicom';
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const finding = await sources
    .find({ site, recipe, query, maxResults: LISTINGS, withPage: true }, { source }, { isUrgent: true, signal })
    .catch((error) =>
      signal.aborted
        ? failure(source, 'error', `There was no answer in ${TIMEOUT_MS / SECOND} seconds.`)
        : Promise.reject(error),
    );
  const isApi = source === 'ebay-api';
  const judged = judge(finding, extractor, query);
  return {
    ...judged,
    ...(isApi && judged.state === 'fails' && { advice: 'Put a production keyset under [ebay_api].' }),
    site: isApi ? source : site,
    label: isApi ? "eBay's API" : label,
    query,
    finding,
  };
}

function judge(
  { outcome, problem, isDegraded, listings }: Finding,
  { site, recipe }: Extractor,
  query: string,
): Pick<SiteCheck, 'state' | 'verdict' | 'advice'> {
  const fails = (verdict: string, advice: string) => ({ state: 'fails' as const, verdict, advice });
  const mend = recipe
    ? 'Correct its recipe on the Recipes page.'
    : 'Upgrade Veola. If that does not help, save the report and send it with a bug report.';
  if (outcome === 'disallowed') {
    const choices = `${site === 'ebay' ? "Use eBay's API or Apify" : 'Use Apify'} for this site, or ignore its robots.txt on the Sites page.`;
    return { state: 'skipped', verdict: 'Its robots.txt does not allow a search.', advice: choices };
  }
  if (outcome === 'blocked')
    return fails(
      `It turns Veola away. ${problem}`,
      'Check again later. If it lasts, use a proxy, a worker on another network, or Apify.',
    );
  if (outcome === 'unreadable' || outcome === 'gone')
    return fails(`Its page is not understood. ${problem ?? ''}`.trim(), mend);
  if (problem) return fails(problem, "Check this machine's network and proxy, and that the site is up.");
  if (isDegraded) return fails('It has changed, and only a fallback reads it. Prices may be wrong.', mend);
  if (listings.length > 0 && listings.every(({ price }) => price === null))
    return fails('Its listings have no prices.', mend);
  if (listings.length > 0)
    return { state: 'works', verdict: `${countOf(listings.length, 'listing')} read.`, advice: null };
  // A recipe's shop may sell no games. Every built-in site does.
  return recipe
    ? { state: 'works', verdict: `It answers, and has nothing for "${query}".`, advice: null }
    : fails(`It finds nothing for "${query}", though it always has some.`, mend);
}
