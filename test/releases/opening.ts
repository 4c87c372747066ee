import { readFileSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { startWorld } from '../support/world.js';
import { KEYS } from './contents.mjs';

export const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');

/** Today's Veola, started on the database of a release. */
export async function worldAtSchema(schema) {
  const world = await startWorld({ security: KEYS });
  await world.app.close();
  rmSync(world.app.config.server.db_path);
  new Sqlite(world.app.config.server.db_path).exec(read(`schema-${schema}.sql`)).close();
  await world.restart();
  return world;
}
