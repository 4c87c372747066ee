import type { Listing } from '../model/listing.js';
import type { Lookup } from '../model/lookup.js';

/** One search or address of a run. */
export interface Task {
  lookup: Lookup;
  rowsOf(listings: Listing[], now: Date): object[];
}

export interface Actor {
  /** `user/name` */
  name: string;
  description: string;
  /** Throws a UsageError if the input will not do. */
  tasksFor(input: unknown): Task[];
}
