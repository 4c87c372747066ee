import { sql } from 'kysely';
import { Repository } from './repository.js';

export class Quotas extends Repository {
  /** Adds to the period's count and gives the sum. Each period has its own row, so a wrong clock forgets nothing. */
  async add(name: string, day: string, amount: number): Promise<number> {
    const { used } = await this.db
      .insertInto('quotas')
      .values({ name: `${name} ${day}`, day, used: Math.max(amount, 0) })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ used: sql`max(used + ${amount}, 0)` }))
      .returning('used')
      .executeTakeFirstOrThrow();
    return used;
  }
}
