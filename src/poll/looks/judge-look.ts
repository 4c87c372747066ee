import { standingOf } from '../../deals/standing.js';
import type { AlertKind } from '../../model/alert.js';
import type { Item } from '../../model/item.js';
import { isShown, isWanted, listingKey } from '../../model/result.js';
import { type JudgedListings, type JudgedResult, judgeResult, pollNews, rejudgedAmong } from '../judge.js';
import { unpolled } from '../lookup-state.js';
import type { Matched } from '../match.js';
import { nextPollAt } from '../next-poll.js';
import type { Past } from '../recall.js';
import type { PollRules } from '../rules.js';

/** Past this many pushes in an hour, a listing that is merely new waits for the next poll, whose summary gathers it. */
const PUSHES_AN_HOUR = 20;

/** The kinds of the pushes that the item has had. */
export interface ToldLately {
  inLastHour: readonly AlertKind[];
  sinceLastPoll: readonly AlertKind[];
}

/** A look sees too little to say what is gone or what is usual, so it changes only the results that it saw. */
export function judgeLook(
  item: Item,
  matched: readonly Matched[],
  past: Past,
  told: ToldLately,
  rules: PollRules,
): JudgedListings {
  const judged = matched
    .map((one) =>
      judgeResult(one, past.states.find(({ key }) => key === one.lookup.key) ?? unpolled(one.lookup), rules),
    )
    .filter((one) => !isLeftToPoll(one, told));
  const seen = new Set(judged.map(({ result }) => listingKey(result.listing)));
  const unseen = [...past.results.values()].filter(({ listing }) => !seen.has(listingKey(listing)));
  const shown = judged.filter(({ result, isHidden }) => isShown({ ...result, isHidden })).map(({ result }) => result);
  const wanted = [...shown.filter(({ verdict }) => verdict === 'match'), ...unseen.filter(isWanted)];
  const neededAt = nextPollAt(shown, [], rules);
  return {
    results: judged.map(({ result }) => result),
    rejudged: rejudgedAmong(judged),
    news: pollNews(judged, [], past.states),
    standing: standingOf(wanted, past.prices, rules),
    wishlist: null,
    nextPollAt: new Date(Math.min(neededAt.getTime(), item.nextPollAt.getTime())),
  };
}

/** Such a result is not stored, and so is still news when a poll finds it. */
function isLeftToPoll({ news, result }: JudgedResult, { inLastHour, sinceLastPoll }: ToldLately): boolean {
  if (!news) return false;
  if (result.verdict === 'doubtful') return sinceLastPoll.includes('doubtful');
  return news.kind === 'new' && inLastHour.length >= PUSHES_AN_HOUR;
}
