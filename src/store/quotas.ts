import { sql } from 'kysely';
import { Repository } from './repository.js';

export class Quotas extends Repository {
  /** Adds to the period's count, which starts at 0 in a new period, and gives the sum. */
  async add(name: string, day: string, amount: number): Promise<number> {
    const { used } = await this.db
      .insertInto('quotas')
      .values({ name, day, used: Math.max(amount, 0) })
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet({ day, used: sql`max(iif(day = ${day}, used, 0) + ${amount}, 0)` }),
      )
      .returning('used')
      .executeTakeFirstOrThrow();
    return used;
  }
}
