import { distance } from 'fastest-levenshtein';

/** ` Did you mean "port"?` if one of the names is close to the misspelt one, otherwise nothing. */
export function didYouMean(wrong: string, names: readonly string[]): string {
  const apart = (name: string): number => distance(wrong.toLowerCase(), name.toLowerCase());
  const [nearest] = [...names].sort((a, b) => apart(a) - apart(b));
  return nearest && apart(nearest) <= Math.max(2, wrong.length / 3) ? ` Did you mean "${nearest}"?` : '';
}
