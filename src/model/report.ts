import { formatMoney, type Money } from './money.js';

/** What a thing cost at one moment. */
export interface Availability {
  price: Money | null;
  isAvailable: boolean;
}

const CHANGE_HEADINGS = {
  price: 'Price changed',
  availability: 'Availability changed',
  added: 'Added',
  removed: 'Removed',
  target: 'At or under the target',
  ending: 'Ending soon',
};

export interface Change {
  kind: keyof typeof CHANGE_HEADINGS;
  title: string;
  url: string;
  imageUrl: string | null;
  before: Availability | null;
  after: Availability | null;
  /** Only between two prices that could both be paid. Negative for a drop. */
  percent: number | null;
}

/** What one poll found changed. */
export interface Report {
  changes: Change[];
  /** Part of the list could not be read, so nothing is reported as removed. */
  isIncomplete: boolean;
}

/** A wishlist as it was last reported. */
export interface Snapshot {
  url: string;
  /** It has been read to its end at least once. Until then, an unknown entry is not a new one. */
  isComplete: boolean;
  entries: (Availability & Pick<Change, 'title' | 'url' | 'imageUrl'> & { id: string })[];
}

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
