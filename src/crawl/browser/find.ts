import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The configured browser, else one on the PATH, else Playwright's download. Null if there is none. */
export async function findBrowser(configured: string): Promise<string | null> {
  if (configured) return isProgram(configured) ? configured : null;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const installed = [...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))), ...USUAL_PLACES].find(
    isProgram,
  );
  if (installed) return installed;
  const downloaded = (await import('playwright')).chromium.executablePath();
  return isProgram(downloaded) ? downloaded : null;
}

export function noBrowserAdvice(configured: string): string {
  return configured
    ? `crawler.browser_path is "${configured}", which is not a program.`
    : 'No Chromium was found. Install it, run "npx playwright install chromium", or set crawler.browser_path.';
}
