import type Sqlite from 'better-sqlite3';
import { VeolaError } from '../model/errors.js';
import { copyDatabase } from './backup.js';
import { initial } from './migrations/001-initial.js';
import { verdicts } from './migrations/002-verdicts.js';
import { links } from './migrations/003-links.js';
import { resilience } from './migrations/004-resilience.js';
import { crawlNotes } from './migrations/005-crawl-notes.js';
import { lists } from './migrations/006-lists.js';
import { purchases } from './migrations/007-purchases.js';
import { descriptions } from './migrations/008-descriptions.js';
import { looks } from './migrations/009-looks.js';

/** The schema version is the number of these that have run. A released one is never edited. */
export const MIGRATIONS: readonly string[] = [
  initial,
  verdicts,
  links,
  resilience,
  crawlNotes,
  lists,
  purchases,
  descriptions,
  looks,
];

/** Kysely's migrator uses no transaction on SQLite, so a crash could leave half a migration. */
export function migrate(database: Sqlite.Database, path: string, migrations = MIGRATIONS): void {
  const version = (): number => database.pragma('user_version', { simple: true }) as number;
  if (version() > migrations.length) {
    throw new VeolaError(
      `The database ${path} is from a newer Veola (schema ${version()}; this one knows ${migrations.length}). Upgrade Veola or restore a backup.`,
    );
  }
  if (version() === migrations.length) return;
  if (version() > 0) copyDatabase(database, `${path}.schema-${version()}.bak`);
  database
    .transaction(() => {
      // Read again under the lock, since another process may have just migrated.
      for (const statements of migrations.slice(version())) database.exec(statements);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
