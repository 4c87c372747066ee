import type { BrowserContextOptions, CDPSession, Page } from 'playwright';
import { messageOf } from '../../model/errors.js';
import type { Reading } from '../../model/reading.js';
import type { PageRequest } from '../../model/request.js';
import { SECOND } from '../../model/time.js';
import { CrawlError, connectionFailed, proxyFailed, timedOut, tooLarge, tooManyRedirects } from '../errors.js';
import { type Gateways, isGatewayFailure } from '../guard/gateways.js';
import type { Origins } from '../origins.js';
import type { Answer, PageReader, Visit } from '../visit.js';
import { PageLoad } from './page-load.js';
import { type BrowserSettings, SharedBrowser } from './pool.js';
import { steerRequests } from './requests.js';

/** Time to read and photograph a page after its loading time is up, before it counts as frozen. */
const GRACE_MS = 5 * SECOND;

export type PageHook = (page: Page) => Promise<void> | void;

/** Loads one page in Chromium, as the same visitor and under the same limits as an HTTP request. */
export class BrowserClient {
  private readonly browsers = new Map<string, SharedBrowser>();

  constructor(
    private readonly origins: Origins,
    private readonly gateways: Gateways,
  ) {}

  async load<Result extends Reading>(
    request: PageRequest,
    reader: PageReader<Result>,
    visit: Visit,
    onPage?: PageHook,
  ): Promise<Answer<Result>> {
    const { settings, guard, caller } = visit;
    await guard.check(this.origins.target(new URL(request.url)));
    const { viewport, locale } = request.browser ?? {};
    const options: BrowserContextOptions = {
      proxy: await this.proxyFor(visit),
      serviceWorkers: 'block',
      acceptDownloads: false,
      viewport: viewport ?? { width: 1366, height: 900 },
      ...(locale && { locale }),
    };
    // A hook can leave anything behind in a page, and a kept page has the usual size and language.
    const owner = onPage || viewport || locale ? null : visit.visitor;

    return visit.inTurn((sending) =>
      this.browserFor(request, settings).withPage(owner, options, async (page, devTools) => {
        const load = new PageLoad(page, request.url, request.browser ?? {});
        try {
          return await untilStopped(this.drive(page, devTools, load, request, reader, visit, sending, onPage), visit);
        } catch (error) {
          caller.signal.throwIfAborted();
          await guard.check(this.origins.target(new URL(load.attemptedUrl)));
          throw explain(error, visit);
        }
      }),
    );
  }

  async close(): Promise<void> {
    await Promise.all([...this.browsers.values()].map((browser) => browser.close()));
  }

  /**
   * Refusing each picture costs Chromium half as much as the rest of a page, and pictures can be switched off
   * only for a whole browser. One that has them on serves every page while it runs, so two seldom run at once.
   */
  private browserFor({ browser: { block = [] } = {} }: PageRequest, settings: BrowserSettings): SharedBrowser {
    const place = settings.browser_url || settings.browser_path;
    const loadsPictures =
      !block.includes('image') || settings.browser_url !== '' || this.browsers.get(`true ${place}`)?.isRunning === true;
    const key = `${loadsPictures} ${place}`;
    const browser = this.browsers.get(key) ?? new SharedBrowser(settings, loadsPictures);
    this.browsers.set(key, browser);
    return browser;
  }

  private async drive<Result extends Reading>(
    page: Page,
    devTools: CDPSession,
    load: PageLoad,
    request: PageRequest,
    reader: PageReader<Result>,
    visit: Visit,
    sending: () => void,
    onPage: PageHook | undefined,
  ): Promise<Answer<Result>> {
    const { domain, settings, guard, visitor } = visit;
    const { screenshot } = request.browser ?? {};
    await steerRequests(devTools, { request, origins: this.origins, guard: settings.browser_url ? guard : null });
    await page
      .context()
      .addCookies(visitor.session.getCookies(request.url).map((cookie) => ({ path: '/', ...cookie })));

    const timeout = settings.timeout_seconds * SECOND;
    const started = Date.now();
    sending();
    await page.goto(request.url, { waitUntil: 'domcontentloaded', timeout });
    const checkArrival = async (): Promise<void> => {
      await guard.check(this.origins.target(new URL(load.attemptedUrl)));
      if (isGatewayFailure(load.status)) throw new Error('net::ERR_TUNNEL_CONNECTION_FAILED');
    };
    await checkArrival();
    await onPage?.(page);
    await load.click(started + timeout);
    const answer = await load.settle((response) => {
      if (response.body.length > settings.max_body_mb * 1024 * 1024) throw tooLarge(domain, settings.max_body_mb);
      return reader.read(response);
    }, started + timeout);
    await checkArrival();

    visitor.session.setCookies(await page.context().cookies(request.url), request.url);
    return {
      ...answer,
      retryAfter: load.retryAfter,
      durationMs: Date.now() - started,
      screenshot: screenshot ? await page.screenshot({ fullPage: true }) : undefined,
    };
  }

  private async proxyFor({ settings, guard, visitor }: Visit): Promise<BrowserContextOptions['proxy']> {
    // Chromium sends loopback requests round any proxy unless told not to.
    if (!settings.browser_url)
      return { server: await this.gateways.urlFor(guard, visitor.proxy), bypass: '<-loopback>' };
    if (!visitor.proxy) return undefined;
    if (new URL(visitor.proxy).username === '') return { server: visitor.proxy };
    throw new CrawlError(
      'no-browser',
      'A remote browser (crawler.browser_url) cannot use a proxy that has a password.',
    );
  }
}

/** A page whose script never yields would otherwise hold its turn for ever. */
function untilStopped<Result>(work: Promise<Result>, { domain, settings, caller }: Visit): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(caller.signal.reason);
    const timer = setTimeout(
      () => reject(timedOut(domain, settings.timeout_seconds)),
      settings.timeout_seconds * SECOND + GRACE_MS,
    );
    caller.signal.addEventListener('abort', cancel);
    if (caller.signal.aborted) cancel();
    work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      caller.signal.removeEventListener('abort', cancel);
    });
  });
}

function explain(error: unknown, { domain, settings, visitor }: Visit): unknown {
  if (error instanceof CrawlError) return error;
  const message = messageOf(error);
  if (/Timeout \d+ms exceeded/.test(message)) return timedOut(domain, settings.timeout_seconds);
  if (/TOO_MANY_REDIRECTS/.test(message)) return tooManyRedirects(domain);
  if (/TUNNEL|PROXY/.test(message) && visitor.proxy) return proxyFailed(visitor.proxy, domain);
  if (/net::(?!ERR_ABORTED)/.test(message)) return connectionFailed(error, domain);
  const isBrowserFault = /closed|crash|ERR_ABORTED|Protocol error|Download is starting|context was destroyed/i.test(
    message,
  );
  return isBrowserFault ? new CrawlError('browser', `The browser stopped while it was loading ${domain}.`) : error;
}
