import { randomUUID } from 'node:crypto';
import { type Selectable, sql } from 'kysely';
import {
  type Alert,
  type AlertKind,
  type EarlierMention,
  LONGEST_ALERT_WAIT,
  type Mention,
  type NewAlert,
  type PushChannel,
} from '../model/alert.js';
import { money } from '../model/money.js';
import { after, isAhead } from '../model/time.js';
import { type Claim, isClaimed, UNCLAIMED } from './claims.js';
import { Repository, type Slice, toDate } from './repository.js';
import type { ResultIds } from './results.js';
import type { Tables } from './tables.js';

export class Alerts extends Repository {
  /** `resultIds` gives the result for each listing that it mentions. A push is stored once for each of `channels`. */
  async add(
    { itemId, kind, message, price, expiresAt, mentions = [] }: NewAlert,
    now: Date,
    resultIds: ResultIds = new Map(),
    channels: readonly PushChannel[] = ['ntfy'],
  ): Promise<void> {
    const uid = randomUUID();
    for (const channel of message.channel === 'email' ? [message.channel] : channels) {
      const { id } = await this.db
        .insertInto('alerts')
        .values({
          uid,
          item_id: itemId,
          kind,
          channel,
          message: this.cipher.seal(JSON.stringify({ ...message, channel })),
          price: price?.amount,
          currency: price?.currency,
          next_attempt_at: now.toISOString(),
          created_at: now.toISOString(),
          expires_at: expiresAt?.toISOString(),
        })
        .returning('id')
        .executeTakeFirstOrThrow();
      for (const mention of mentions) await this.mention(id, mention, resultIds);
    }
  }

  /** For each of these subjects that another item has mentioned, its latest alert. */
  async lastMentions(subjects: readonly string[], itemId: number): Promise<Map<string, EarlierMention>> {
    const mentions = new Map<string, EarlierMention>();
    for (const subject of subjects) {
      const row = await this.db
        .selectFrom('alert_results')
        .innerJoin('alerts', 'alerts.id', 'alert_id')
        .select(['alert_id', 'alert_results.price', 'alert_results.currency', 'created_at'])
        .where('news_key', '=', this.cipher.hash(subject))
        .where('alerts.item_id', '!=', itemId)
        .orderBy('alert_id', 'desc')
        .limit(1)
        .executeTakeFirst();
      if (row)
        mentions.set(subject, {
          alertId: row.alert_id,
          price: money(row.price, row.currency),
          at: new Date(row.created_at),
        });
    }
    return mentions;
  }

