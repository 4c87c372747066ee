import { existsSync } from 'node:fs';
import { createApp } from '../../app.js';
import { messageOf } from '../../model/errors.js';
import { withSoundDatabase } from '../../store/backup.js';
import type { ConfigOption } from '../lifetime.js';
import { print, printable } from '../output.js';
import { serverConfig } from '../with-app.js';
import { checksOf } from './checks.js';

function report(status: 'ok' | 'off' | 'FAIL', name: string, detail: string): void {
  print(`${status.padEnd(5)} ${name}: ${printable(detail)}`);
}

/** Reports a failure with its cure, and gives undefined for it. */
async function attempt<Result>(
  name: string,
  fix: string,
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    report('FAIL', name, messageOf(error));
    print(`      Fix: ${fix}`);
    process.exitCode = 1;
    return undefined;
  }
}

export async function doctor(options: ConfigOption): Promise<void> {
  const config = await attempt('Config', 'config.toml.example shows every key.', () => serverConfig(options));
  if (!config) return;
  report('ok', 'Config', options.config ?? 'config.toml');

  const { db_path } = config.server;
  const app = await attempt(
    'Database',
    'Check server.db_path and the key, or run "veola restore" with a backup.',
    () => {
      if (existsSync(db_path)) withSoundDatabase(db_path);
      return createApp(config);
    },
  );
  if (!app) return;
  report('ok', 'Database', db_path);
  try {
    for (const { name, run, fix } of await checksOf(app)) {
      const found = await attempt(name, fix, run);
      if (found !== undefined) report(found === null ? 'off' : 'ok', name, found ?? 'not in use');
    }
  } finally {
    await app.close();
  }
}
