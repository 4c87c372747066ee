import type { Selectable } from 'kysely';
import { type Alert, LONGEST_ALERT_WAIT, type PushChannel } from '../model/alert.js';
import { after, isAhead } from '../model/time.js';
import { toAlert } from './alerts.js';
import { type Claim, isClaimed, UNCLAIMED } from './claims.js';
import { Repository } from './repository.js';
import type { Tables } from './tables.js';

/** The outbox's queue: which alert goes next, and what became of each attempt. */
export class Deliveries extends Repository {
  /** Gives up on the undelivered alerts whose time has passed. */
  async expire(now: Date): Promise<void> {
    const late = this.db
      .selectFrom('alerts')
      .select('id')
      .where('state', 'in', ['pending', 'failed'])
      .where('expires_at', '<=', now.toISOString());
    // Read first, since this runs every second and a write takes the lock.
    if (await late.limit(1).executeTakeFirst())
      await this.db.updateTable('alerts').set({ state: 'expired' }).where('id', 'in', late).execute();
  }

  /** Gives up on the undelivered alerts of channels that were turned off. They would be a flood if it came back. */
  async abandon(channels: readonly PushChannel[]): Promise<void> {
    await this.db
      .updateTable('alerts')
      .set({ state: 'expired', expires_at: null })
      .where('state', 'in', ['pending', 'failed'])
      .where('channel', 'in', channels)
      .execute();
  }

  /** Takes a channel's oldest pending alert. Null if it is not due or another process has it, so that order is kept. */
  async claimNext(channel: string, claim: Claim, now: Date): Promise<Alert | null> {
    const row = await this.db
      .selectFrom('alerts')
      .selectAll()
      .where('state', '=', 'pending')
      .where('channel', '=', channel)
      .orderBy('id')
      .limit(1)
      .executeTakeFirst();
    if (!row || isWaiting(row, now) || isClaimed(row, now)) return null;
    const { numUpdatedRows } = await this.db
      .updateTable('alerts')
      .set({ ...claim.columns, ...waitFrom(now), attempts: row.attempts + 1 })
      .where('id', '=', row.id)
      .where('state', '=', 'pending')
      .where('attempts', '=', row.attempts)
      .executeTakeFirst();
    if (numUpdatedRows === 0n) return null;
    this.keepUp(claim, 'alerts', row.id);
    return toAlert({ ...row, attempts: row.attempts + 1 }, this.cipher);
  }

  /** Gives all of a channel's pending alerts this cause of their wait, and returns them. */
  async holdAll(channel: string, cause: string): Promise<Alert[]> {
    const rows = await this.db
      .updateTable('alerts')
      .set({ last_error: this.cipher.seal(cause) })
      .where('state', '=', 'pending')
      .where('channel', '=', channel)
      .returningAll()
      .execute();
    return rows.map((row) => toAlert(row, this.cipher)).sort((a, b) => a.id - b.id);
  }

  markSent(ids: readonly number[], now: Date): Promise<void> {
    return this.atomically(async (db) => {
      await db
        .updateTable('alerts')
        .set({ ...UNCLAIMED, state: 'sent', sent_at: now.toISOString(), last_error: null })
        .where('id', 'in', ids)
        .execute();
      const mentioned = db.selectFrom('alert_results').select('result_id').where('alert_id', 'in', ids);
      await db.updateTable('results').set({ alerted: 1 }).where('id', 'in', mentioned).execute();
    });
  }

  /** With no wait given, it waits for someone to fix the cause. */
  async markUndelivered(id: number, error: string, now: Date, waitMs: number | null): Promise<void> {
    await this.db
      .updateTable('alerts')
      .set({
        ...UNCLAIMED,
        state: waitMs === null ? 'failed' : 'pending',
        last_error: this.cipher.seal(error),
        ...waitFrom(now, waitMs ?? 0),
      })
      .where('id', '=', id)
      .execute();
  }

  /** Makes one undelivered alert, or all, due now. Those waiting ahead of it become due too. */
  async retry(now: Date, id?: number): Promise<void> {
    await this.db
      .updateTable('alerts')
      .set({ state: 'pending', ...waitFrom(now) })
      .where('state', 'in', ['pending', 'failed'])
      .$if(id !== undefined, (query) =>
        query.where((where) => where.or([where('id', '=', id ?? 0), where('state', '=', 'pending')])),
      )
      .execute();
  }

  async retryChannels(now: Date, channels: readonly PushChannel[]): Promise<void> {
    await this.db
      .updateTable('alerts')
      .set({ state: 'pending', ...waitFrom(now) })
      .where('state', 'in', ['pending', 'failed'])
      .where('channel', 'in', channels)
      .execute();
  }

  /** The results of the alert's own item that it tells of. */
  async resultsOf(alertId: number): Promise<number[]> {
    const rows = await this.db
      .selectFrom('alert_results')
      .innerJoin('alerts', 'alerts.id', 'alert_id')
      .innerJoin('results', 'results.id', 'result_id')
      .select('result_id')
      .where('alert_id', '=', alertId)
      .whereRef('results.item_id', '=', 'alerts.item_id')
      .execute();
    return rows.map((row) => row.result_id);
  }
}

/** Both ends by one reading of the clock, so that the wait's length is known even if the clock was wrong. */
function waitFrom(now: Date, lengthMs = 0): { attempted_at: string; next_attempt_at: string } {
  return { attempted_at: now.toISOString(), next_attempt_at: after(now, lengthMs).toISOString() };
}

/** A wait that began in the future, or that is longer than the longest, was set by a wrong clock. */
function isWaiting({ attempts, attempted_at, next_attempt_at }: Selectable<Tables['alerts']>, now: Date): boolean {
  const until = Date.parse(next_attempt_at);
  const length = attempted_at ? Math.min(until - Date.parse(attempted_at), LONGEST_ALERT_WAIT) : LONGEST_ALERT_WAIT;
  return attempts > 0 && isAhead(until, now.getTime(), length);
}
