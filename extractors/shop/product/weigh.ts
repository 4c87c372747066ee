import { isWithTaxAdded } from '../tax.js';
import type { Evidence } from './evidence.js';
import { WEIGHTS } from './weights.js';

const { level, sum } = WEIGHTS;

/** An amount with all that speaks for it. */
export interface Candidate {
  score: number;
  /** The strongest first. */
  evidence: [Evidence, ...Evidence[]];
}

/** Amounts by how well the page's sources agree on them, best first. */
export function weigh(evidence: readonly Evidence[]): Candidate[] {
  const shown = evidence.filter(({ source }) => source === 'page');
  const shownAmounts = new Set(
    shown.filter(({ weight }) => weight > WEIGHTS.shown.elsewhere).map(({ amount }) => amount),
  );
  const isShown = (amount: number): boolean => shownAmounts.has(amount);
  const good = shown.filter(({ weight }) => weight > level.good);
  // Data that is in cents, or that has lost its decimal mark, still agrees with what is shown.
  const scaled = evidence.map((one) => {
    const meant =
      one.source === 'page' || isShown(one.amount)
        ? undefined
        : good.find(({ amount }) =>
            [100, 1000, 0.001].some((factor) => Math.abs(one.amount / factor - amount) < 0.0051),
          );
    if (meant) return { ...one, amount: meant.amount };
    return one.isAmbiguous && !isShown(one.amount) ? { ...one, weight: 0 } : one;
  });
  // A product's offers share one list of rivals.
  const rivals = new Set([...new Set(evidence.map((one) => one.rivals ?? []))].flat());
  const hasClearPrice = shown.some(({ amount, weight }) => weight > level.clear && !rivals.has(amount));

  const byAmount = new Map<number, Evidence[]>();
  for (const one of scaled) {
    const all = byAmount.get(one.amount) ?? [];
    all.push(one);
    byAmount.set(one.amount, all);
  }
  const candidates = [...byAmount].map(([amount, all]): Candidate => {
    const own = all.sort((a, b) => b.weight - a.weight) as Candidate['evidence'];
    const [seen, stated] = [
      own.filter(({ source }) => source === 'page'),
      own.filter(({ source }) => source !== 'page'),
    ];
    if (rivals.has(amount) || isBeforeTax(amount, seen, shown)) return { score: 0, evidence: own };
    const byData = stated.reduce((total, { weight }, index) => total + weight * (index === 0 ? 1 : sum.furtherData), 0);
    const repeats = Math.max(0, seen.filter(({ weight }) => weight > level.repeat).length - 1);
    const bySight = Math.max(0, seen[0]?.weight ?? 0) + Math.min(sum.allRepeats, sum.eachRepeat * repeats);
    const isFormer = hasClearPrice && seen.some(({ isStruck }) => isStruck) && bySight < level.clear;
    const isUnshown =
      hasClearPrice && !isShown(amount) && stated.every(({ weight }) => weight < WEIGHTS.stated.namedVariant);
    const trust = isFormer ? sum.struckData : isUnshown ? sum.unshownData : 1;
    return { score: byData * trust + bySight, evidence: own };
  });
  return candidates.sort((a, b) => b.score - a.score);
}

/** Whether the page also shows this amount with its tax added. `seen` are the amount's own places. */
function isBeforeTax(amount: number, seen: readonly Evidence[], shown: readonly Evidence[]): boolean {
  if (seen.some(({ tax }) => tax === 'included')) return false;
  const saysSo = seen.some(({ tax }) => tax === 'excluded');
  return shown.some((gross) => gross.weight >= level.plausible && isWithTaxAdded(gross, amount, saysSo));
}

export function sureOf([best, next]: readonly Candidate[], isProduct: boolean): Candidate | null {
  if (!best) return null;
  const lead = best.score - (next?.score ?? 0);
  const bars = WEIGHTS.sure[isProduct ? 'product' : 'anyPage'];
  return bars.some((bar) => best.score >= bar.score && lead >= bar.lead) ? best : null;
}
