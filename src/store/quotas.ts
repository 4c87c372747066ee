import { sql } from 'kysely';
import { Repository } from './repository.js';

export class Quotas extends Repository {
  /** Uses one of the day's allowance. False if none is left. */
  async take(name: string, day: string, limit: number): Promise<boolean> {
    const { used } = await this.db
      .insertInto('quotas')
      .values({ name, day, used: 1 })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ day, used: sql`iif(day = ${day}, used + 1, 1)` }))
      .returning('used')
      .executeTakeFirstOrThrow();
    return used <= limit;
  }
}
