import type { Report, Snapshot } from '../model/report.js';
import { Repository } from './repository.js';

export class Reports extends Repository {
  /** A report with no changes is not kept. */
  async save(itemId: number, { report, snapshot }: { report: Report; snapshot: Snapshot }, now: Date): Promise<void> {
    await this.db
      .replaceInto('wishlists')
      .values({ item_id: itemId, snapshot: this.cipher.seal(JSON.stringify(snapshot)) })
      .execute();
    if (report.changes.length === 0) return;
    await this.db
      .insertInto('reports')
      .values({ item_id: itemId, report: this.cipher.seal(JSON.stringify(report)), created_at: now.toISOString() })
      .execute();
  }

  /** The newest first. */
  async latest(itemId: number, limit: number): Promise<(Report & { at: Date })[]> {
    const rows = await this.db
      .selectFrom('reports')
      .selectAll()
      .where('item_id', '=', itemId)
      .orderBy('id', 'desc')
      .limit(limit)
      .execute();
    return rows.flatMap((row) => {
      const report = this.cipher.open(row.report);
      return report ? { ...JSON.parse(report), at: new Date(row.created_at) } : [];
    });
  }

  async snapshot(itemId: number): Promise<Snapshot | null> {
    const row = await this.db
      .selectFrom('wishlists')
      .select('snapshot')
      .where('item_id', '=', itemId)
      .executeTakeFirst();
    return JSON.parse(this.cipher.open(row?.snapshot ?? null) || 'null');
  }
}
