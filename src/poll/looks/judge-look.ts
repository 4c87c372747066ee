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

/** Past so many pushes, an item's news waits for its next poll, whose summary gathers it. ntfy.sh allows 250 a day. */
const MOST_PUSHES = { deal: { anHour: 30, aDay: 100 }, other: { anHour: 20, aDay: 50 } };
const DEALS: readonly AlertKind[] = ['target', 'drop', 'ending'];

/** The kinds of the pushes that the item has had. */
export interface ToldLately {
  inLastHour: readonly AlertKind[];
  inLastDay: readonly AlertKind[];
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

/** Once half of the day's pushes are spent, a look's news goes in one, so that the other half lasts longer. */
export function singlePushesFor({ news }: JudgedListings, { inLastDay }: ToldLately, rules: PollRules): number {
  return news.later.length > 1 && inLastDay.length >= MOST_PUSHES.deal.aDay / 2 ? 0 : rules.maxPushesPerPoll;
}

/** Such a result is not stored, and so is still news when a poll finds it. */
function isLeftToPoll({ news, result }: JudgedResult, { inLastHour, inLastDay, sinceLastPoll }: ToldLately): boolean {
  if (!news) return false;
  if (result.verdict === 'doubtful') return sinceLastPoll.includes('doubtful');
  const most = DEALS.includes(news.kind) ? MOST_PUSHES.deal : MOST_PUSHES.other;
  return inLastHour.length >= most.anHour || inLastDay.length >= most.aDay;
}
