import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { messageOf, VeolaError } from '../model/errors.js';
import { fileFault } from '../system/files.js';
import { LOCK_PATIENCE_MS, PatientDriver } from './driver.js';
import { migrate } from './migrate.js';
import type { Db, Tables } from './tables.js';

/** Opens the file, making it if need be, and brings its schema up to date. */
export function openDatabase(path: string): Db {
  const database = connect(path);
  const dialect = new SqliteDialect({ database });
  dialect.createDriver = () => new PatientDriver(database);
  return new Kysely<Tables>({ dialect });
}

function connect(path: string): Sqlite.Database {
  try {
    mkdirSync(dirname(path), { recursive: true });
    closeSync(openSync(path, 'a', 0o600));
  } catch (error) {
    throw new VeolaError(`Cannot write the database ${path} (server.db_path): ${fileFault(error)}.`);
  }
  const database = new Sqlite(path, { timeout: LOCK_PATIENCE_MS });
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
