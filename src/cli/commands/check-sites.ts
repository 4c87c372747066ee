import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { secretsOf } from '../../config/secrets.js';
import { codeOf, messageOf, UsageError } from '../../model/errors.js';
import { checkSites } from '../../sources/site-check.js';
import { siteReport } from '../../sources/site-report.js';
import type { ConfigOption } from '../lifetime.js';
import { print, printable, tell } from '../output.js';
import { withApp } from '../with-app.js';

const STATES = { works: 'ok', skipped: 'off', fails: 'FAIL' };

export function checkMySites(names: string[], options: ConfigOption & { report?: string }): Promise<void> {
  return withApp(options, async ({ config, sources, recipes, settings, clock }) => {
    const known = await recipes.sites();
    const sites = names.length > 0 ? [...new Set(names)].map((name) => known.toSearch(name)) : known.searchable;
    const checks = await checkSites(sources, sites, config.ebay_api.client_id !== '');
    for (const { state, label, verdict, advice } of checks) {
      print(`${STATES[state].padEnd(5)} ${printable(`${label}: ${verdict}`)}`);
      if (advice) print(`      ${advice}`);
    }
    const failed = checks.filter(({ state }) => state === 'fails');
    if (failed.length === 0) return;
    process.exitCode = 1;
    if (options.report === undefined) return tell('"--report FOLDER" saves a report of each failure.');
    const secrets = secretsOf(config, await settings.values());
    for (const check of failed) await save(options.report, await siteReport(check, secrets, clock()));
  });
}

async function save(folder: string, { name, text }: { name: string; text: string }): Promise<void> {
  const path = join(folder, name);
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(path, text);
  } catch (error) {
    throw new UsageError(`${path} could not be written (${codeOf(error) ?? messageOf(error)}).`);
  }
  tell(`Saved ${path}.`);
}
