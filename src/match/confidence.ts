import { contenderOf } from './hits.js';
import { readQuery } from './query.js';

/** The most that a title can score when it lacks a model number of the query. */
const WRONG_MODEL = 0.3;

/** How well a title answers a query, from 0 to 1: the share of the query's words that it has. */
export function matchConfidence(query: string, title: string): number {
  const asked = readQuery(query);
  const { hits } = contenderOf(asked, title);
  const missing = asked.needs.filter((need) => !hits.get(need)?.length);
  const share = 1 - missing.length / (asked.needs.length || 1);
  const isWrongModel = missing.some(({ kind, forms }) => kind === 'model' || /\d/.test(forms[0] ?? ''));
  return isWrongModel ? Math.min(share, WRONG_MODEL) : share;
}

export function underThreshold(share: number, threshold: number): string {
  return `Matches the query by ${Math.round(share * 100)}%, under ${Math.round(threshold * 100)}%`;
}
