import { type AlertRules, wasEndingAlerted } from '../deals/alert-rules.js';
import { hasEnded, isEndingSoon, meetsTarget } from '../deals/cost.js';
import type { LookupState } from '../model/lookup.js';
import { money } from '../model/money.js';
import type { ResultInput } from '../model/result.js';
import { after, DAY, MINUTE } from '../model/time.js';
import type { PollRules } from './rules.js';

/** How far into the "ending soon" window the check is made, leaving room for a busy queue. */
const INTO_WINDOW = 0.2;
const SHORTEST_GAP = 2 * MINUTE;
const FIRST_RETRY = 10 * MINUTE;
const GONE_INTERVAL = DAY;

/** The auctions whose bid is under the target, and whose end the user has not been warned of. */
export function auctionsToCheck<Auction extends ResultInput>(
  auctions: readonly Auction[],
  rules: AlertRules,
): Auction[] {
  return auctions.filter(({ listing, ...told }) => {
    const bid = money(listing.price, listing.currency);
    return (
      listing.inStock !== false && !wasEndingAlerted(listing, told) && meetsTarget(bid, listing, rules.item, rules)
    );
  });
}

/**
 * The item's interval, or sooner: for an auction that is about to end, just after one whose bid
 * may be the best price, to confirm an absurd price, or after polls in which a site was down or paused.
 */
export function nextPollAt(shown: readonly ResultInput[], states: readonly LookupState[], rules: PollRules): Date {
  const { now, endingSoonMinutes } = rules;
  const auctions = shown.filter(
    ({ status, listing }) =>
      status !== 'gone' && listing.listingType === 'auction' && listing.endsAt !== null && !hasEnded(listing, now),
  );
  const untilEnd = ({ listing }: ResultInput): number => Date.parse(listing.endsAt ?? '') - now.getTime();
  const checks = auctionsToCheck(auctions, rules).map(
    (auction) => untilEnd(auction) - endingSoonMinutes * MINUTE * (1 - INTO_WINDOW),
  );
  const endings = auctions
    .filter(
      (auction) => wasEndingAlerted(auction.listing, auction) && isEndingSoon(auction.listing, now, endingSoonMinutes),
    )
    .map((auction) => untilEnd(auction) + MINUTE);
  const retries = states
    .filter(({ outcome }) => outcome === 'error' || outcome === 'blocked')
    .map(({ failures }) => FIRST_RETRY * 2 ** (failures - 1));
  const confirmations = shown.filter(({ heldPrice }) => heldPrice !== null).map(() => 0);
  const sooner = [...checks, ...endings, ...retries, ...confirmations].map((wait) => Math.max(wait, SHORTEST_GAP));
  return after(now, Math.min(intervalOf(states, rules), ...sooner));
}

/** A link that stays gone is tried half as often each time. */
function intervalOf(states: readonly LookupState[], { pollMinutes }: PollRules): number {
  const usual = pollMinutes * MINUTE;
  const gonePolls = states.length > 0 ? Math.min(...states.map((state) => state.gonePolls)) : 0;
  return Math.max(usual, Math.min(usual * 2 ** (gonePolls - 1), GONE_INTERVAL));
}
