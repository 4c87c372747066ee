import { isJsonObject } from '../../extract/json.js';
import { matchConfidence } from '../../match/confidence.js';
import type { Listing } from '../../model/listing.js';
import type { Lookup } from '../../model/lookup.js';
import { DAY } from '../../model/time.js';
import { formatDuration } from '../../text/wall-clock.js';
import type { Actor } from '../actor.js';

type LookupReader = (input: unknown, site: string, sold: boolean) => Lookup;

/** Other names under which callers of these actors send the same input. */
const ALIASES = {
  query: ['searchQuery', 'searchQueries', 'keyword', 'q', 'search', 'searchTerm'],
  url: ['productUrls', 'urls'],
  marketplace: ['ebayDomain', 'domain', 'ebaySite'],
  maxResults: ['maxItems', 'maxProducts', 'maxListingsPerSearch'],
};

function withUsualNames(input: unknown): unknown {
  if (!isJsonObject(input)) return input;
  const only = (value: unknown): unknown => (Array.isArray(value) && value.length === 1 ? value[0] : value);
  const renamed = Object.entries(ALIASES).map(([name, others]) => [
    name,
    only([name, ...others].map((key) => input[key]).find((value) => value)),
  ]);
  return { ...input, ...Object.fromEntries(renamed) };
}

const formatOf = ({ listingType }: Listing): string | null =>
  listingType && (listingType === 'auction' ? 'auction' : 'BIN');

function ebayRow(listing: Listing, { query }: Lookup): object {
  const { title, price, currency, url, imageUrl, condition, shippingPrice } = listing;
  const marketplace = new URL(url).hostname.replace(/^www\./, '');
  const confidence = query ? matchConfidence(query, title) : 1;
  return {
    title,
    price,
    currency,
    url,
    store: 'eBay',
    imageUrl,
    condition,
    listingType: formatOf(listing),
    shippingPrice,
    freeShipping: shippingPrice === 0,
    marketplace,
    matchConfidence: confidence,
  };
}

function ebaySoldRow(listing: Listing): object {
  const { title, price, currency, soldAt, condition, shippingPrice, url } = listing;
  const endedAt = soldAt && new Date(soldAt).toISOString();
  return {
    title,
    soldPrice: price,
    soldCurrency: currency,
    endedAt,
    condition,
    listingType: formatOf(listing),
    shippingPrice,
    url,
  };
}

function yahooRow({ title, price, currency, url, imageUrl, bidsCount, endsAt, soldAt }: Listing, now: Date): object {
  const timeLeft = endsAt && formatDuration(Math.max(0, Date.parse(endsAt) - now.getTime()));
  return { name: title, currentPrice: price, currency, url, imageUrl, bidsCount, timeLeft, endTime: endsAt ?? soldAt };
}

/** Stand-ins for four actors on Apify's store, in the shapes that programs written for them expect. */
export function standInActors(readLookup: LookupReader): Actor[] {
  const actor = (
    name: string,
    site: string,
    sold: boolean,
    rowsOf: (listings: Listing[], now: Date, lookup: Lookup, input: unknown) => object[],
  ): Actor => ({
    name,
    description: `Veola's own ${sold ? 'sold' : 'running'} search on ${site}, answering under this name.`,
    taskFor(input) {
      const lookup = readLookup(withUsualNames(input), site, sold);
      return { lookup, rowsOf: (listings, now) => rowsOf(listings, now, lookup, input) };
    },
  });
  const yahooRows = (listings: Listing[], now: Date): object[] => listings.map((listing) => yahooRow(listing, now));
  return [
    actor('harvestlab/ebay-scraper', 'ebay', false, (listings, _, lookup) =>
      listings.map((listing) => ebayRow(listing, lookup)),
    ),
    actor('automation-lab/ebay-sold-scraper', 'ebay', true, (listings, now, _, input) => {
      const since = now.getTime() - ((isJsonObject(input) && Number(input.daysBack)) || 30) * DAY;
      // This shape has no way to say that an accepted offer's price is not what was paid.
      return listings
        .filter(({ soldAt, bestOfferAccepted }) => !bestOfferAccepted && !(Date.parse(soldAt ?? '') + DAY < since))
        .map(ebaySoldRow);
    }),
    actor('styleindexamerica/jp-yahooauctions-scraper', 'yahoo-auctions', false, yahooRows),
    actor('contented_eyebrow/yafuoku-closedsearch-crawler', 'yahoo-auctions', true, yahooRows),
  ];
}
