import { UsageError } from '../src/model/errors.js';
import { webUrl } from '../src/text/url.js';
import { amazon } from './amazon/index.js';
import { ebay } from './ebay/index.js';
import type { Extractor } from './extractor.js';
import { mercari } from './mercari/index.js';
import { rakuma } from './rakuma/index.js';
import { shop } from './shop/index.js';
import { surugaya } from './surugaya/index.js';
import { throne } from './throne/index.js';
import { yahooAuctions } from './yahoo-auctions/index.js';
import { yahooFleamarket } from './yahoo-fleamarket/index.js';

/** `shop` comes last, since it takes any address. */
export const BUILT_IN: readonly Extractor[] = [
  ebay,
  yahooAuctions,
  mercari,
  rakuma,
  yahooFleamarket,
  surugaya,
  amazon,
  throne,
  shop,
];

/** Where a query is searched when no site is named. */
export const USUAL_SITES = [ebay.site, yahooAuctions.site, mercari.site];

/** These are searched in Japanese, and their sellers ship within Japan only. */
export const JAPANESE_SITES = BUILT_IN.filter(({ queryLanguage }) => queryLanguage === 'ja').map(({ site }) => site);

/** A recipe's label is its name. */
export function siteLabel(site: string): string {
  return BUILT_IN.find((extractor) => extractor.site === site)?.label ?? site;
}

/** Finds extractors by name and by address. Of two with one name or address, the earlier counts. */
export class Sites {
  readonly all: readonly Extractor[];

  constructor(extractors: readonly Extractor[]) {
    this.all = extractors.filter(({ site }, index) => extractors.findIndex((other) => other.site === site) === index);
  }

  get searchable(): Extractor[] {
    return this.all.filter(({ searches }) => searches.includes('running'));
  }

  find(site: string): Extractor | undefined {
    return this.all.find((extractor) => extractor.site === site);
  }

  named(site: string): Extractor {
    const extractor = this.find(site);
    if (extractor) return extractor;
    throw new UsageError(
      `Unknown site "${site}". The sites are ${this.searchable.map((known) => known.site).join(', ')}.`,
    );
  }

  toSearch(site: string, sold = false): Extractor {
    const extractor = this.named(site);
    if (extractor.searches.includes(sold ? 'sold' : 'running')) return extractor;
    throw new UsageError(
      sold ? `${extractor.label} has no sold search.` : `${extractor.label} cannot be searched. Give an address on it.`,
    );
  }

  owning(address: string): Extractor {
    const url = webUrl(address);
    if (!url) throw new UsageError(`"${address}" is not a web address. It must start with http:// or https://.`);
    return this.all.find((candidate) => candidate.owns(url)) ?? shop;
  }

  /** The address of a wishlist that is given by its address, its list id or its owner's user name. */
  wishlistUrl(given: string, site?: string, marketplace?: string): string {
    const url = webUrl(given);
    const able = this.all.filter((extractor) => extractor.wishlists && (!site || extractor.site === site));
    const extractor = able.find(({ owns, wishlists }) =>
      url ? owns(url) && wishlists?.isAt(url) : wishlists?.isId(given),
    );
    if (!extractor?.wishlists)
      throw new UsageError(`"${given}" is not an Amazon wishlist or list id, nor a Throne page or user name.`);
    return (
      url?.href ??
      extractor.wishlists.urlOf(
        given,
        extractor.marketplaces.length > 0 ? marketplaceOf(extractor, marketplace) : undefined,
      )
    );
  }
}

/** The national site that a user named, with or without "www.", or the site's default. */
export function marketplaceOf({ label, marketplaces }: Extractor, name: string | null | undefined): string | undefined {
  const wanted = name
    ?.trim()
    .toLowerCase()
    .replace(/^www\./, '');
  if (!wanted || marketplaces.includes(wanted)) return wanted || marketplaces[0];
  throw new UsageError(
    `${label} has no site "${name}".${marketplaces.length > 0 ? ` Its sites are ${marketplaces.join(', ')}.` : ''}`,
  );
}
