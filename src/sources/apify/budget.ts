import type { Config } from '../../config/schema.js';
import { VeolaError } from '../../model/errors.js';
import { formatMoney } from '../../model/money.js';
import type { Clock } from '../../model/time.js';
import type { Quota } from '../quota.js';

/** Spending is counted in whole millionths of a dollar. */
const UNITS = 1_000_000;
/** With money for fewer rows than this, a search is not worth starting. */
const FEWEST_ROWS = 10;

export class OverBudget extends VeolaError {
  override name = 'OverBudget';
}

export interface Allowance {
  rows: number;
  /** The most that the run may cost, by what the budgets have left. */
  usd: number;
}

interface BudgetPeriod {
  name: string;
  stamp: string;
  limit: number;
  problem: string;
}

/** Keeps Apify's bill within a daily and a monthly sum. Days and months are UTC's. */
export class Budget {
  private readonly running = new Set<Promise<unknown>>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly config: Config['apify'],
    private readonly quota: Quota,
    private readonly clock: Clock,
  ) {}

  /**
   * Books the most that a run can cost before it starts, so that neither a crash nor another process can spend it
   * twice. `run` calls `charge` once it knows the real cost, and the rest is then given back.
   */
  async spend<Result>(
    rows: number,
    usdPerRow: number,
    run: (allowance: Allowance, charge: (usd: number) => void) => Promise<Result>,
  ): Promise<Result> {
    if (usdPerRow === 0) return run({ rows, usd: Number.POSITIVE_INFINITY }, () => {});
    const started = this.turn.then(async () => {
      const { periods, booked, ...allowance } = await this.book(rows, Math.ceil(usdPerRow * UNITS));
      let cost = booked;
      const done = run(allowance, (usd) => {
        cost = Math.round(usd * UNITS);
      }).finally(async () => {
        await this.add(
          periods.filter(({ stamp }) => this.clock().toISOString().startsWith(stamp)),
          cost - booked,
        );
        this.running.delete(done);
      });
      this.running.add(done);
      return { done };
    });
    this.turn = started.catch(() => {});
    return (await started).done;
  }

  private async book(wanted: number, perRow: number): Promise<Allowance & { periods: BudgetPeriod[]; booked: number }> {
    const periods = this.periods();
    const lefts = await this.add(periods, wanted * perRow);
    const left = Math.min(...lefts) + wanted * perRow;
    const rows = Math.max(0, Math.min(wanted, Math.floor(left / perRow)));
    // The runs that are going mostly cost less than was booked for them.
    const mayImprove = rows < wanted && this.running.size > 0;
    const granted = mayImprove || rows < Math.min(wanted, FEWEST_ROWS) ? 0 : rows;
    if (granted < wanted) await this.add(periods, (granted - wanted) * perRow);
    if (granted > 0) return { rows, usd: left / UNITS, periods, booked: rows * perRow };
    if (!mayImprove) {
      const isSpent = (index: number): boolean => (lefts[index] ?? 0) + Math.max(wanted - FEWEST_ROWS, 0) * perRow < 0;
      throw new OverBudget(periods.find((_, index) => isSpent(index))?.problem);
    }
    await Promise.race([...this.running].map((run) => run.catch(() => {})));
    return this.book(wanted, perRow);
  }

  /** Gives what each budget has left. */
  private add(periods: readonly BudgetPeriod[], units: number): Promise<number[]> {
    return Promise.all(
      periods.map(async ({ name, stamp, limit }) => limit - (await this.quota.add(name, stamp, units))),
    );
  }

  private periods(): BudgetPeriod[] {
    const now = this.clock().toISOString();
    const period = (kind: 'daily' | 'monthly', stamp: string, until: string): BudgetPeriod => {
      const amount = this.config[`${kind}_budget_usd`];
      return {
        name: `apify-${kind}`,
        stamp,
        limit: Math.round(amount * UNITS),
        problem: `The ${kind} budget of ${formatMoney({ amount, currency: 'USD' })} for Apify is spent, so it is not asked until ${until} (apify.${kind}_budget_usd).`,
      };
    };
    return [period('monthly', now.slice(0, 7), 'next month'), period('daily', now.slice(0, 10), 'midnight UTC')];
  }
}
