import type { Origins } from '../crawl/origins.js';
import { messageOf } from '../model/errors.js';
import type { Logger } from '../model/logger.js';
import { type Rate, Rates } from '../model/rates.js';
import { type Clock, DAY, isRecent, MINUTE, SECOND } from '../model/time.js';
import type { DailyRates } from '../store/rates.js';
import type { Store } from '../store/store.js';

const RATES_URL = 'https://www.ecb.europa.eu/stats/eurofxref/eurofxref-daily.xml';

const RETRY_MS = 15 * MINUTE;

/** The European Central Bank's reference rates, fetched at most once a day and only when a conversion needs them. */
export class RateSource {
  private attempt: { at: number; done: Promise<void> } | undefined;

  constructor(
    private readonly store: Store,
    private readonly origins: Origins,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  /** From what is stored. It makes no request. */
  async stored(manual: readonly Rate[]): Promise<Rates> {
    return new Rates(manual, (await this.store.rates.latest())?.perEuro);
  }

  /** Refreshes the daily rates first if these currencies need them. When that fails, the last ones go on serving. */
  async covering(currencies: Iterable<string>, manual: readonly Rate[]): Promise<Rates> {
    const [first = '', ...others] = new Set(currencies);
    const byHand = new Rates(manual).factorsTo(first);
    if (others.every((currency) => byHand.has(currency))) return this.stored(manual);

    const now = this.clock().getTime();
    const latest = await this.store.rates.latest();
    if (!latest || !isRecent(latest.fetchedAt.getTime(), now, DAY)) {
      if (!this.attempt || !isRecent(this.attempt.at, now, RETRY_MS)) this.attempt = { at: now, done: this.refresh() };
      await this.attempt.done;
    }
    return this.stored(manual);
  }

  private async refresh(): Promise<void> {
    try {
      const response = await fetch(this.origins.target(new URL(RATES_URL)), {
        signal: AbortSignal.timeout(10 * SECOND),
      });
      const rates = response.ok ? readRates(await response.text()) : null;
      if (!rates) throw new Error(`HTTP ${response.status} with no rates`);
      await this.store.rates.replace({ ...rates, fetchedAt: this.clock() });
    } catch (error) {
      this.logger.warn({ error: messageOf(error) }, 'Exchange rates could not be fetched');
    }
  }
}

function readRates(xml: string): Omit<DailyRates, 'fetchedAt'> | null {
  const publishedOn = /time=["'](\d{4}-\d\d-\d\d)/.exec(xml)?.[1];
  const rates = [...xml.matchAll(/currency=["']([A-Z]{3})["']\s+rate=["']([\d.]+)["']/g)]
    .map(([, currency = '', rate]) => [currency, Number(rate)] as const)
    .filter(([, rate]) => rate > 0);
  return publishedOn && rates.length > 0 ? { publishedOn, perEuro: Object.fromEntries(rates) } : null;
}
