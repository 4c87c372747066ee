import { type RawBuilder, sql } from 'kysely';
import type { Cipher } from './cipher.js';
import type { Claim } from './claims.js';
import type { Db } from './tables.js';

/** The queries for one part of the database. What goes in and comes out is never encrypted. */
export abstract class Repository {
  constructor(
    protected readonly db: Db,
    protected readonly cipher: Cipher,
  ) {}

  /** Renews a claim on one row until it ends. */
  protected keepUp(claim: Claim, table: 'items' | 'alerts' | 'runs', id: number | string): void {
    claim.keepUp(() =>
      this.db.updateTable(table).set(claim.columns).where('id', '=', id).where('claimed_by', '=', claim.name).execute(),
    );
  }

  /** Joins the transaction that is already open, if there is one. */
  protected atomically<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    return this.db.isTransaction ? work(this.db) : this.db.transaction().execute(work);
  }
}

export interface Slice {
  limit: number;
  offset: number;
}

/** The rows after an id. Unlike an offset, it stays fast and exact while rows come and go. */
export interface Cursor {
  after: number;
  limit: number;
}

export const toDate = (text: string | null): Date | null => (text === null ? null : new Date(text));

/** How much of one chosen currency a unit of each other is worth. */
export type Factors = ReadonlyMap<string, number>;

/** An amount in the factors' currency. It is NULL where there is no rate. */
export function converted(amount: string, currency: string, factors: Factors): RawBuilder<number | null> {
  const cases = [...factors].map(([code, factor]) => sql`WHEN ${code} THEN ${factor}`);
  return sql`${sql.ref(amount)} * CASE ${sql.ref(currency)} ${sql.join(cases, sql` `)} END`;
}

/** SQLite limits the number of values in one statement. */
export function inBatches<Row>(rows: readonly Row[], size = 500): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, index) =>
    rows.slice(index * size, (index + 1) * size),
  );
}
