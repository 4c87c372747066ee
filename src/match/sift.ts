import { createHash } from 'node:crypto';
import type { Finding } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { ItemLookup } from '../model/lookup.js';
import type { Money } from '../model/money.js';
import { listingKey, type Sifting } from '../model/result.js';
import { type Judgement, MATCH } from '../model/verdict.js';
import { matchConfidence, underThreshold } from './confidence.js';
import { type FilterRules, filterReason } from './filters.js';
import {
  correctedJudgement,
  explainExamples,
  type MatchListing,
  type MatchOptions,
  matchListings,
} from './match-listings.js';

/** Raise it when the matcher improves, and stored results are judged afresh as they are seen. */
const MATCHER_VERSION = 1;

export interface SiftRules extends FilterRules {
  threshold: number;
  /** What the item usually sells for, in its own currency. */
  soldPrice?: number;
}

export type Titled = Pick<Listing, 'site' | 'id' | 'title' | 'price' | 'currency'> &
  Partial<Pick<Listing, 'listingType' | 'buyNowPrice' | 'condition'>> &
  Pick<MatchListing, 'isBounded'>;

/** The verdict on each listing of one lookup, by the item's own choices. */
export function judgeListings(listings: readonly Titled[], { words }: ItemLookup, rules: SiftRules): Judgement[] {
  const { judging, corrections } = rules.item.options;
  if (words && judging) return matchListings(words, listings.map(matchListingOf), optionsOf(listings, rules));
  return listings.map((listing) => {
    const key = listingKey(listing);
    const correction = corrections.findLast((made) =>
      made.listing ? made.listing === key : made.title === listing.title,
    );
    if (correction) return correctedJudgement(correction);
    const share = words ? matchConfidence(words, listing.title) : 1;
    return share < rules.threshold ? { verdict: 'other', reason: underThreshold(share, rules.threshold) } : MATCH;
  });
}

/** What each of the item's corrections teaches about this lookup's listings. */
export function explainCorrections(listings: readonly Titled[], { words }: ItemLookup, rules: SiftRules): string[] {
  const { judging, corrections } = rules.item.options;
  if (words && judging) return explainExamples(words, listings.map(matchListingOf), optionsOf(listings, rules));
  return corrections.map(() => 'Only this listing, since titles are not judged here');
}

/** A listing keeps the verdict that it has while its title and the rules stay the same, whatever its neighbours do. */
export function sift(
  listings: readonly (Listing & Titled)[],
  lookup: ItemLookup,
  rules: SiftRules,
  storedOf: (index: number) => Sifting | undefined = () => undefined,
): Sifting[] {
  let fresh: Judgement[] | undefined;
  const judged = (index: number): Judgement => {
    fresh ??= judgeListings(listings, lookup, rules);
    return fresh[index] ?? MATCH;
  };
  return listings.map((listing, index) => {
    const [stored, judgedFor] = [storedOf(index), basisOf(listing, lookup, rules)];
    const { verdict, reason } =
      stored?.judgedFor === judgedFor ? { ...stored, reason: stored.verdictReason } : judged(index);
    const filtered = filterReason(listing, lookup, rules) ?? (verdict === 'other' ? reason : null);
    return { verdict, verdictReason: reason, judgedFor, filterReason: filtered };
  });
}

/** A finding's listings for `sift`, with the bounded ones marked. */
export function toSift({ listings, bounded }: Finding): (Listing & Titled)[] {
  return [...listings, ...(bounded?.listings ?? []).map((listing) => ({ ...listing, isBounded: true }))];
}

function basisOf({ title, condition }: Listing, { words }: ItemLookup, { item, threshold }: SiftRules): string {
  const { judging, acceptBroken, acceptLots } = item.options;
  const basis = [MATCHER_VERSION, title, condition, words, threshold, judging, acceptBroken, acceptLots];
  return createHash('sha256').update(JSON.stringify(basis)).digest('base64url').slice(0, 8);
}

function matchListingOf(listing: Titled): MatchListing {
  const settled = listing.buyNowPrice ? { price: listing.buyNowPrice, listingType: 'fixed' } : {};
  return { ...listing, ...settled, key: listingKey(listing) };
}

function optionsOf(listings: readonly Titled[], { item, rates, threshold, soldPrice }: SiftRules): MatchOptions {
  const { corrections, acceptBroken, acceptLots } = item.options;
  const currency = listings.find((listing) => listing.currency)?.currency;
  const sold: Money | null =
    soldPrice && currency ? rates.convert({ amount: soldPrice, currency: item.currency }, currency) : null;
  return {
    examples: corrections,
    accepts: { broken: acceptBroken, lots: acceptLots },
    threshold,
    soldPrice: sold ?? undefined,
  };
}
