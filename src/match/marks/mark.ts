/**
 * How much a mark proves. `sure` and `doubt` hold at any price. The others are weighed with the
 * price, since an accessory at the usual price of the thing is a bundle.
 */
export type Strength = 'sure' | 'strong' | 'doubt' | 'likely' | 'weak';

/** One thing that speaks against a listing. */
export interface Mark {
  strength: Strength;
  /** The same for listings that have the same fault, so that one correction can clear them all. */
  cause: string;
  reason: string;
}

export const mark = (strength: Strength, cause: string, reason: string): Mark => ({ strength, cause, reason });
