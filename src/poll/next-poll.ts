import { type AlertRules, wasEndingAlerted } from '../deals/alert-rules.js';
import { isEndingSoon, meetsTarget } from '../deals/cost.js';
import { money } from '../model/money.js';
import type { Result } from '../model/result.js';
import { after, MINUTE } from '../model/time.js';

/** How far into the "ending soon" window the check is made, leaving room for a busy queue. */
const INTO_WINDOW = 0.2;
const SHORTEST_GAP = 2 * MINUTE;
const FIRST_RETRY = 10 * MINUTE;

/** The auctions whose bid is under the target, and whose end the user has not been warned of. */
export function auctionsToCheck(auctions: readonly Result[], rules: AlertRules): Result[] {
  return auctions.filter(({ listing, ...told }) => {
    const bid = money(listing.price, listing.currency);
    return (
      listing.inStock !== false && !wasEndingAlerted(listing, told) && meetsTarget(bid, listing, rules.item, rules)
    );
  });
}

/**
 * The item's interval, or sooner: for an auction that is about to end, just after one whose bid
 * may be the best price, or after `outages` polls in a row in which a site was down or paused.
 */
export function nextPollAt(
  intervalMinutes: number,
  auctions: readonly Result[],
  outages: number,
  rules: AlertRules,
): Date {
  const { now, endingSoonMinutes } = rules;
  const untilEnd = ({ listing }: Result): number => Date.parse(listing.endsAt ?? '') - now.getTime();
  const checks = auctionsToCheck(auctions, rules).map(
    (auction) => untilEnd(auction) - endingSoonMinutes * MINUTE * (1 - INTO_WINDOW),
  );
  const endings = auctions
    .filter(
      (auction) => wasEndingAlerted(auction.listing, auction) && isEndingSoon(auction.listing, now, endingSoonMinutes),
    )
    .map((auction) => untilEnd(auction) + MINUTE);
  const retries = outages > 0 ? [FIRST_RETRY * 2 ** (outages - 1)] : [];
  const sooner = [...checks, ...endings, ...retries].map((wait) => Math.max(wait, SHORTEST_GAP));
  return after(now, Math.min(intervalMinutes * MINUTE, ...sooner));
}
