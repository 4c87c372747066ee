import { after, type Clock } from '../../model/time.js';
import { formatMoment } from '../../text/wall-clock.js';
import { CrawlError } from '../errors.js';
import type { DomainSettings } from '../settings.js';
import type { CrawlState } from '../state.js';
import {
  afterBlock,
  afterFailure,
  type Breaker,
  breakerState,
  CLOSED,
  PROBE_PATIENCE,
  refusedUntil,
} from './breaker.js';

/** One fetch's dealings with its domain's breaker. */
export class Circuit {
  isProbe = false;
  private renewal: NodeJS.Timeout | undefined;

  constructor(
    private readonly domain: string,
    private readonly settings: DomainSettings,
    private readonly state: CrawlState,
    private readonly clock: Clock,
    private readonly timeZone: () => string,
  ) {}

  /** Throws while the domain is paused. After the pause it lets one fetch through as the probe. */
  async enter(): Promise<void> {
    if (this.isProbe) return;
    const now = this.clock();
    let { breaker } = await this.state.read(this.domain);
    if (breakerState(breaker, now.getTime()) === 'half-open') {
      const isFree = (current: Breaker): boolean =>
        current.openUntil !== null && refusedUntil(current, now.getTime()) === null;
      breaker = await this.change((current) =>
        isFree(current) ? { ...current, probeUntil: after(now, PROBE_PATIENCE).getTime() } : current,
      );
      this.isProbe = isFree(breaker);
      if (this.isProbe) this.renewal = setInterval(() => this.renew().catch(() => {}), PROBE_PATIENCE / 4).unref();
    }
    const pause = this.pauseOf(breaker);
    if (pause) throw pause;
  }

  async succeeded(): Promise<void> {
    const { breaker } = await this.state.read(this.domain);
    // A request that was already out when a block came does not undo the block.
    const isOverruled = breaker.openUntil !== null && !this.isProbe;
    if (!isOverruled && (breaker.failures > 0 || this.isProbe)) await this.change(() => CLOSED);
  }

  /** These two give the pause that follows, if one does. */
  failed(reason: string): Promise<CrawlError | null> {
    return this.worsen((breaker, now) => afterFailure(breaker, reason, now, this.settings));
  }

  blocked(reason: string, requestedMs: number): Promise<CrawlError | null> {
    return this.worsen((breaker, now) => afterBlock(breaker, reason, now, this.settings, requestedMs));
  }

  /** The fetch ended with no word on the site's health, so another may probe. */
  async abandoned(): Promise<void> {
    if (this.isProbe) await this.change((breaker) => ({ ...breaker, probeUntil: null }));
  }

  /** The fetch is over, however it went. */
  leave(): void {
    clearInterval(this.renewal);
  }

  private renew(): Promise<Breaker> {
    const probeUntil = after(this.clock(), PROBE_PATIENCE).getTime();
    return this.change((breaker) => (breaker.probeUntil === null ? breaker : { ...breaker, probeUntil }));
  }

  private async worsen(next: (breaker: Breaker, now: number) => Breaker): Promise<CrawlError | null> {
    const now = this.clock().getTime();
    return this.pauseOf(next(await this.change((breaker) => next(breaker, now)), now));
  }

  private async change(next: (breaker: Breaker) => Breaker): Promise<Breaker> {
    return (await this.state.update(this.domain, (state) => ({ ...state, breaker: next(state.breaker) }))).breaker;
  }

  private pauseOf(breaker: Breaker): CrawlError | null {
    const now = this.clock();
    const until = refusedUntil(breaker, now.getTime());
    if (until === null) return null;
    const retryAt = new Date(until);
    return new CrawlError(
      'paused',
      `${breaker.reason} Paused until ${formatMoment(retryAt, now, this.timeZone())}.`,
      retryAt,
    );
  }
}
