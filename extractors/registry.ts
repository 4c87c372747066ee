import { UsageError } from '../src/model/errors.js';
import { webUrl } from '../src/model/url.js';
import { ebay } from './ebay/index.js';
import type { Extractor } from './extractor.js';
import { mercari } from './mercari/index.js';
import { yahooAuctions } from './yahoo-auctions/index.js';

export const EXTRACTORS: readonly Extractor[] = [ebay, yahooAuctions, mercari];

export const SITES = EXTRACTORS.map(({ site }) => site);

export function findExtractor(site: string): Extractor | undefined {
  return EXTRACTORS.find((extractor) => extractor.site === site);
}

export function siteLabel(site: string): string {
  return findExtractor(site)?.label ?? site;
}

export function extractorForSite(site: string): Extractor {
  const extractor = findExtractor(site);
  if (!extractor) throw new UsageError(`Unknown site "${site}". The sites are ${SITES.join(', ')}.`);
  return extractor;
}

export function extractorForUrl(address: string): Extractor {
  const url = webUrl(address);
  if (!url) throw new UsageError(`"${address}" is not a web address. It must start with http:// or https://.`);
  const extractor = EXTRACTORS.find((candidate) => candidate.owns(url));
  if (extractor) return extractor;
  const labels = EXTRACTORS.map(({ label }) => label).join(', ');
  throw new UsageError(`Veola cannot read ${url.hostname}. It reads ${labels}.`);
}

/** The national site that a user named, with or without "www.", or the site's default. */
export function marketplaceOf(extractor: Extractor, name: string | null | undefined): string {
  const wanted =
    name
      ?.trim()
      .toLowerCase()
      .replace(/^www\./, '') || extractor.marketplaces[0];
  if (wanted && extractor.marketplaces.includes(wanted)) return wanted;
  throw new UsageError(`${extractor.label} has no site "${name}". Its sites are ${extractor.marketplaces.join(', ')}.`);
}
