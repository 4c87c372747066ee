import type { Findings } from '../model/finding.js';
import type { ItemInput } from '../model/item.js';
import type { ItemLookup, LookupState } from '../model/lookup.js';
import { isSuccess } from '../model/reading.js';
import { reachesKnown } from '../sources/read-on.js';

const NEVER_THERE = 'The site says that there is nothing at this link. Check the address.';

export function stateAfter(state: LookupState, { lookup, finding }: Findings[number], now: Date): LookupState {
  const outcome = finding.extent === 'partial' ? 'partial' : finding.isDegraded ? 'degraded' : finding.outcome;
  const isCapped = outcome === 'ok' && finding.extent !== 'whole';
  const gap = isCapped ? gapIn({ lookup, finding }) : null;
  const wasNeverRead = state.watchedSince === null || state.problem === NEVER_THERE;
  return {
    ...state,
    site: lookup.site,
    watchedSince: state.watchedSince ?? (isSuccess(finding.outcome) ? now : null),
    polledAt: now,
    readAt: isSuccess(finding.outcome) && finding.extent !== 'partial' ? now : state.readAt,
    outcome: finding.isDiverted ? 'diverted' : gap ? 'gap' : isCapped ? 'capped' : outcome,
    source: finding.source,
    problem: finding.outcome === 'gone' && wasNeverRead ? NEVER_THERE : (gap ?? finding.problem),
    domain: finding.domain,
    failures: isSuccess(outcome) ? 0 : state.failures + 1,
    gonePolls: finding.outcome === 'gone' ? state.gonePolls + 1 : isSuccess(finding.outcome) ? 0 : state.gonePolls,
  };
}

/** Why a search that was cut may have hidden a deal. Null if it has not. */
function gapIn({ lookup: { label, readOn }, finding: { listings, bounded } }: Findings[number]): string | null {
  if (bounded?.hidesSome)
    return `More listings on ${label} are under the target than a poll reads, and the newest do not come first. Narrow the search, or lower the target.`;
  if (bounded?.isWhole || !readOn || reachesKnown(listings, new Set(readOn.knownIds))) return null;
  return `More than ${listings.length} listings are new on ${label} since the last poll, so some were not read. Poll more often, or narrow the search.`;
}

/** Looks and polls that failed half-way leave holes, so what only they have seen says nothing of how far a search was read. */
export function wasPolled(foundAt: Date, state: LookupState | undefined, { quick }: Pick<ItemInput, 'quick'>): boolean {
  if (!state?.polledAt || foundAt <= (state.readAt ?? state.polledAt)) return true;
  // With no looks, only a wrong clock dates a result after the last poll.
  return !quick && foundAt > state.polledAt;
}

export function unpolled({ key, site }: ItemLookup): LookupState {
  return {
    key,
    site,
    watchedSince: null,
    polledAt: null,
    readAt: null,
    outcome: null,
    source: null,
    problem: null,
    domain: null,
    failures: 0,
    gonePolls: 0,
    soldProblem: null,
  };
}
