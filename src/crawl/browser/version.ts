import { chromium } from 'playwright';
import { SECOND } from '../../model/time.js';
import { launchSandboxed } from './sandbox.js';

const timeout = 30 * SECOND;

/** Starts or joins the browser, which shows that it works, and gives its version. */
export async function browserVersion(where: { path: string } | { url: string }): Promise<string> {
  const browser = await ('path' in where
    ? launchSandboxed((options) => chromium.launch(options), { executablePath: where.path, timeout })
    : chromium.connectOverCDP(where.url, { timeout }));
  const version = browser.version();
  await browser.close();
  return version;
}
