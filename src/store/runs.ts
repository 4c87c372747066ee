import { type Selectable, sql } from 'kysely';
import type { Run, RunStatus } from '../model/run.js';
import { type Claim, isClaimed, UNCLAIMED } from './claims.js';
import { Repository, type Slice, toDate } from './repository.js';
import type { Tables } from './tables.js';

const COLUMNS = [
  'id',
  'actor',
  'status',
  'status_message',
  'timeout_seconds',
  'item_count',
  'started_at',
  'finished_at',
] as const;

export class Runs extends Repository {
  async add(run: Run, claim: Claim): Promise<void> {
    const { id, actor, status, timeoutSeconds, startedAt } = run;
    await this.db
      .insertInto('runs')
      .values({
        id,
        actor,
        status,
        timeout_seconds: timeoutSeconds,
        item_count: 0,
        started_at: startedAt.toISOString(),
        ...claim.columns,
      })
      .execute();
    this.keepUp(claim, 'runs', id);
  }

  async finish(id: string, status: RunStatus, message: string, items: readonly object[], now: Date): Promise<void> {
    const sealed = { status_message: this.cipher.seal(message), items: this.cipher.seal(JSON.stringify(items)) };
    await this.db
      .updateTable('runs')
      .set({ ...UNCLAIMED, status, ...sealed, item_count: items.length, finished_at: now.toISOString() })
      .where('id', '=', id)
      .where('status', '=', 'RUNNING')
      .execute();
  }

  async find(id: string): Promise<Run | null> {
    const row = await this.db.selectFrom('runs').select(COLUMNS).where('id', '=', id).executeTakeFirst();
    return row ? this.toRun(row) : null;
  }

  async items(id: string): Promise<Record<string, unknown>[]> {
    const row = await this.db.selectFrom('runs').select('items').where('id', '=', id).executeTakeFirst();
    return JSON.parse(this.cipher.open(row?.items ?? null) || '[]');
  }

  async list(
    filter: { actor?: string; statuses: string[] },
    isNewestFirst: boolean,
    slice: Slice,
  ): Promise<{ runs: Run[]; total: number }> {
    let query = this.db.selectFrom('runs');
    if (filter.actor) query = query.where('actor', '=', filter.actor);
    if (filter.statuses.length > 0) query = query.where('status', 'in', filter.statuses as RunStatus[]);
    const { total } = await query.select(sql<number>`count(*)`.as('total')).executeTakeFirstOrThrow();
    const rows = await query
      .select(COLUMNS)
      .orderBy(sql`rowid`, isNewestFirst ? 'desc' : 'asc')
      .limit(slice.limit)
      .offset(slice.offset)
      .execute();
    return { runs: rows.map((row) => this.toRun(row)), total };
  }

  /** The ids of runs whose process ended without finishing them. */
  async orphans(now: Date): Promise<string[]> {
    const rows = await this.db
      .selectFrom('runs')
      .select(['id', 'claimed_by', 'claimed_until'])
      .where('status', '=', 'RUNNING')
      .execute();
    return rows.filter((row) => !isClaimed(row, now)).map(({ id }) => id);
  }

  /** Removes finished runs that are older than `before`, or beyond the newest `keep`. */
  async expire(before: Date, keep: number): Promise<void> {
    const newest = this.db.selectFrom('runs').select('id').orderBy(sql`rowid`, 'desc').limit(keep);
    await this.db
      .deleteFrom('runs')
      .where('status', '!=', 'RUNNING')
      .where((where) => where.or([where('started_at', '<', before.toISOString()), where('id', 'not in', newest)]))
      .execute();
  }

  private toRun(row: Pick<Selectable<Tables['runs']>, (typeof COLUMNS)[number]>): Run {
    return {
      id: row.id,
      actor: row.actor,
      status: row.status,
      statusMessage: this.cipher.open(row.status_message),
      timeoutSeconds: row.timeout_seconds,
      itemCount: row.item_count,
      startedAt: new Date(row.started_at),
      finishedAt: toDate(row.finished_at),
    };
  }
}
