import { formatMoney } from '../../model/money.js';
import type { Availability, Change, Report } from '../../model/report.js';

const CHANGE_HEADINGS: Record<Change['kind'], string> = {
  price: 'Price changed',
  availability: 'Availability changed',
  added: 'Added',
  removed: 'Removed',
  target: 'At or under the target',
  ending: 'Ending soon',
};

export const INCOMPLETE = 'Part of the list could not be read, so no removals are reported.';

export function availabilityText({ price, isAvailable }: Availability): string {
  return price && isAvailable ? formatMoney(price) : isAvailable ? 'No price' : 'Unavailable';
}

export function percentText(percent: number): string {
  return `${percent > 0 ? '+' : ''}${Number(percent.toFixed(Math.abs(percent) < 0.1 ? 3 : 1))}%`;
}

/** "$20.00 → $15.00 (-25%)" */
export function changeText({ before, after, percent }: Change): string {
  const states = [before, after].flatMap((state) => (state ? availabilityText(state) : []));
  return states.join(' → ') + (percent === null ? '' : ` (${percentText(percent)})`);
}

/** The changes under their headings, the most pressing first. */
export function sectionsOf({ changes }: Report): { heading: string; changes: Change[] }[] {
  return Object.entries(CHANGE_HEADINGS)
    .map(([kind, heading]) => ({ heading, changes: changes.filter((change) => change.kind === kind) }))
    .filter((section) => section.changes.length > 0);
}