  /** Lets an alert that exists stand for one more result, on all its channels. */
  async share(alertId: number, mention: Mention, resultIds: ResultIds): Promise<void> {
    const copies = await this.db
      .selectFrom('alerts as shared')
      .innerJoin('alerts', (join) =>
        join.onRef('alerts.item_id', '=', 'shared.item_id').onRef('alerts.uid', '=', 'shared.uid'),
      )
      .select(['alerts.id', 'alerts.state'])
      .where('shared.id', '=', alertId)
      .execute();
    for (const { id, state } of copies) {
      const resultId = await this.mention(id, mention, resultIds);
      if (state === 'sent')
        await this.db.updateTable('results').set({ alerted: 1 }).where('id', '=', resultId).execute();
    }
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

  /** Before an item is deleted: alerts that also stand for another item's result pass to that item. */
  async handOver(itemId: number): Promise<void> {
    const heir = sql<number>`(SELECT min(results.item_id) FROM alert_results JOIN results ON results.id = result_id
      WHERE alert_id = alerts.id AND results.item_id != ${itemId})`;
    await this.db
      .updateTable('alerts')
      .set({ item_id: heir })
      .where('item_id', '=', itemId)
      .where(heir, 'is not', null)
      .execute();
  }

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
      .set({ ...claim.columns, attempts: row.attempts + 1, attempted_at: now.toISOString() })
      .where('id', '=', row.id)
      .where('state', '=', 'pending')
      .where('attempts', '=', row.attempts)
      .executeTakeFirst();
    if (numUpdatedRows === 0n) return null;
    this.keepUp(claim, 'alerts', row.id);
    return this.toAlert({ ...row, attempts: row.attempts + 1 });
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
    return rows.map((row) => this.toAlert(row)).sort((a, b) => a.id - b.id);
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
        // Both by one reading of the clock, so that the wait's length is known even if the clock was wrong.
        attempted_at: now.toISOString(),
        next_attempt_at: after(now, waitMs ?? 0).toISOString(),
      })
      .where('id', '=', id)
      .execute();
  }

  /** Makes one undelivered alert, or all, due now. Those waiting ahead of it become due too. */
  async retry(now: Date, id?: number): Promise<void> {
    await this.db
      .updateTable('alerts')
      .set({ state: 'pending', next_attempt_at: now.toISOString() })
      .where('state', 'in', ['pending', 'failed'])
      .$if(id !== undefined, (query) =>
        query.where((where) => where.or([where('id', '=', id ?? 0), where('state', '=', 'pending')])),
      )
      .execute();
  }

  async retryChannels(now: Date, channels: readonly PushChannel[]): Promise<void> {
    await this.db
      .updateTable('alerts')
      .set({ state: 'pending', next_attempt_at: now.toISOString() })
      .where('state', 'in', ['pending', 'failed'])
      .where('channel', 'in', channels)
      .execute();
  }

  async list(filter: { state?: Alert['state']; itemId?: number }, slice: Slice): Promise<Alert[]> {
    let query = this.db.selectFrom('alerts').selectAll();
    if (filter.itemId !== undefined) query = query.where('item_id', '=', filter.itemId);
    if (filter.state === 'sent') query = query.where('sent_at', 'is not', null).orderBy('sent_at', 'desc');
    else if (filter.state) query = query.where('state', '=', filter.state);
    return (await query.orderBy('id', 'desc').limit(slice.limit).offset(slice.offset).execute()).map((row) =>
      this.toAlert(row),
    );
  }

  /** The kind of each push that was made for the item after that moment, however many channels it goes to. */
  async kindsSince(itemId: number, since: Date): Promise<AlertKind[]> {
    const rows = await this.db
      .selectFrom('alerts')
      .select(['uid', 'kind'])
      .distinct()
      .where('item_id', '=', itemId)
      .where('channel', '!=', 'email')
      .where('created_at', '>', since.toISOString())
      .execute();
    return rows.map(({ kind }) => kind);
  }

  /**
   * The milliseconds from listing to push, for the latest listings of a lookup that were told as they were found.
   * What was listed before the lookup was watched says nothing of Veola's speed, and nor does a date with no time.
   */
  async delays(itemId: number, lookupKey: string, watchedSince: Date, limit: number): Promise<number[]> {
    const rows = await this.db
      .selectFrom('alerts')
      .innerJoin('alert_results', 'alert_id', 'alerts.id')
      .innerJoin('results', 'results.id', 'result_id')
      .select(['listed_at', sql<string>`min(sent_at)`.as('told_at')])
      .where('alerts.item_id', '=', itemId)
      .where('results.item_id', '=', itemId)
      .where('feed', '=', lookupKey)
      .where('sent_at', 'is not', null)
      .whereRef('alerts.created_at', '=', 'found_at')
      .where('listed_at', '>', watchedSince.toISOString())
      .where('listed_at', 'not like', '%T00:00:00.000Z')
      .groupBy('results.id')
      .orderBy('results.id', 'desc')
      .limit(limit)
      .execute();
    return rows.map(({ listed_at, told_at }) => Math.max(0, Date.parse(told_at) - Date.parse(listed_at ?? '')));
  }

  async countSentSince(since: Date): Promise<number> {
    const query = this.db.selectFrom('alerts').select(sql<number>`count(DISTINCT uid)`.as('count'));
    return (await query.where('sent_at', '>=', since.toISOString()).executeTakeFirstOrThrow()).count;
  }

  counts(): Promise<{ channel: string; state: string; count: number }[]> {
    return this.db
      .selectFrom('alerts')
      .select(['state', 'channel', sql<number>`count(*)`.as('count')])
      .groupBy(['state', 'channel'])
      .execute();
  }

  undelivered(): Promise<{ pending: number; failed: number }> {
    return this.db
      .selectFrom('alerts')
      .select([
        sql<number>`count(*) FILTER (WHERE state = 'pending')`.as('pending'),
        sql<number>`count(*) FILTER (WHERE state = 'failed')`.as('failed'),
      ])
      .where('state', 'in', ['pending', 'failed'])
      .executeTakeFirstOrThrow();
  }

  private async mention(
    alertId: number,
    { listingKey, subject, price }: Mention,
    resultIds: ResultIds,
  ): Promise<number> {
    const row = {
      alert_id: alertId,
      result_id: resultIds.get(listingKey) ?? 0,
      news_key: this.cipher.hash(subject),
      price: price?.amount,
      currency: price?.currency,
    };
    await this.db.insertInto('alert_results').orIgnore().values(row).execute();
    return row.result_id;
  }

  private toAlert(row: Selectable<Tables['alerts']>): Alert {
    return {
      id: row.id,
      uid: row.uid,
      itemId: row.item_id,
      kind: row.kind,
      message: JSON.parse(this.cipher.open(row.message) || 'null'),
      price: money(row.price, row.currency),
      state: row.state,
      attempts: row.attempts,
      lastError: this.cipher.open(row.last_error),
      nextAttemptAt: new Date(row.next_attempt_at),
      createdAt: new Date(row.created_at),
      sentAt: toDate(row.sent_at),
      expiresAt: toDate(row.expires_at),
    };
  }
}

/** A wait that began in the future, or that is longer than the longest, was set by a wrong clock. */
function isWaiting({ attempts, attempted_at, next_attempt_at }: Selectable<Tables['alerts']>, now: Date): boolean {
  const until = Date.parse(next_attempt_at);
  const length = attempted_at ? Math.min(until - Date.parse(attempted_at), LONGEST_ALERT_WAIT) : LONGEST_ALERT_WAIT;
  return attempts > 0 && isAhead(until, now.getTime(), length);
}
