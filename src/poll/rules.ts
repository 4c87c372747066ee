import type { AlertRules } from '../deals/alert-rules.js';
import { feeCurrencies } from '../deals/cost.js';
import type { SiftRules } from '../match/sift.js';
import type { PushChannel } from '../model/alert.js';
import type { Findings } from '../model/finding.js';
import type { ItemInput } from '../model/item.js';
import type { Rates } from '../model/rates.js';
import type { Settings, Shopper } from '../model/settings.js';
import type { PollParts } from './parts.js';

/** Everything that the pure rules need to know about one item at one moment. */
export interface PollRules extends AlertRules, SiftRules, Shopper {
  defaultTopic: string;
  pushChannels: PushChannel[];
  maxPushesPerPoll: number;
  pollMinutes: number;
}

export function rulesFor(item: ItemInput, settings: Settings, rates: Rates, now: Date): PollRules {
  return {
    item,
    rates,
    now,
    fees: settings.fees,
    homeCurrency: settings.homeCurrency,
    proxyBuyer: settings.proxyBuyer,
    threshold: settings.matchThreshold,
    dropPercent: settings.dropPercent,
    endingSoonMinutes: settings.endingSoonMinutes,
    defaultTopic: settings.ntfy.defaultTopic,
    pushChannels: settings.pushChannels,
    maxPushesPerPoll: settings.maxPushesPerPoll,
    pollMinutes: item.pollMinutes ?? settings.pollMinutes,
  };
}

/** The rates that judging these findings needs. */
export function ratesFor(
  { rates }: Pick<PollParts, 'rates'>,
  item: ItemInput,
  findings: Findings,
  settings: Settings,
): Promise<Rates> {
  const listings = findings.flatMap(({ finding }) => finding.listings);
  const priced = listings.flatMap(({ currency, site }) => [currency ?? [], feeCurrencies(site, settings.fees)].flat());
  return rates.covering(
    priced.length > 0 ? [item.currency, settings.homeCurrency, ...priced] : [],
    settings.manualRates,
  );
}
