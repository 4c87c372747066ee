import { askingPrice } from '../deals/cost.js';
import { withoutOutliers } from '../deals/history.js';
import { type SuggestedTarget, suggestTarget } from '../deals/suggested-target.js';
import type { Findings } from '../model/finding.js';
import type { ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { Money } from '../model/money.js';
import { asLanded } from '../poll/lookups.js';
import type { PollRules } from '../poll/rules.js';
import { judgeSales } from '../poll/sold.js';
import { shortName } from './one-box.js';

/** A name for what a preview found. `matches` are its wanted listings. */
export function suggestedName(input: ItemInput, findings: Findings, matches: readonly Listing[]): string {
  const { lookup, finding } = findings.map(asLanded)[0] ?? {};
  const words = input.query ?? lookup?.words;
  if (words) return shortName(asSellersWrite(words, matches));
  if (lookup?.isWishlist) return `${lookup.label} wishlist`;
  return (lookup?.isOneListing && shortName(finding?.listings[0]?.title ?? '')) || input.name;
}

/** Each lower-case word in the spelling that most titles give it, which knows "RTX" from "Gradius" and "iPhone". */
function asSellersWrite(words: string, listings: readonly Listing[]): string {
  // A title in capitals throughout says nothing about any one word.
  const spellings = listings
    .filter(({ title }) => /\p{Ll}/u.test(title))
    .flatMap(({ title }) => title.match(/[\p{L}\d]+/gu) ?? []);
  const spelt = words.replace(/[\p{L}\d]+/gu, (word) => {
    const same = spellings.filter((spelling) => spelling.toLowerCase() === word);
    const timesOf = (spelling: string): number => same.filter((other) => other === spelling).length;
    return [...new Set(same)].sort((a, b) => timesOf(b) - timesOf(a))[0] ?? word;
  });
  return spelt.replace(/^\p{Ll}+(?![\p{L}\d])/u, (word) => word.charAt(0).toUpperCase() + word.slice(1));
}

/** Null where the listings are different things, as on a wishlist or a category page. */
export function suggestedTarget(
  found: { findings: Findings; sold: Findings; matches: readonly Listing[] },
  rules: PollRules,
): SuggestedTarget | null {
  const isOneThing = found.findings.map(asLanded).every(({ lookup }) => lookup.words || lookup.isOneListing);
  if (!isOneThing || rules.item.options.compareBy === 'total') return null;
  const amountsOf = (prices: readonly (Money | null)[]): number[] =>
    withoutOutliers(
      prices.flatMap((price) => (price && rules.rates.convert(price, rules.item.currency)?.amount) || []),
      (amount) => amount,
    );
  const sales = found.sold.flatMap((sold) => judgeSales(sold, [], rules).sales).filter(({ isMatch }) => isMatch);
  return suggestTarget(
    amountsOf(sales.map(({ price }) => price)),
    amountsOf(found.matches.map((listing) => askingPrice(listing, rules.now))),
  );
}
