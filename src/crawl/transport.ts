import type { Reading } from '../model/reading.js';
import { type Caution, onwardRequest, type PageRequest } from '../model/request.js';
import { type Clock, SECOND } from '../model/time.js';
import { BrowserClient, type PageHook } from './browser/client.js';
import { domainOf } from './domain.js';
import { CrawlError, tooManyRedirects } from './errors.js';
import { AddressGuard } from './guard/address-guard.js';
import { Gateways } from './guard/gateways.js';
import { HttpClient, type HttpResponse } from './http/client.js';
import { validatorOf } from './http/conditional.js';
import type { Fetcher } from './http/fetcher.js';
import { refreshTarget } from './http/refresh.js';
import { Visitors } from './identity/visitors.js';
import type { Caller, Pacer } from './manners/pacer.js';
import { Robots } from './manners/robots.js';
import { Origins } from './origins.js';
import { type CrawlerSettings, type DomainSettings, settingsFor } from './settings.js';
import type { CrawlState, Via } from './state.js';
import type { Answer, PageReader, Visit } from './visit.js';

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface Attempt<Result extends Reading> {
  request: PageRequest;
  reader: PageReader<Result>;
  caller: Caller;
  onPage?: PageHook;
}

/** Makes one attempt at a page, over HTTP or in the browser, keeping to robots.txt, the pace and the guard. */
export class Transport {
  private readonly origins: Origins;
  private readonly gateways = new Gateways();
  private readonly http: HttpClient;
  private readonly browser: BrowserClient;
  private readonly visitors: Visitors;
  private readonly robots: Robots;

  constructor(
    private readonly settings: CrawlerSettings,
    private readonly state: CrawlState,
    private readonly pacer: Pacer,
    clock: Clock,
    fetcher?: Fetcher,
  ) {
    this.origins = new Origins(settings.origins);
    this.http = new HttpClient(this.origins, this.gateways, fetcher);
    this.browser = new BrowserClient(this.origins, this.gateways);
    this.visitors = new Visitors(clock);
    this.robots = new Robots(clock, state);
  }

  async ignoresRobots(url: URL): Promise<boolean> {
    return settingsFor(url, this.settings).robots === 'ignore' || (await this.state.read(domainOf(url))).ignoresRobots;
  }

  async attempt<Result extends Reading>(via: Via, attempt: Attempt<Result>): Promise<Answer<Result | Reading>> {
    const { request, reader, caller, onPage } = attempt;
    const url = new URL(request.url);
    const visit = await this.visitTo(url, caller, reader.caution);
    try {
      await this.checkRobots(url, caller, reader.caution);
      await this.warmUp(via, attempt, visit);
      const answer =
        via === 'http' ? await this.overHttp(attempt) : await this.browser.load(request, reader, visit, onPage);
      const { outcome, block } = answer.reading;
      const isTurnedAway = outcome === 'blocked' && (block === 'refusal' || (block === 'check' && via === 'browser'));
      // Changing identity to get round a rate limit would be the opposite of backing off.
      if (isTurnedAway && answer.response.status !== 429) visit.visitor.failed();
      else visit.visitor.worked();
      return answer;
    } catch (error) {
      const mayBeTheProxy = error instanceof CrawlError && ['proxy', 'timeout', 'network'].includes(error.fault);
      if (visit.visitor.proxy && mayBeTheProxy) visit.visitor.failed();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.gateways.close();
  }

  private async overHttp<Result extends Reading>({
    request,
    reader,
    caller,
  }: Attempt<Result>): Promise<Answer<Result | Reading>> {
    const { url, response, block } = await this.follow(request, caller, reader.caution, async (next) => {
      const blockAhead = reader.blockAt?.(next) ?? null;
      if (!blockAhead) await this.checkRobots(next, caller, reader.caution);
      return blockAhead;
    });
    const header = (name: string): string | undefined => [response.headers[name]].flat()[0];
    const page = { url: url.href, status: response.status, body: response.body, contentType: header('content-type') };
    const validator = validatorOf(request, header);
    return {
      response: validator ? { ...page, validator } : page,
      reading: block ?? (await reader.read(page)),
      retryAfter: header('retry-after'),
      durationMs: response.durationMs,
    };
  }

  /** Each hop is a request of its own, with its domain's pace, cookies, proxy and guard. */
  private async follow(
    first: PageRequest,
    caller: Caller,
    caution: Caution | undefined,
    beforeHop: (url: URL) => Promise<Reading | null> = async () => null,
  ): Promise<{ url: URL; response: HttpResponse; block: Reading | null }> {
    let request = first;
    for (let hops = 0; ; hops += 1) {
      const url = new URL(request.url);
      const visit = await this.visitTo(url, caller, caution);
      const response = await this.http.send(request, visit);
      const { location } = response.headers;
      const isRedirect = REDIRECTS.has(response.status) && typeof location === 'string';
      const target = isRedirect ? asUtf8(location) : refreshTarget(url, response);
      const next = target !== null && this.origins.redirect(url, target);
      if (!next) return { url, response, block: null };
      if (hops >= visit.settings.max_redirects) throw tooManyRedirects(domainOf(new URL(first.url)));
      if (!/^https?:$/.test(next.protocol)) await visit.guard.check(next);
      // As in a browser, the fragment is kept. It can name a product's variant.
      next.hash ||= url.hash;
      const block = await beforeHop(next);
      if (block) return { url, response, block };
      const isRepeated = next.origin === url.origin && (response.status >= 307 || request.method !== 'POST');
      request = isRepeated ? { ...request, url: next.href } : onwardRequest(request, next.href);
    }
  }

  private async checkRobots(url: URL, caller: Caller, caution: Caution | undefined): Promise<void> {
    if (await this.ignoresRobots(url)) return;
    await this.robots.check(url, domainOf(url), caller, async (file, shared) => {
      return (await this.follow({ url: file.href }, shared, caution)).response;
    });
  }

  /** Loads the configured page once for each new session, for the cookies that it sets. */
  private async warmUp(via: Via, { caller, reader }: Attempt<Reading>, visit: Visit): Promise<void> {
    const url = visit.settings.warm_up_url;
    if (!url) return;
    const anyPage: PageReader = { name: 'warm-up', read: () => ({ outcome: 'ok', listings: [] }) };
    visit.visitor.warmUp ??= this.checkRobots(new URL(url), caller, reader.caution)
      .then(
        (): Promise<unknown> =>
          via === 'http' ? this.follow({ url }, caller, reader.caution) : this.browser.load({ url }, anyPage, visit),
      )
      // Whatever is wrong, the request that follows reports it.
      .catch(() => {});
    await visit.visitor.warmUp;
  }

  private async visitTo(url: URL, caller: Caller, caution: Caution | undefined): Promise<Visit> {
    const domain = domainOf(url);
    const settings = settingsFor(url, this.settings, caution);
    return {
      domain,
      settings,
      caller,
      guard: new AddressGuard([...settings.allow_private_hosts, ...this.origins.mirrorHosts]),
      visitor: await this.visitors.visitorFor(domain, url, settings),
      inTurn: (request) =>
        this.pacer.run(
          domain,
          { gapMs: this.gapMs(url, settings), maxConcurrency: settings.max_concurrency },
          caller,
          request,
        ),
    };
  }

  private gapMs(url: URL, settings: DomainSettings): number {
    return Math.max(SECOND / settings.requests_per_second, this.robots.crawlDelayMs(url));
  }
}

/** Node reads header bytes as Latin-1, but servers put UTF-8 in Location. */
const asUtf8 = (header: string): string => Buffer.from(header, 'latin1').toString();
