import { asVariation } from '../../../extractors/ebay/urls.js';
import { BUILT_IN, Sites } from '../../../extractors/registry.js';
import { isWhole } from '../../../extractors/whole.js';
import type { Config } from '../../config/schema.js';
import { isJsonObject } from '../../extract/json.js';
import { toListings } from '../../extract/listings.js';
import type { Finding } from '../../model/finding.js';
import type { Lookup } from '../../model/lookup.js';
import type { Clock } from '../../model/time.js';
import type { Quota } from '../quota.js';
import { type FindOptions, failure, RUN_NOTES, type Source, success } from '../source.js';
import { Budget, OverBudget } from './budget.js';
import { isVeolaActor } from './mappings.js';
import { type ActorOrder, orderFor } from './order.js';
import { draftFrom, offersIn } from './rows.js';
import { ApifyError, type RunResult, runActor } from './run-actor.js';

const ENDINGS: Record<string, string> = {
  FAILED: 'failed',
  'TIMED-OUT': 'did not finish within five minutes',
  ABORTED: 'was aborted',
};

const BLOCK_WORDS = /block|captcha|challenge|denied|refused|sign-in|browser check|paused until/i;

export class ApifySource implements Source {
  readonly name = 'apify';
  private readonly budget: Budget;

  constructor(
    readonly config: Config['apify'],
    private readonly token: () => Promise<string>,
    quota: Quota,
    private readonly clock: Clock,
  ) {
    this.budget = new Budget(config, quota, clock);
  }

  /** Any other lookup that it cannot make is an error, which names the cause. */
  supports(lookup: Lookup): boolean {
    return !lookup.maxPrice || this.mostUsd(lookup) !== null;
  }

  /** What the lookup costs if it gets all the rows that it asks for. Null if it cannot be made. */
  mostUsd(lookup: Lookup): number | null {
    try {
      const { rows, usdPerRow } = orderFor(lookup, this.config);
      return rows * usdPerRow;
    } catch (error) {
      if (error instanceof ApifyError) return null;
      throw error;
    }
  }

  async find(lookup: Lookup, { signal }: FindOptions = {}): Promise<Finding> {
    const token = await this.token();
    try {
      if (!token) throw new ApifyError('Apify needs an API key. Set it in Settings or in apify.api_key.');
      const order = orderFor(lookup, this.config);
      return await this.budget.spend(order.rows, order.usdPerRow, async ({ rows, usd }, charge) => {
        const account = {
          baseUrl: this.config.base_url,
          token,
          maxChargeUsd: Math.min(this.config.max_charge_usd, usd),
        };
        const limits = { maxRows: rows, usdPerRow: order.usdPerRow, charge, clock: this.clock, signal };
        const run = await runActor(account, order.actor, order.inputFor(rows), limits);
        const statusMessage = run.statusMessage.replaceAll(token, '[token]');
        return findingOf({ ...run, statusMessage }, { ...order, rows }, lookup);
      });
    } catch (error) {
      if (error instanceof OverBudget) return failure('apify', 'over-budget', error.message);
      if (error instanceof ApifyError) return failure('apify', 'error', error.message);
      throw error;
    }
  }
}

function findingOf(run: RunResult, { actor, mapping, rows: asked }: ActorOrder, lookup: Lookup): Finding {
  const rows = offersIn(run.rows, mapping);
  if (rows.length === 0) return withNoRows(run, actor, lookup);

  const drafts = rows.map((row) => draftFrom(row, mapping, lookup));
  const url = lookup.url ? new URL(lookup.url) : null;
  const listings = toListings(url ? drafts.map((draft) => asVariation(draft, url)) : drafts);
  const isMapped = isVeolaActor(actor)
    ? listings.length > 0
    : isWhole(listings, new Set(drafts.map((draft) => draft.id ?? draft)).size);
  if (!isMapped) {
    const seen = [...new Set(rows.flatMap((row) => (isJsonObject(row) ? Object.keys(row) : [])))]
      .slice(0, 40)
      .join(', ');
    return failure(
      'apify',
      'unreadable',
      `The rows of ${actor} do not map to listings with a title, address, price and currency. Their fields are: ${seen || 'none'}. Correct [apify.mappings."${actor}"].`,
    );
  }
  const isPartial = run.statusMessage.includes(RUN_NOTES.partial);
  const hasMore = run.rows.length >= asked && !(url && asked === 1);
  const cut = asked < lookup.maxResults ? 'newest' : 'capped';
  return {
    ...success('apify', listings, isPartial ? 'partial' : hasMore ? cut : 'whole'),
    isDegraded: run.statusMessage.includes(RUN_NOTES.degraded),
    problem: isPartial ? run.statusMessage : null,
  };
}

/** Some actors succeed with nothing when they were blocked, and say so only in their status message. */
function withNoRows({ status, statusMessage }: RunResult, actor: string, lookup: Lookup): Finding {
  const said = statusMessage ? `: ${statusMessage}` : '.';
  const isBlocked = BLOCK_WORDS.test(statusMessage);
  if (status !== 'SUCCEEDED')
    return failure(
      'apify',
      isBlocked ? 'blocked' : 'error',
      `The Apify run of ${actor} ${ENDINGS[status] ?? `ended as ${status}`}${said}`,
    );
  if (isBlocked) return failure('apify', 'blocked', `The Apify run of ${actor} found nothing${said}`);
  if (statusMessage.includes(RUN_NOTES.gone)) return { ...success('apify', []), outcome: 'gone' };
  const isOneListing =
    lookup.url !== undefined && new Sites(BUILT_IN).find(lookup.site)?.listingId(new URL(lookup.url));
  return isOneListing
    ? failure('apify', 'unreadable', `The Apify run of ${actor} gave no row for this listing${said}`)
    : success('apify', []);
}
