import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { tidyName } from '../accounts/accounts.js';
import { MINUTE } from '../model/time.js';
import { countOf } from '../text/count.js';
import { Refusal } from './request.js';

const WINDOW_SECONDS = 15 * 60;

/** Limits password guesses. It counts by address, so that a stranger cannot lock the owner out. */
export class LoginThrottle {
  private readonly byName = new RateLimiterMemory({ points: 5, duration: WINDOW_SECONDS });
  private readonly byAddress = new RateLimiterMemory({ points: 30, duration: WINDOW_SECONDS });

  /** Counts the guess before checking it, so that guesses sent at once are counted too. */
  async attempt<Result>(
    address: string,
    username: string,
    check: () => Promise<Result | null>,
  ): Promise<Result | null> {
    const key = `${address} ${tidyName(username).toLowerCase().slice(0, 64)}`;
    try {
      await this.byAddress.consume(address);
      await this.byName.consume(key);
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      throw new Refusal(
        429,
        `Too many wrong passwords. Try again in ${countOf(Math.ceil(refusal.msBeforeNext / MINUTE), 'minute')}.`,
      );
    }
    const result = await check();
    if (result) await Promise.all([this.byName.delete(key), this.byAddress.reward(address)]);
    return result;
  }
}
