import type { Document } from 'domhandler';
import type { PriceHints } from '../text/price.js';

/** A row that was left out, or a link that could not be followed. */
export interface Problem {
  /** The field's path, with the row's position: `products[3].price`. */
  path: string;
  message: string;
}

/** What reading needs besides the page. */
export interface ReadContext {
  /** What relative links are relative to. */
  url: URL;
  hints: PriceHints;
  /** What "3 days ago" is measured from. */
  now: Date;
  /** The language that the page declares, which says how it writes numbers. */
  language?: string;
  /** The reading is only for its counts, so the recipe's functions are not called. */
  runsNoCode?: boolean;
  /** The HTML that was last found in a JSON value. */
  embedded?: { html: string; tree: Document };
  problems?: Problem[];
  /** Filled with how many values each field gave. */
  counts?: Map<string, number>;
  /** The page that a link leads to. Null if it is not at hand, or not to be followed. */
  open?(url: string, path: string): { scope: unknown; context: ReadContext } | null;
  /** Reads a followed page with the whole recipe. */
  readAll?: Step;
}

export type Step<Result = unknown> = (value: unknown, context: ReadContext) => Result;
