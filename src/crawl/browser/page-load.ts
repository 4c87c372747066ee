import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright';
import type { Reading } from '../../model/reading.js';
import type { BrowserOptions, CapturedResponse, PageResponse, Shortfall } from '../../model/request.js';
import { SECOND } from '../../model/time.js';
import { clickEach, loadMore } from './clicks.js';

const LOOK_EVERY_MS = 250;
/** How long a loaded page gets to turn into something readable, and a browser check to clear. */
const PATIENCE_MS = { unreadable: 3 * SECOND, check: 20 * SECOND };
const MAX_SCROLLS = 60;

/** Follows one page as it loads: its navigations, and the responses that its scripts fetch. */
export class PageLoad {
  status = 0;
  retryAfter: string | undefined;
  /** The last address that the page tried to load, whether or not it got there. */
  attemptedUrl: string;
  private readonly captures: Promise<CapturedResponse | null>[] = [];
  private readonly shortfalls: Shortfall[] = [];

  constructor(
    private readonly page: Page,
    url: string,
    private readonly options: BrowserOptions,
  ) {
    this.attemptedUrl = url;
    page.on('request', (request) => {
      if (request.isNavigationRequest() && request.frame() === page.mainFrame()) this.attemptedUrl = request.url();
    });
    page.on('response', (response) => {
      const request = response.request();
      if (request.isNavigationRequest() && request.frame() === page.mainFrame()) {
        this.status = response.status();
        this.retryAfter = response.headers()['retry-after'];
      } else if (options.capture && response.url().includes(options.capture) && request.method() !== 'OPTIONS') {
        const captured = response.text().then((body) => ({ url: response.url(), status: response.status(), body }));
        this.captures.push(captured.catch(() => null));
      }
    });
    page.on('popup', (popup) => void popup.close().catch(() => {}));
  }

  async click(deadline: number): Promise<void> {
    this.shortfalls.push(...(await clickEach(this.page, this.options.click ?? [], deadline)));
  }

  /** Reads the page again and again until it has settled on an answer, or time is up. */
  async settle<Result extends Reading>(
    read: (response: PageResponse) => Result | Promise<Result>,
    deadline: number,
  ): Promise<{ response: PageResponse; reading: Result }> {
    const { scroll, more } = this.options;
    const started = Date.now();
    let readySince: number | null = null;
    for (;;) {
      if (await this.isReady()) readySince ??= Date.now();
      const response = await this.snapshot(readySince !== null);
      const reading = await read(response);
      const hasData = response.captured?.some(({ status }) => status === 200) ?? false;
      const waited = {
        sinceStart: Date.now() - started,
        sinceReady: readySince === null ? null : Date.now() - readySince,
      };
      if (Date.now() < deadline && this.status < 500 && this.status !== 429 && !isFinal(reading, hasData, waited)) {
        await sleep(LOOK_EVERY_MS);
      } else if ((scroll || more) && reading.outcome === 'ok' && !hasData) {
        if (more) this.shortfalls.push(...(await loadMore(this.page, more, deadline)));
        if (scroll) await this.scroll(deadline);
        const filled = await this.snapshot(readySince !== null);
        return { response: filled, reading: await read(filled) };
      } else {
        return { response, reading };
      }
    }
  }

  private async isReady(): Promise<boolean> {
    const { waitFor } = this.options;
    const timeout = 2 * LOOK_EVERY_MS;
    const ready = waitFor
      ? this.page.locator(waitFor).first().waitFor({ state: 'attached', timeout })
      : this.page.waitForLoadState('load', { timeout });
    return ready.then(
      () => true,
      () => false,
    );
  }

  private async snapshot(isReady: boolean): Promise<PageResponse> {
    const { waitFor } = this.options;
    const shortfalls = [...this.shortfalls];
    if (waitFor && !isReady) shortfalls.push({ option: 'wait', message: `"${waitFor}" never appeared.` });
    for (let tries = 1; ; tries += 1) {
      try {
        const body = await this.page.content();
        const captured = (await Promise.all(this.captures)).filter((capture) => capture !== null);
        return {
          url: this.page.url(),
          status: this.status,
          body,
          captured,
          ...(shortfalls.length > 0 && { shortfalls }),
        };
      } catch (error) {
        // A browser check ends by navigating, and there is no content while it does.
        if (tries === 20 || !/navigat/i.test(String(error))) throw error;
        await sleep(LOOK_EVERY_MS);
      }
    }
  }

  /** A screen at a time, because lazy lists fill in only what comes into view. */
  private async scroll(deadline: number): Promise<void> {
    for (let step = 0, atEnd = 0; step < MAX_SCROLLS && atEnd < 4 && Date.now() < deadline; step += 1) {
      const hasMoved = await this.page.evaluate(() => {
        const before = window.scrollY;
        window.scrollBy({ top: window.innerHeight, behavior: 'instant' });
        return window.scrollY !== before;
      });
      atEnd = hasMoved ? 0 : atEnd + 1;
      await sleep(hasMoved ? 100 : 200);
    }
  }
}

function isFinal(
  reading: Reading,
  hasData: boolean,
  waited: { sinceStart: number; sinceReady: number | null },
): boolean {
  switch (reading.outcome) {
    case 'needs-browser':
      return false;
    case 'blocked':
      return reading.block !== 'check' || waited.sinceStart > PATIENCE_MS.check;
    case 'unreadable':
      return (waited.sinceReady ?? 0) > PATIENCE_MS.unreadable;
    case 'ok':
      return hasData || waited.sinceReady !== null;
    case 'empty':
      // Rows may be still to come.
      return (
        !reading.isGuess || (waited.sinceReady ?? waited.sinceStart - PATIENCE_MS.unreadable) > PATIENCE_MS.unreadable
      );
    default:
      return true;
  }
}
