import { Repository } from './repository.js';

export interface DailyRates {
  publishedOn: string;
  fetchedAt: Date;
  perEuro: Record<string, number>;
}

export class ExchangeRates extends Repository {
  async latest(): Promise<DailyRates | null> {
    const rows = await this.db.selectFrom('exchange_rates').selectAll().execute();
    const [first] = rows;
    if (!first) return null;
    const perEuro = Object.fromEntries(rows.map((row) => [row.currency, row.per_euro]));
    return { publishedOn: first.published_on, fetchedAt: new Date(first.fetched_at), perEuro };
  }

  replace({ publishedOn, fetchedAt, perEuro }: DailyRates): Promise<void> {
    const day = { published_on: publishedOn, fetched_at: fetchedAt.toISOString() };
    const rows = Object.entries(perEuro).map(([currency, rate]) => ({ currency, per_euro: rate, ...day }));
    return this.atomically(async (db) => {
      await db.deleteFrom('exchange_rates').execute();
      await db.insertInto('exchange_rates').values(rows).execute();
    });
  }
}
