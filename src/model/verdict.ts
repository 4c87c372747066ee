export const VERDICTS = ['match', 'doubtful', 'other'] as const;

/** Whether a listing is the thing wanted. */
export type Verdict = (typeof VERDICTS)[number];

export interface Judgement {
  verdict: Verdict;
  /** Null for a match. */
  reason: string | null;
}

/** A person's word on one title. */
export interface Correction {
  title: string;
  wanted: boolean;
  /** The `listingKey` of the result that it was said of. */
  listing?: string;
}

export const MATCH: Readonly<Judgement> = { verdict: 'match', reason: null };
