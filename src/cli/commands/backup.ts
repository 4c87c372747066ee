import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, VeolaError } from '../../model/errors.js';
import { backUp, restore } from '../../store/backup.js';
import { Store } from '../../store/store.js';
import type { ConfigOption } from '../lifetime.js';
import { print, tell } from '../output.js';
import { serverConfig } from '../with-app.js';

export function backup(given: string | undefined, options: ConfigOption): void {
  const { db_path } = serverConfig(options).server;
  const place = given ?? dirname(db_path);
  const name = `veola-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}.db`;
  const target = statSync(place, { throwIfNoEntry: false })?.isDirectory() ? join(place, name) : place;
  backUp(db_path, target);
  print(target);
  tell('The backup cannot be read without security.encryption_key. Keep a copy of the config file too.');
}

export async function restoreBackup(file: string, options: ConfigOption): Promise<void> {
  const { server, security } = serverConfig(options);
  const check = async (copy: string): Promise<void> => {
    const store = await Store.open(copy, security.encryption_key).catch((error) => {
      throw new VeolaError(messageOf(error).replace(copy, file));
    });
    await store.close();
  };
  const aside = await restore(file, server.db_path, check, new Date());
  tell(`Restored ${file}.${aside ? ` The database that it replaced is now ${aside}.` : ''}`);
}
