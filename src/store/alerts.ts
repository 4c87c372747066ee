import { randomUUID } from 'node:crypto';
import { type Selectable, sql } from 'kysely';
import type { Alert, AlertKind, EarlierMention, Mention, NewAlert, PushChannel } from '../model/alert.js';
import { money } from '../model/money.js';
import type { Cipher } from './cipher.js';
import { Repository, type Slice, toDate } from './repository.js';
import type { ResultIds } from './results.js';
import type { Tables } from './tables.js';

/** What has been told, or is to be. */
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

  async list(filter: { state?: Alert['state']; itemId?: number }, slice: Slice): Promise<Alert[]> {
    let query = this.db.selectFrom('alerts').selectAll();
    if (filter.itemId !== undefined) query = query.where('item_id', '=', filter.itemId);
    if (filter.state === 'sent') query = query.where('sent_at', 'is not', null).orderBy('sent_at', 'desc');
    else if (filter.state) query = query.where('state', '=', filter.state);
    return (await query.orderBy('id', 'desc').limit(slice.limit).offset(slice.offset).execute()).map((row) =>
      toAlert(row, this.cipher),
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
}

export function toAlert(row: Selectable<Tables['alerts']>, cipher: Cipher): Alert {
  return {
    id: row.id,
    uid: row.uid,
    itemId: row.item_id,
    kind: row.kind,
    message: JSON.parse(cipher.open(row.message) || 'null'),
    price: money(row.price, row.currency),
    state: row.state,
    attempts: row.attempts,
    lastError: cipher.open(row.last_error),
    nextAttemptAt: new Date(row.next_attempt_at),
    createdAt: new Date(row.created_at),
    sentAt: toDate(row.sent_at),
    expiresAt: toDate(row.expires_at),
  };
}
