import type { CDPSession, Page } from 'playwright';

const MAX_KEPT = 4;
/** Playwright holds about 15 KB for each request that a page has made, until the page closes. */
const MAX_LOADS = 10;
const WIPE_MS = 2000;

/** Opening a context and a page costs Chromium several times what loading a page does, so a visitor's are used again. */
export class KeptPages {
  private kept: { owner: object; page: Page }[] = [];
  private readonly loads = new WeakMap<Page, number>();

  /** A page never passes from one visitor to another. */
  take(owner: object): Page | undefined {
    this.kept = this.kept.filter(({ page }) => !page.isClosed());
    const index = this.kept.findIndex((one) => one.owner === owner);
    return index < 0 ? undefined : this.kept.splice(index, 1)[0]?.page;
  }

  /** Closes the page if it has had its share of loads, or cannot be wiped in good time. */
  async keep(owner: object, page: Page, devTools: CDPSession): Promise<void> {
    const loads = (this.loads.get(page) ?? 0) + 1;
    if (loads === MAX_LOADS) return page.close();
    this.loads.set(page, loads);
    const isWiped = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, WIPE_MS, false);
      wipe(page, devTools)
        .then(
          () => resolve(true),
          () => resolve(false),
        )
        .finally(() => clearTimeout(timer));
    });
    if (!isWiped) return page.close();
    this.kept.push({ owner, page });
    if (this.kept.length > MAX_KEPT) await this.kept.shift()?.page.close();
  }

  async closeAll(): Promise<void> {
    await Promise.allSettled(this.kept.splice(0).map(({ page }) => page.close()));
  }
}

/** Stops the page's scripts, and drops all that could serve an old price to the next load. The session has the cookies. */
async function wipe(page: Page, devTools: CDPSession): Promise<void> {
  const { origin } = new URL(page.url());
  for (const event of ['request', 'response', 'popup']) page.removeAllListeners(event);
  await devTools.send('Runtime.evaluate', { expression: 'sessionStorage.clear()' });
  await page.goto('about:blank');
  await Promise.all([
    devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
    devTools.send('Network.clearBrowserCache'),
    page.context().clearCookies(),
  ]);
  await devTools.detach();
}
