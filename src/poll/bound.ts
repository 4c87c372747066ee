import type { Finding, Findings } from '../model/finding.js';
import type { ItemInput } from '../model/item.js';
import type { ItemLookup } from '../model/lookup.js';
import type { Rates } from '../model/rates.js';
import { listingKey } from '../model/result.js';
import { readOnTo } from '../sources/read-on.js';
import { comesNewestFirst, extractorOf, priceBoundOf, startOf } from '../sources/start.js';
import { type AskOptions, ask } from './ask.js';
import type { PollParts } from './parts.js';
import { ratesFor } from './rules.js';

/** The lookup kept to the item's target. Null if the site takes no bound, or the search has a lower one already. */
export function boundedLookup(lookup: ItemLookup, item: ItemInput, rates: Rates): ItemLookup | null {
  const bound = priceBoundOf(lookup);
  const target =
    bound && item.targetPrice && rates.convert({ amount: item.targetPrice, currency: item.currency }, bound.currency);
  return target && Math.ceil(target.amount) < bound.own ? { ...lookup, maxPrice: Math.ceil(target.amount) } : null;
}

/** A search with more results than are read can hide a bargain, so it is asked again for what meets the target. */
export async function withBounded(
  parts: PollParts,
  item: ItemInput,
  findings: Findings,
  { signal, isUrgent }: AskOptions,
): Promise<Findings> {
  const isCut = ({ extent }: Finding): boolean => extent === 'capped' || extent === 'newest';
  if (item.targetPrice === null || !findings.some(({ finding }) => isCut(finding))) return findings;
  const rates = await ratesFor(parts, item, findings, await parts.settings.current());
  return Promise.all(
    findings.map(async ({ lookup, finding }) => {
      const bounded = isCut(finding) && boundedLookup({ ...lookup, route: { source: finding.source } }, item, rates);
      if (!bounded || !parts.sources.supports(finding.source, bounded)) return { lookup, finding };
      const ignoresRobots = await parts.ignoresRobots(startOf(lookup));
      if (extractorOf(lookup).priceBound?.isDisallowed && !ignoresRobots) return { lookup, finding };
      // In any other order, meeting a known listing does not show that the rest are known.
      const isUnordered = finding.source === 'local' && !comesNewestFirst(lookup, { ignoresRobots });
      const asked = isUnordered ? { ...bounded, readOn: readOnTo([], lookup) } : bounded;
      const [second] = await ask(parts, [asked], { signal, isUrgent });
      return { lookup, finding: second ? joined(finding, second.finding, isUnordered) : finding };
    }),
  );
}

function joined(first: Finding, second: Finding, isUnordered: boolean): Finding {
  const seen = new Set(first.listings.map(listingKey));
  const listings = second.listings.filter((listing) => !seen.has(listingKey(listing)));
  const whole = {
    ...first,
    isDegraded: first.isDegraded || second.isDegraded,
    bounded: {
      listings,
      isWhole: !second.problem && second.extent === 'whole',
      hidesSome: isUnordered && second.extent === 'capped',
    },
  };
  // The next poll says that the budget is spent, and the site is not at fault.
  if (!second.problem || second.outcome === 'over-budget') return whole;
  return { ...whole, extent: 'partial', problem: `Under the target: ${second.problem}`, domain: second.domain };
}
