import type { Notice } from '../model/alert.js';
import { Repository } from './repository.js';

export class Notices extends Repository {
  /** By subject. */
  async all(): Promise<Map<string, Notice>> {
    const rows = await this.db.selectFrom('notices').selectAll().execute();
    return new Map(rows.map((row) => [row.subject, { condition: row.condition, changedAt: new Date(row.changed_at) }]));
  }

  async save(subject: string, condition: string, now: Date): Promise<void> {
    await this.db.replaceInto('notices').values({ subject, condition, changed_at: now.toISOString() }).execute();
  }
}
