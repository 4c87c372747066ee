import { explainCorrections } from '../match/sift.js';
import type { Item } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import type { Result } from '../model/result.js';
import type { Correction } from '../model/verdict.js';
import type { PollRules } from '../poll/rules.js';

/** The item's corrections, newest first, each with what it teaches about the search that it was made in. */
export function lessonsTaught(
  { options }: Item,
  lookups: readonly ItemLookup[],
  live: readonly Result[],
  rules: PollRules,
): (Correction & { lesson: string })[] {
  const explained = lookups.map((lookup) => {
    const listings = live.filter(({ lookupKey }) => lookupKey === lookup.key).map(({ listing }) => listing);
    return { site: lookup.site, lessons: explainCorrections(listings, lookup, rules) };
  });
  return options.corrections
    .map((correction, index) => {
      const { lessons = [] } =
        explained.find(({ site }) => correction.listing?.startsWith(`${site}:`)) ?? explained[0] ?? {};
      return { ...correction, lesson: lessons[index] ?? '' };
    })
    .reverse();
}
