import type { Findings } from '../model/finding.js';
import type { Item } from '../model/item.js';
import type { AskOptions } from './ask.js';
import { ask } from './ask.js';
import type { Gathered } from './follow-up.js';
import { followUp } from './follow-up.js';
import { asLanded, lookupsOf } from './lookups.js';
import type { PollParts } from './parts.js';

export interface GatherOptions extends AskOptions {
  /** What is at hand already, such as a preview's. Nothing is then fetched. */
  findings?: Findings;
}

/** Asks the sources for all that a poll needs. */
export async function gather(parts: PollParts, item: Item, { findings, ...options }: GatherOptions): Promise<Gathered> {
  if (findings) return { findings: findings.map(asLanded), followUps: [] };
  const lookups = lookupsOf(item, await parts.recipes.sites(), parts.maxResults);
  const gathered = await followUp(parts, item, (await ask(parts, lookups, options)).map(asLanded), options);
  options.signal?.throwIfAborted();
  return gathered;
}
