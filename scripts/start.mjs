import { parseArgs } from 'node:util';
import { build, importBuilt, install, installBrowser } from './setup.mjs';

async function needsBrowser() {
  const { values, positionals } = parseArgs({ strict: false, options: { config: { type: 'string' } } });
  try {
    const { crawler } = (await importBuilt('src/config/load.js')).loadConfig(values.config);
    return positionals[0] === 'serve' && !crawler.browser_path && !crawler.browser_url;
  } catch {
    // The command itself says what is wrong with the config.
    return false;
  }
}

install();
build();
if (await needsBrowser()) await installBrowser();
// In this process, so that signals reach it.
await importBuilt('src/cli/main.js');
