import { chmodSync, existsSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { codeOf, messageOf, VeolaError } from '../model/errors.js';

/** Writes one consistent moment of an open database. The file appears only when it is whole. */
export function copyDatabase(database: Sqlite.Database, target: string): void {
  const partial = `${target}.${process.pid}.partial`;
  try {
    database.prepare('VACUUM INTO ?').run(partial);
    chmodSync(partial, 0o600);
    renameSync(partial, target);
  } catch (error) {
    rmSync(partial, { force: true });
    throw new VeolaError(`Cannot write ${target}: ${messageOf(error)}.`);
  }
}

/** Opens a database as it is, with no migration, and refuses one that is damaged or not Veola's. */
export function withSoundDatabase(path: string, use: (database: Sqlite.Database) => void = () => {}): void {
  if (!existsSync(path)) throw new VeolaError(`There is no database at ${path}.`);
  let database: Sqlite.Database | undefined;
  try {
    database = new Sqlite(path, { fileMustExist: true });
    const verdict = database.pragma('quick_check(1)', { simple: true });
    if (verdict !== 'ok') throw new VeolaError(`${path} is damaged: ${messageOf(verdict)}.`);
    if (!database.prepare("SELECT 1 FROM sqlite_master WHERE name = 'price_history'").get())
      throw new VeolaError(`${path} is not a Veola database.`);
    use(database);
  } catch (error) {
    throw error instanceof VeolaError ? error : new VeolaError(`Cannot read ${path}: ${messageOf(error)}.`);
  } finally {
    database?.close();
  }
}

/** Safe while Veola is running. */
export function backUp(path: string, target: string): void {
  if (existsSync(target)) throw new VeolaError(`${target} exists already. Choose another name.`);
  withSoundDatabase(path, (database) => copyDatabase(database, target));
}

/**
 * Puts a backup in the database's place, once `check` has accepted a copy of it. Gives where the
 * database that was there has been moved to.
 */
export async function restore(
  backup: string,
  path: string,
  check: (copy: string) => Promise<void>,
  now: Date,
): Promise<string | null> {
  const copy = `${path}.restoring`;
  withSoundDatabase(backup, (database) => copyDatabase(database, copy));
  try {
    await check(copy);
    const aside = existsSync(path) ? `${path}.before-restore-${now.toISOString().replace(/\D/g, '')}` : null;
    if (aside) refuseIfOpen(path);
    // A log that stayed behind would be replayed into the restored file.
    for (const suffix of ['', '-wal', '-shm'].filter((ending) => existsSync(path + ending)))
      renameSync(path + suffix, (aside ?? `${path}.orphan`) + suffix);
    renameSync(copy, path);
    return aside;
  } finally {
    rmSync(copy, { force: true });
  }
}

function refuseIfOpen(path: string): void {
  const database = new Sqlite(path, { timeout: 0 });
  try {
    database.pragma('locking_mode = EXCLUSIVE');
    database.exec('BEGIN EXCLUSIVE; COMMIT');
  } catch (error) {
    // Any other fault means a damaged file, which is what a restore is for.
    if (codeOf(error) === 'SQLITE_BUSY') throw new VeolaError(`${path} is in use. Stop Veola, then restore.`);
  } finally {
    database.close();
  }
}
