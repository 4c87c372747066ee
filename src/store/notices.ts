import type { Notice } from '../model/alert.js';
import { Repository } from './repository.js';

export class Notices extends Repository {
  async last(subject: string): Promise<Notice | null> {
    const row = await this.db.selectFrom('notices').selectAll().where('subject', '=', subject).executeTakeFirst();
    return row ? { condition: row.condition, changedAt: new Date(row.changed_at) } : null;
  }

  async save(subject: string, condition: string, now: Date): Promise<void> {
    await this.db.replaceInto('notices').values({ subject, condition, changed_at: now.toISOString() }).execute();
  }
}
