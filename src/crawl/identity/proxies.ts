import { HOUR, isAhead, MINUTE } from '../../model/time.js';

const FIRST_BENCH = 5 * MINUTE;
const LONGEST_BENCH = 2 * HOUR;

/** Hands out one domain's proxies in turn, and rests those that fail. */
export class ProxyRota {
  private readonly benched = new Map<string, { until: number; times: number }>();
  private turn = 0;

  constructor(private readonly proxies: readonly string[]) {}

  /** With every proxy benched it gives the one that is due back first. It never falls back to a direct connection. */
  next(now: number): string | null {
    const dueAt = (proxy: string): number => {
      const until = this.benched.get(proxy)?.until ?? 0;
      return isAhead(until, now, LONGEST_BENCH) ? until : now;
    };
    const inTurn = [...this.proxies.slice(this.turn), ...this.proxies.slice(0, this.turn)];
    const [proxy = null] = inTurn.sort((a, b) => dueAt(a) - dueAt(b));
    if (proxy) this.turn = (this.proxies.indexOf(proxy) + 1) % this.proxies.length;
    return proxy;
  }

  bench(proxy: string, now: number): void {
    const times = this.benched.get(proxy)?.times ?? 0;
    this.benched.set(proxy, { until: now + Math.min(FIRST_BENCH * 2 ** times, LONGEST_BENCH), times: times + 1 });
  }

  worked(proxy: string): void {
    this.benched.delete(proxy);
  }
}
