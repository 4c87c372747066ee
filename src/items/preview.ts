import { comparedCost, payablePrice } from '../deals/cost.js';
import { byCost, type Offer, offersAmong } from '../deals/offers.js';
import { sift, toSift } from '../match/sift.js';
import { allListings, type Findings } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { Money } from '../model/money.js';
import { listingKey, UNSIFTED } from '../model/result.js';
import { asLanded } from '../poll/lookups.js';
import type { PollRules } from '../poll/rules.js';

export interface PreviewSummary {
  /** What can be bought now comes first, cheapest first. */
  listings: Listing[];
  best: Offer | null;
  /** Of the prices that can be compared with each other. */
  range: { low: Money; high: Money; stores: number } | null;
  doubtful: { listing: Listing; reason: string }[];
  filtered: { listing: Listing; reason: string }[];
}

/** What tracking these findings would show. */
export function summarisePreview(findings: Findings, rules: PollRules): PreviewSummary {
  const judged = findings.map(asLanded).flatMap(({ lookup, finding }) => {
    const siftings = sift(toSift(finding), lookup, rules);
    return allListings(finding).map((listing, index) => ({ listing, ...(siftings[index] ?? UNSIFTED) }));
  });
  const unique = [
    ...new Map(judged.toReversed().map((entry) => [listingKey(entry.listing), entry])).values(),
  ].reverse();
  const wanted = unique
    .filter(({ filterReason, verdict }) => filterReason === null && verdict === 'match')
    .map(({ listing }) => listing);
  const offers = byCost(
    offersAmong(wanted, (listing) => payablePrice(listing, rules.now, rules.endingSoonMinutes)),
    rules.item,
    rules,
  );
  const payable = new Set(offers.map(({ listing }) => listing));
  const others = wanted.filter((listing) => !payable.has(listing));

  const [best = null] = offers;
  const isComparable = ({ price, listing }: Offer): boolean =>
    price.currency === best?.price.currency || comparedCost(price, listing, rules.item, rules) !== null;
  const inCommon = ({ price }: Offer): number =>
    rules.rates.convert(price, rules.item.currency)?.amount ?? price.amount;
  const ranged = offers.filter(isComparable).sort((a, b) => inCommon(a) - inCommon(b));
  const [low, high] = [ranged[0], ranged.at(-1)];
  return {
    listings: [...payable, ...others],
    best,
    range:
      low && high && low !== high
        ? { low: low.price, high: high.price, stores: new Set(ranged.map(({ listing }) => listing.site)).size }
        : null,
    doubtful: unique.flatMap(({ listing, filterReason, verdictReason: reason }) =>
      reason && !filterReason ? [{ listing, reason }] : [],
    ),
    filtered: unique.flatMap(({ listing, filterReason: reason }) => (reason ? [{ listing, reason }] : [])),
  };
}
