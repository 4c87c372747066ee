import type { SettingsBook } from '../config/settings.js';
import type { Item } from '../model/item.js';
import type { Logger } from '../model/logger.js';
import type { Clock } from '../model/time.js';
import type { Outlets } from '../notify/report-alerts.js';
import type { RecipeBook } from '../recipes/book.js';
import type { RateSource } from '../sources/exchange-rates.js';
import type { Sources } from '../sources/sources.js';
import type { Store } from '../store/store.js';

/** The parts that watching is made of. Each class picks the ones that it uses. */
export interface PollParts {
  store: Store;
  sources: Sources;
  settings: SettingsBook;
  rates: RateSource;
  recipes: RecipeBook;
  clock: Clock;
  logger: Logger;
  ignoresRobots(url: URL): Promise<boolean>;
  /** How many listings a poll reads from each site. */
  maxResults: number;
  /** The wait between two looks at one domain. */
  lookGapMs: number;
  /** When the domain last turned away any request, in Unix milliseconds, or 0. */
  refusedAt(domain: string): Promise<number>;
  /** The dashboard's public address, or empty if it is not known. */
  baseUrl: string;
  email: Outlets['email'];
}

export function outletsOf({ baseUrl, email }: PollParts, { id }: Item): Outlets {
  return { email, itemUrl: baseUrl ? `${baseUrl.replace(/\/$/, '')}/items/${id}/results` : undefined };
}
