import type { BrowserPool, PlaywrightPlugin } from 'crawlee';
import type { Browser, BrowserContextOptions, BrowserType, CDPSession, LaunchOptions, Page } from 'playwright';
import { messageOf } from '../../model/errors.js';
import { SECOND } from '../../model/time.js';
import { loadBrowserPool } from '../crawlee.js';
import { CrawlError } from '../errors.js';
import type { DomainSettings } from '../settings.js';
import { findBrowser, noBrowserAdvice } from './find.js';
import { KeptPages } from './kept-pages.js';
import { launchSandboxed } from './sandbox.js';

type Pool = BrowserPool<{ browserPlugins: [PlaywrightPlugin] }>;

export type BrowserSettings = Pick<
  DomainSettings,
  'browser_path' | 'browser_url' | 'browser_idle_seconds' | 'browser_restart_pages'
>;

const LAUNCH: LaunchOptions = {
  headless: true,
  // Veola shuts down in its own order, so Playwright must not race it.
  handleSIGINT: false,
  handleSIGTERM: false,
  handleSIGHUP: false,
};

/** WebRTC and QUIC would otherwise go round the gateway and its guard. */
const ARGUMENTS = ['--force-webrtc-ip-handling-policy=disable_non_proxied_udp', '--disable-quic', '--disable-gpu'];
const NO_PICTURES = '--blink-settings=imagesEnabled=false';

/** One Chromium for all domains, with a context of its own for each page. It runs only while it is needed. */
export class SharedBrowser {
  private pool: Promise<Pool> | undefined;
  private readonly kept = new KeptPages();
  private readonly loads = new WeakMap<object, number>();
  private openPages = 0;
  private idleTimer: NodeJS.Timeout | undefined;
  private closing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly settings: BrowserSettings,
    private readonly loadsPictures: boolean,
  ) {}

  get isRunning(): boolean {
    return this.pool !== undefined;
  }

  /** The page may be one that the same `owner` has used, wiped since. With no owner it is new, and is closed afterwards. */
  async withPage<Result>(
    owner: object | null,
    options: BrowserContextOptions,
    use: (page: Page, devTools: CDPSession) => Promise<Result>,
  ): Promise<Result> {
    clearTimeout(this.idleTimer);
    this.openPages += 1;
    try {
      const page = (owner && this.kept.take(owner)) ?? (await this.newPage(options));
      try {
        const devTools = await page
          .context()
          .newCDPSession(page)
          .catch(() => {
            throw new CrawlError('browser', 'The browser stopped before it could load the page.');
          });
        const result = await use(page, devTools);
        const isRetired = await this.countLoad(page);
        await (owner && !isRetired ? this.kept.keep(owner, page, devTools) : page.close());
        return result;
      } catch (error) {
        await page.close();
        throw error;
      }
    } finally {
      this.openPages -= 1;
      if (this.openPages === 0) {
        this.idleTimer = setTimeout(() => void this.close(), this.settings.browser_idle_seconds * SECOND).unref();
      }
    }
  }

  async close(): Promise<void> {
    clearTimeout(this.idleTimer);
    const { pool } = this;
    this.pool = undefined;
    const emptied = this.kept.closeAll();
    this.closing = Promise.allSettled([this.closing, emptied.then(async () => (await pool)?.destroy())]);
    await this.closing;
  }

  /** The pool counts only the pages that it opens. Gives whether this page's browser is to be replaced. */
  private async countLoad(page: Page): Promise<boolean> {
    const pool = await this.pool;
    const controller = pool?.getBrowserControllerByPage(page);
    if (!pool || !controller) return true;
    const loads = (this.loads.get(controller) ?? 0) + 1;
    this.loads.set(controller, loads);
    if (loads < this.settings.browser_restart_pages && pool.activeBrowserControllers.has(controller)) return false;
    pool.retireBrowserController(controller);
    await this.kept.closeAll();
    return true;
  }

  private async newPage(pageOptions: BrowserContextOptions): Promise<Page> {
    this.pool ??= openPool(this.settings, this.loadsPictures ? ARGUMENTS : [...ARGUMENTS, NO_PICTURES]);
    try {
      return await (await this.pool).newPage({ pageOptions });
    } catch (error) {
      if (error instanceof CrawlError) {
        this.pool = undefined;
        throw error;
      }
      const cause = error instanceof Error && error.cause ? error.cause : error;
      throw new CrawlError(
        'browser',
        `The browser could not start: ${messageOf(cause).replace(/(wss?|https?):\/\/\S+/g, 'its address')}`,
      );
    }
  }
}

async function openPool(settings: BrowserSettings, args: string[]): Promise<Pool> {
  const executablePath = settings.browser_url ? undefined : await findBrowser(settings.browser_path);
  if (executablePath === null) {
    throw new CrawlError('no-browser', `This page needs a browser. ${noBrowserAdvice(settings.browser_path)}`);
  }
  const { chromium } = await import('playwright');
  const { BrowserPool, PlaywrightPlugin } = loadBrowserPool();
  const launch = (options: LaunchOptions): Promise<Browser> =>
    settings.browser_url
      ? chromium.connectOverCDP(settings.browser_url)
      : launchSandboxed((sandboxed) => chromium.launch(sandboxed), options);
  const library = { name: () => 'chromium', launch } as unknown as BrowserType;

  const pool: Pool = new BrowserPool({
    browserPlugins: [
      new PlaywrightPlugin(library, { useIncognitoPages: true, launchOptions: { ...LAUNCH, args, executablePath } }),
    ],
    useFingerprints: false,
    maxOpenPagesPerBrowser: 1000,
    operationTimeoutSecs: 60,
    retireBrowserAfterPageCount: settings.browser_restart_pages,
    retireInactiveBrowserAfterSecs: 24 * 3600,
    postLaunchHooks: [
      (_, controller) => {
        // The pool would go on handing out a browser that has crashed.
        controller.browser.once('disconnected', () => pool.retireBrowserController(controller));
      },
    ],
    prePageCreateHooks: [
      (_, controller, options) => {
        Object.assign(options ?? {}, { userAgent: userAgentOf(controller.browser) });
      },
    ],
  });
  return pool;
}

/** What this version of Chromium sends when it has a window. */
function userAgentOf(browser: Browser): string {
  const [major] = browser.version().split('.');
  const system = { darwin: 'Macintosh; Intel Mac OS X 10_15_7', win32: 'Windows NT 10.0; Win64; x64' }[
    String(process.platform)
  ];
  return `Mozilla/5.0 (${system ?? 'X11; Linux x86_64'}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${major}.0.0.0 Safari/537.36`;
}
