import { setTimeout as sleep } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import { codeOf, messageOf, StoreError } from '../model/errors.js';
import { SECOND } from '../model/time.js';

export const LOCK_PATIENCE_MS = 15 * SECOND;
const LONGEST_PAUSE_MS = 100;
const KEPT_STATEMENTS = 200;

const FAULTS: [code: RegExp, cause: string][] = [
  [/^SQLITE_BUSY/, 'another program holds its lock'],
  [/^SQLITE_FULL/, 'the disk is full'],
  [/^SQLITE_(IOERR|CANTOPEN)/, 'the disk failed or is full'],
  [/^SQLITE_READONLY/, 'the disk or the file is read-only'],
];

function explained(error: unknown): unknown {
  const code = codeOf(error) ?? '';
  const cause = FAULTS.find(([sign]) => sign.test(code))?.[1];
  return cause ? new StoreError(`The database cannot be written: ${cause} (${code}: ${messageOf(error)}).`) : error;
}

/**
 * One SQLite connection, taken in turns. SQLite's own wait for a lock stops the whole process, so a
 * writer waits here instead, and gives up its turn meanwhile so that reads go on.
 */
export class PatientDriver implements Driver {
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly transactions = new Map<DatabaseConnection, () => void>();
  private lastTurn: Promise<void> = Promise.resolve();

  constructor(private readonly database: Sqlite.Database) {
    database.pragma('busy_timeout = 0');
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    const connection: DatabaseConnection = {
      executeQuery: async <Row>(query: CompiledQuery): Promise<QueryResult<Row>> => {
        if (this.transactions.has(connection)) return this.explaining(() => this.run<Row>(query));
        const [result, endTurn] = await this.inTurn(() => this.run<Row>(query));
        endTurn();
        return result;
      },
      streamQuery: () => {
        throw new Error('Rows are read in batches, not streamed.');
      },
    };
    return connection;
  }

  /** A transaction that took the write lock only when it first wrote would fail if another process wrote meanwhile. */
  async beginTransaction(connection: DatabaseConnection): Promise<void> {
    const [, endTurn] = await this.inTurn(() => this.prepared('BEGIN IMMEDIATE').run());
    this.transactions.set(connection, endTurn);
  }

  async commitTransaction(): Promise<void> {
    this.explaining(() => this.prepared('COMMIT').run());
  }

  /** SQLite rolls back by itself when the disk fails, and a second rollback would hide that cause. */
  async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    if (this.transactions.has(connection) && this.database.inTransaction) this.database.exec('ROLLBACK');
  }

  async releaseConnection(connection: DatabaseConnection): Promise<void> {
    this.transactions.get(connection)?.();
    this.transactions.delete(connection);
  }

  async destroy(): Promise<void> {
    await this.lastTurn;
    this.database.close();
  }

  /** Gives the result with the turn still held, and the way to end it. */
  private async inTurn<Result>(work: () => Result): Promise<[Result, () => void]> {
    const deadline = performance.now() + LOCK_PATIENCE_MS;
    for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const before = this.lastTurn;
      let endTurn = (): void => {};
      this.lastTurn = new Promise((resolve) => {
        endTurn = resolve;
      });
      await before;
      try {
        return [work(), endTurn];
      } catch (error) {
        endTurn();
        if (!codeOf(error)?.startsWith('SQLITE_BUSY') || performance.now() > deadline) throw explained(error);
      }
      await sleep(pause);
    }
  }

  private explaining<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explained(error);
    }
  }

  private run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const statement = this.prepared(sql);
    if (statement.reader) return { rows: statement.all(parameters) as Row[] };
    const { changes, lastInsertRowid } = statement.run(parameters);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  }

  /** Preparing a query costs more than running most of them. The least recently used is dropped. */
  private prepared(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.delete(sql);
    this.statements.set(sql, statement);
    if (this.statements.size > KEPT_STATEMENTS) this.statements.delete(this.statements.keys().next().value ?? '');
    return statement;
  }
}
