import { feeCurrencies } from '../deals/cost.js';
import type { EarlierMention, PushChannel } from '../model/alert.js';
import type { Item } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import type { DealAlerts } from '../notify/deal-alerts.js';
import { dealAlerts } from '../notify/deal-alerts.js';
import type { Outlets } from '../notify/report-alerts.js';
import { reportAlerts } from '../notify/report-alerts.js';
import type { NoticeChange } from '../notify/site-notices.js';
import {
  budgetNotices,
  gapNotices,
  linkNotices,
  missingRateText,
  rateNotices,
  siteNotices,
} from '../notify/site-notices.js';
import type { Judged, JudgedListings } from './judge.js';
import type { Past } from './recall.js';
import type { PollRules } from './rules.js';

/** What there is to say of listings. */
export interface NewsTelling extends DealAlerts {
  channels: PushChannel[];
}

/** All that a poll has to say. */
export interface Telling extends NewsTelling {
  notices: NoticeChange[];
  /** What went wrong, for the item's page. */
  problems: string[];
}

/** `earlier` is what other items have told of the same listings. */
export function tellNews(
  item: Item,
  { news, standing, wishlist }: JudgedListings,
  past: Past,
  earlier: ReadonlyMap<string, EarlierMention>,
  rules: PollRules & Outlets,
): NewsTelling {
  const { alerts, shared } = dealAlerts(item.id, news, earlier, { ...rules, baseline: standing.baseline });
  const reports = reportAlerts(
    item,
    { report: wishlist?.report ?? null, news: news.later, isWishlist: past.wishlist !== null },
    rules,
  );
  return { alerts: [...alerts, ...reports], shared, channels: rules.pushChannels };
}

export function tell(
  item: Item,
  judged: Judged,
  past: Past,
  earlier: ReadonlyMap<string, EarlierMention>,
  rules: PollRules & Outlets,
): Telling {
  const { states, wanted } = judged;
  const own = [...states, ...past.states.filter(({ key }) => !states.some((state) => state.key === key))];
  const troubled = [...past.troubleElsewhere, ...own.filter(({ failures }) => item.isActive && failures > 0)];
  const onSite = (site: string): NoticeChange[] =>
    siteNotices(
      site,
      troubled.filter((state) => state.site === site),
      past.notices,
      rules.now,
    );
  const currencies = currenciesToConvert(wanted, rules);
  const lacksRate = (currency: string): boolean => !rules.rates.factorsTo(item.currency).has(currency);
  const hasBareAmount =
    item.targetPrice !== null && wanted.some(({ price, currency }) => price !== null && currency === null);
  return {
    ...tellNews(item, judged, past, earlier, rules),
    notices: [
      ...[...new Set([...states, ...past.states].map(({ site }) => site))].flatMap(onSite),
      ...states.flatMap((state) => linkNotices(item, state, past.notices, rules.itemUrl)),
      ...states.flatMap((state) => gapNotices(item, state, past.notices, rules.now, rules.itemUrl)),
      ...budgetNotices(
        states.find(({ outcome }) => outcome === 'over-budget')?.problem ?? null,
        past.notices,
        rules.now,
      ),
      ...currencies.flatMap((currency) => rateNotices(currency, item.currency, lacksRate(currency), past.notices)),
    ],
    problems: [
      ...new Set(states.flatMap(({ problem }) => problem ?? [])),
      ...(hasBareAmount ? ['A price was shown with no currency, so it cannot be compared with the target.'] : []),
      ...currencies.filter(lacksRate).map((currency) => missingRateText(currency, item.currency)),
    ],
  };
}

function currenciesToConvert(listings: readonly Listing[], { item, fees }: PollRules): string[] {
  if (item.targetPrice === null) return [];
  const ofFees = (site: string): string[] => (item.options.compareBy === 'total' ? feeCurrencies(site, fees) : []);
  const currencies = listings.flatMap(({ currency, site }) => [currency ?? [], ofFees(site)].flat());
  return [...new Set(currencies)].filter((currency) => currency !== item.currency);
}
