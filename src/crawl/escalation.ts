import { isSuccess, type Reading } from '../model/reading.js';
import { type Clock, DAY, HOUR, isAhead, isRecent } from '../model/time.js';
import { CrawlError } from './errors.js';
import { browserRefusalKey, type CrawlState, type Via } from './state.js';
import type { Attempt, Transport } from './transport.js';
import type { Answer } from './visit.js';

const BROWSER_MEMORY = 6 * HOUR;
const REFUSAL_MEMORY = 7 * DAY;

/** Goes from HTTP to the browser when a page needs that, and remembers how it went. */
export class Escalation {
  constructor(
    private readonly transport: Transport,
    private readonly state: CrawlState,
    private readonly clock: Clock,
  ) {}

  async needsBrowser(domain: string): Promise<boolean> {
    return isAhead((await this.state.read(domain)).browserUntil, this.clock().getTime(), BROWSER_MEMORY);
  }

  /** Sets the job's `via` to the way that the answer came. */
  async attempt(job: Attempt<Reading> & { domain: string; via: Via }): Promise<Answer> {
    const answer = await this.transport.attempt(job.via, job);
    const { outcome, block, isBare } = answer.reading;
    if (job.via === 'browser' || job.request.via) return answer;
    const isWorthATry = isBare === true && job.reader.mayWantBrowser && !(await this.wasRefused(job.domain));
    if (outcome !== 'needs-browser' && block !== 'check' && !isWorthATry) return answer;
    // As an error it slows the looks down. As a block it would pause the polls, which the browser may get through.
    if (job.caller.isLook && outcome === 'blocked')
      throw new CrawlError(
        'browser',
        `${job.domain} ${answer.reading.reason}. Only a poll tries the browser for that.`,
      );

    job.via = 'browser';
    const loaded = await this.transport.attempt('browser', job).catch((error) => {
      if (outcome !== 'blocked' || !(error instanceof CrawlError) || error.fault !== 'no-browser') throw error;
      job.via = 'http';
      return {
        ...answer,
        reading: { ...answer.reading, reason: `${answer.reading.reason}, and no browser is installed` },
      };
    });
    const now = this.clock().getTime();
    if (isSuccess(loaded.reading.outcome))
      await this.state.update(job.domain, (state) => ({ ...state, browserUntil: now + BROWSER_MEMORY }));
    else if (isWorthATry && job.via === 'browser' && loaded.reading.outcome === 'blocked')
      await this.state.remember?.(browserRefusalKey(job.domain), String(now));
    return loaded;
  }

  private async wasRefused(domain: string): Promise<boolean> {
    const at = Number(await this.state.recall?.(browserRefusalKey(domain)));
    return isRecent(at, this.clock().getTime(), REFUSAL_MEMORY);
  }
}
