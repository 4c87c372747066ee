import type { Listing } from '../model/listing.js';
import type { Lookup } from '../model/lookup.js';

/** What a run is to do. */
export interface Task {
  lookup: Lookup;
  rowsOf(listings: Listing[], now: Date): object[];
}

export interface Actor {
  /** `user/name` */
  name: string;
  description: string;
  /** Throws a UsageError if the input will not do. */
  taskFor(input: unknown): Task;
}
