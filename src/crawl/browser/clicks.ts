import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright';
import type { Shortfall } from '../../model/request.js';
import { SECOND } from '../../model/time.js';

const APPEAR_MS = 5 * SECOND;
/** A button that is being replaced is gone for a moment. */
const REAPPEAR_MS = SECOND;
/** Each click is a request to the site, which the pacer does not see. */
const BETWEEN_CLICKS_MS = 500;
const MAX_CLICKS = 50;

const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  );

/** To Playwright, a timeout of 0 means none. */
const until = (deadline: number, most: number): { timeout: number } => ({
  timeout: Math.max(1, Math.min(most, deadline - Date.now())),
});

const firstVisible = (page: Page, selector: string) => page.locator(selector).filter({ visible: true }).first();

export async function clickEach(page: Page, selectors: readonly string[], deadline: number): Promise<Shortfall[]> {
  const shortfalls: Shortfall[] = [];
  for (const selector of selectors) {
    if (!(await succeeds(firstVisible(page, selector).click(until(deadline, APPEAR_MS)))))
      shortfalls.push({ option: 'click', message: `"${selector}" could not be clicked.` });
  }
  return shortfalls;
}

/** Clicks "load more" until it is gone or switched off. */
export async function loadMore(page: Page, selector: string, deadline: number): Promise<Shortfall[]> {
  const button = firstVisible(page, selector);
  const cutShort = (why: string): Shortfall[] => [
    { option: 'more', message: `The list may go on: "${selector}" ${why}.` },
  ];
  for (let clicks = 0; ; clicks += 1) {
    if (!(await succeeds(button.waitFor({ timeout: REAPPEAR_MS })))) return [];
    const canClick = await succeeds(button.click({ trial: true, ...until(deadline, APPEAR_MS) }));
    if (!canClick && (await button.isDisabled({ timeout: REAPPEAR_MS }).catch(() => true))) return [];
    if (clicks === MAX_CLICKS || Date.now() >= deadline) return cutShort(`was still there after ${clicks} clicks`);
    const before = await textLength(page);
    if (!(await succeeds(button.click(until(deadline, APPEAR_MS))))) return cutShort('could not be clicked');
    if (!(await grows(page, before, Math.min(deadline, Date.now() + APPEAR_MS))))
      return (await button.isVisible()) && (await button.isEnabled()) ? cutShort('added nothing') : [];
  }
}

/** "Loading..." makes the text grow too, and is not yet the rows. */
const SPINNER_LETTERS = 20;

const textLength = (page: Page): Promise<number> =>
  page.evaluate(() => document.body.textContent?.length ?? 0).catch(() => 0);

async function grows(page: Page, before: number, deadline: number): Promise<boolean> {
  do await sleep(BETWEEN_CLICKS_MS);
  while ((await textLength(page)) <= before + SPINNER_LETTERS && Date.now() < deadline);
  return (await textLength(page)) > before;
}
