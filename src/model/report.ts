import type { Money } from './money.js';

/** What a thing cost at one moment. */
export interface Availability {
  price: Money | null;
  isAvailable: boolean;
}

export interface Change {
  kind: 'price' | 'availability' | 'added' | 'removed' | 'target' | 'ending';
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
