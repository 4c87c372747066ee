import type { ItemLookup } from '../../model/lookup.js';
import { comesNewestFirst, extractorOf, newestFirstAt, priceBoundOf, startOf } from '../../sources/start.js';
import { boundedLookup } from '../bound.js';
import type { PollParts } from '../parts.js';
import type { PlannedLook } from './plan.js';

/** eBay's smallest page. What is newest fits in it. */
const NEWEST_RESULTS = 60;

export interface Aim {
  lookup: ItemLookup;
  isNewestFirst: boolean;
}

/** What a look asks for: the newest, and of those only what meets the target, as far as the site allows each. */
export async function aimOf(parts: PollParts, { item, lookup, wasCut, last, polledAt }: PlannedLook): Promise<Aim> {
  const [extractor, start] = [extractorOf(lookup), startOf(lookup)];
  const ignoresRobots = await parts.ignoresRobots(start);
  const hasOrder = newestFirstAt(extractor, start, { ignoresRobots }) !== null;
  // In another order than its polls', a long search would show old listings that would pass for new.
  const reorders = hasOrder && (item.targetPrice !== null || !wasCut);
  const isNewestFirst = reorders || comesNewestFirst(lookup, { ignoresRobots });

  const bound =
    item.targetPrice !== null && (ignoresRobots || !extractor.priceBound?.isDisallowed) && priceBoundOf(lookup);
  const { manualRates } = await parts.settings.current();
  const bounded = bound && boundedLookup(lookup, item, await parts.rates.stored(manualRates));
  // "Not changed" is measured from the last look, so it is no use when a poll has stored something else since.
  const validator = (last && last.at > polledAt && last.validator) || undefined;
  const maxResults = isNewestFirst ? Math.min(lookup.maxResults, NEWEST_RESULTS) : lookup.maxResults;
  return { lookup: { ...(bounded || lookup), maxResults, look: { reorders, validator } }, isNewestFirst };
}
