import type { AlertRules } from '../deals/alert-rules.js';
import type { FilterRules } from '../match/filters.js';
import type { ItemInput } from '../model/item.js';
import type { Rates } from '../model/rates.js';
import type { Settings } from '../model/settings.js';

/** Everything that the pure rules need to know about one item at one moment. */
export interface PollRules extends AlertRules, FilterRules {
  defaultTopic: string;
  maxPushesPerPoll: number;
  pollMinutes: number;
}

export function rulesFor(item: ItemInput, settings: Settings, rates: Rates, now: Date): PollRules {
  return {
    item,
    rates,
    now,
    fees: settings.fees,
    threshold: settings.matchThreshold,
    dropPercent: settings.dropPercent,
    endingSoonMinutes: settings.endingSoonMinutes,
    defaultTopic: settings.ntfy.defaultTopic,
    maxPushesPerPoll: settings.maxPushesPerPoll,
    pollMinutes: item.pollMinutes ?? settings.pollMinutes,
  };
}
