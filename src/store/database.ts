import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  Kysely,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';
import { messageOf, VeolaError } from '../model/errors.js';
import { fileFault } from '../system/files.js';
import { migrate } from './migrate.js';
import type { Db, Tables } from './tables.js';

const BUSY_TIMEOUT_MS = 15_000;
const KEPT_STATEMENTS = 200;

/** A transaction that takes the write lock only when it first writes fails at once if another process wrote meanwhile. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('BEGIN IMMEDIATE'));
  }
}

/** Opens the file, making it if need be, and brings its schema up to date. */
export function openDatabase(path: string): Db {
  const database = reusingStatements(connect(path));
  const dialect = new SqliteDialect({ database });
  dialect.createDriver = () => new ImmediateDriver({ database });
  return new Kysely<Tables>({ dialect });
}

/** Kysely prepares each query anew, which costs more than running most of them. The least recently used is dropped. */
function reusingStatements(database: Sqlite.Database): SqliteDatabase {
  const kept = new Map<string, Sqlite.Statement>();
  return {
    close: () => void database.close(),
    prepare(sql) {
      const statement = kept.get(sql) ?? database.prepare(sql);
      kept.delete(sql);
      kept.set(sql, statement);
      if (kept.size > KEPT_STATEMENTS) kept.delete(kept.keys().next().value ?? '');
      return statement;
    },
  };
}

function connect(path: string): Sqlite.Database {
  try {
    mkdirSync(dirname(path), { recursive: true });
    closeSync(openSync(path, 'a', 0o600));
  } catch (error) {
    throw new VeolaError(`Cannot write the database ${path} (server.db_path): ${fileFault(error)}.`);
  }
  const database = new Sqlite(path, { timeout: BUSY_TIMEOUT_MS });
  try {
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = NORMAL');
    database.pragma('foreign_keys = ON');
    migrate(database, path);
    return database;
  } catch (error) {
    database.close();
    throw error instanceof VeolaError
      ? error
      : new VeolaError(`Cannot open the database ${path}: ${messageOf(error)}.`);
  }
}
