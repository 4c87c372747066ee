import type { ThingName } from './things.js';

/** What a word does in a title. */
export type Cue =
  /** Before what a thing is for: "case for X". */
  | 'for'
  /** After it: "X compatible", "X用". */
  | 'compatible'
  /** Before what comes too: "with case". */
  | 'with'
  /** After it: "case included", "箱付き". */
  | 'included'
  /** Several things are sold together, and the one wanted may be among them. */
  | 'bundle'
  /** Before what is denied: "no box", "not broken". */
  | 'without'
  /** After it: "box missing", "箱なし". */
  | 'absent'
  | 'and'
  | 'only'
  /** Beside a thing, it says that the thing is a spare. */
  | 'spare'
  /** By itself it says that the packaging is all there is. */
  | 'empty'
  | 'broken'
  /** Harm that may be to the unit, or only to its box. */
  | 'damaged'
  | 'untested'
  | 'replica'
  /** Often a replica, and often not: "custom", "handmade". */
  | 'unofficial'
  /** After a name that the listing only resembles: "X style". */
  | 'lookalike'
  | 'lot'
  /** The buyer gets one of several, or a surprise, so the price may not be this thing's. */
  | 'lottery'
  /** Someone wants to buy or swap. */
  | 'request'
  /** Said only of a whole unit: "unlocked", "本体". */
  | 'unit'
  | 'working'
  /** What follows is there to be found by searches, and is not for sale. */
  | 'keywords'
  /** Beside a number, it makes that a generation or a volume. */
  | 'generation'
  | 'size'
  /** After a number, it makes that a count or a length of time. */
  | 'count'
  /** Says nothing of what is sold. A phrase here also hides a cue inside it, as "only used" hides "only". */
  | 'plain'
  | 'small';

type Colour = 'black' | 'white' | 'grey' | 'red' | 'blue' | 'green' | 'yellow' | 'pink' | 'purple' | 'gold';

/**
 * How people sell things in one language. Each entry is a list with commas. Case, accents, width, kana
 * and spacing do not matter, and a thing's regular plural is understood. A word that ends in "?" is
 * also a name or a word of another language, and counts only in a title with more of this language.
 */
export interface Language {
  /** Whether what is sold comes before its maker and model, as in "funda iPhone". */
  isHeadFirst: boolean;
  /** Whether it writes compounds as one word, as in "Kameratasche". */
  hasCompounds: boolean;
  cues: Partial<Record<Cue, string>>;
  things: Partial<Record<ThingName, string>>;
  colours: Record<Colour, string>;
}
