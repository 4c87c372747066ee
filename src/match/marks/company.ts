import type { Contender } from '../hits.js';
import type { PriceLevel } from '../prices.js';
import { isTelling } from '../survey.js';
import { shown, type Word } from '../title/title.js';
import { type Mark, mark } from './mark.js';

const FEWEST_STRANGE_WORDS = 2;

/**
 * The tables cannot hold every accessory. A cheap listing is doubted when it has words that no listing at
 * the usual price has. One that reads like the others is a bargain.
 */
export function companyMarks(
  contenders: readonly Contender[],
  levels: readonly PriceLevel[],
  isTrusted: readonly boolean[],
): Mark[][] {
  const tellingOf = ({ words, own }: Contender): Word[] => words.filter((word) => isTelling(word) && !own.has(word));
  const usual = new Set<string>();
  const cheap = new Map<string, number>();
  for (const [index, contender] of contenders.entries()) {
    const names = new Set(tellingOf(contender).map(({ name }) => name));
    if (levels[index] === 'cheap') for (const name of names) cheap.set(name, (cheap.get(name) ?? 0) + 1);
    else if (isTrusted[index]) for (const name of names) usual.add(name);
  }
  return contenders.map((contender, index) => {
    const strange = levels[index] === 'cheap' ? tellingOf(contender).filter(({ name }) => !usual.has(name)) : [];
    const word =
      strange.find(({ name }) => (cheap.get(name) ?? 0) > 1) ??
      (strange.length >= FEWEST_STRANGE_WORDS ? strange[0] : undefined);
    return word
      ? [mark('weak', 'company', `Far under the usual price, and only cheap listings say "${shown(contender, word)}"`)]
      : [];
  });
}
