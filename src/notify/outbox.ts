import { type Alert, LONGEST_ALERT_WAIT, type Message } from '../model/alert.js';
import { messageOf } from '../model/errors.js';
import type { Logger } from '../model/logger.js';
import type { QuietHours } from '../model/settings.js';
import { type Clock, MINUTE, SECOND } from '../model/time.js';
import { Claim } from '../store/claims.js';
import { persist } from '../store/persist.js';
import { formatMoment } from '../text/wall-clock.js';
import type { ButtonSigner } from './buttons.js';
import { type Channel, DeliveryError } from './channels/channel.js';
import { QUOTA_SPENT } from './channels/ntfy.js';
import { isQuiet } from './quiet-hours.js';
import { digestPush } from './wording/digest.js';

const FIRST_WAIT_MS = 5 * SECOND;
const LONGEST_WAIT_MS = 5 * MINUTE;
/** A push that arrives later than this says when it was found, since its price may have moved. */
const LATE_MS = 15 * MINUTE;

export interface AlertQueue {
  expire(now: Date): Promise<void>;
  claimNext(channel: string, claim: Claim, now: Date): Promise<Alert | null>;
  /** Gives all of a channel's pending alerts this cause of their wait, and returns them. */
  holdAll(channel: string, cause: string): Promise<Alert[]>;
  resultsOf(alertId: number): Promise<number[]>;
  markSent(ids: readonly number[], now: Date): Promise<void>;
  markUndelivered(id: number, error: string, now: Date, waitMs: number | null): Promise<void>;
}

export interface DeliveryPlan {
  /** Only the channels that are set up. Alerts for any other wait. */
  channels: Channel[];
  quietHours: QuietHours | null;
  timeZone: string;
  /** The Alerts page, if the dashboard's address is known. */
  alertsUrl?: string;
  signer?: ButtonSigner;
}

export interface DeliveryReport {
  sent: number;
  problems: string[];
}

/** Delivers stored alerts, oldest first. An alert leaves the queue only when its channel has accepted it. */
export class Outbox {
  /** What each busy channel is doing. They run apart, so that a slow one holds up no other. */
  private readonly lanes = new Map<string, Promise<void>>();
  private isStopped = false;
  /** Alerts that were delivered while that could not be written down. Their claims are kept, so nobody repeats them. */
  private readonly unrecorded = new Map<number, { ids: number[]; at: Date; claim: Claim }>();

  constructor(
    private readonly queue: AlertQueue,
    private readonly plan: () => Promise<DeliveryPlan>,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  /** Resolves when every channel has sent what it can. */
  async deliver(): Promise<DeliveryReport> {
    const report: DeliveryReport = { sent: 0, problems: [] };
    const names = await this.prepare();
    for (const drained of await Promise.allSettled(names.map((name) => this.inLane(name, report))))
      if (drained.status === 'rejected') throw drained.reason;
    return report;
  }

  /** Starts the channels that are idle, and waits for none. */
  async nudge(): Promise<void> {
    for (const name of await this.prepare()) {
      if (this.lanes.has(name)) continue;
      this.inLane(name, { sent: 0, problems: [] }).catch((error) =>
        this.logger.error({ err: error }, 'Alerts could not be delivered'),
      );
    }
  }

  /** Lets the message that is on its way finish, since cutting it off could make it repeat. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all(this.lanes.values());
    await persist(() => this.record()).catch(() => {});
    for (const { claim } of this.unrecorded.values()) claim.end();
  }

  /** Gives the channels' names. */
  private async prepare(): Promise<string[]> {
    if (this.isStopped) return [];
    const { channels } = await this.plan();
    await this.record();
    await this.queue.expire(this.clock());
    return channels.map(({ name }) => name);
  }

  private inLane(name: string, report: DeliveryReport): Promise<void> {
    const drained = (this.lanes.get(name) ?? Promise.resolve()).then(() => this.drain(name, report));
    const leave = (): void => {
      if (this.lanes.get(name) === lane) this.lanes.delete(name);
    };
    const lane = drained.then(leave, leave);
    this.lanes.set(name, lane);
    return drained;
  }

  private async drain(name: string, report: DeliveryReport): Promise<void> {
    if (this.isStopped) return;
    const plan = await this.plan();
    const channel = plan.channels.find((setUp) => setUp.name === name);
    const isHeld = (): boolean => name !== 'email' && isQuiet(plan.quietHours, this.clock(), plan.timeZone);
    while (channel && !this.isStopped && !isHeld()) {
      const problem = await this.sendNext(channel, plan);
      if (problem === undefined) return;
      await this.queue.expire(this.clock());
      if (problem === null) report.sent += 1;
      else if (!report.problems.includes(problem)) report.problems.push(problem);
    }
  }

  /** Why the alert was not delivered, or null if it was. Undefined when there is none to send. */
  private async sendNext(channel: Channel, plan: DeliveryPlan): Promise<string | null | undefined> {
    const claim = new Claim(this.clock);
    let alert: Alert | null = null;
    try {
      alert = await this.queue.claimNext(channel.name, claim, this.clock());
      if (!alert) return undefined;
      const { ids, message } = await this.withOthersHeld(alert, plan);
      const whole = { ...alert, message };
      const problem = await this.send(
        channel,
        ids.length > 1 ? whole : await this.withButtons(whole, plan),
        plan.timeZone,
      );
      if (problem !== null) return problem;
      this.unrecorded.set(alert.id, { ids, at: this.clock(), claim });
      await this.record().catch((error) => {
        this.logger.error(
          { alert: alert?.id, error: messageOf(error) },
          'An alert was delivered, and that is not stored yet',
        );
        return persist(() => this.record());
      });
      return null;
    } finally {
      if (!this.unrecorded.has(alert?.id ?? 0)) claim.end();
    }
  }

  /** What piled up behind a daily quota goes as one push for each topic, or it would flood the phone and spend the new day's. */
  private async withOthersHeld(
    { id, message, lastError }: Alert,
    { alertsUrl }: DeliveryPlan,
  ): Promise<{ ids: number[]; message: Message | null }> {
    if (lastError !== QUOTA_SPENT || message?.channel !== 'ntfy') return { ids: [id], message };
    const held = (await this.queue.holdAll('ntfy', QUOTA_SPENT)).flatMap((alert) =>
      alert.message?.channel === 'ntfy' && alert.message.topic === message.topic
        ? [{ ...alert, message: alert.message }]
        : [],
    );
    return held.length > 1
      ? { ids: held.map((alert) => alert.id), message: digestPush(held, alertsUrl) }
      : { ids: [id], message };
  }

  private async withButtons(alert: Alert, { signer }: DeliveryPlan): Promise<Alert> {
    const { id, itemId, message } = alert;
    if (!signer || itemId === null || !message || message.channel === 'email') return alert;
    const about = { itemId, resultIds: await this.queue.resultsOf(id), link: message.click };
    return { ...alert, message: { ...message, buttons: signer.buttonsFor(about, this.clock()) } };
  }

  private async record(): Promise<void> {
    for (const [id, { ids, at, claim }] of this.unrecorded) {
      await this.queue.markSent(ids, at);
      this.unrecorded.delete(id);
      claim.end();
    }
  }

  private async send(channel: Channel, alert: Alert, timeZone: string): Promise<string | null> {
    try {
      if (!alert.message) throw new DeliveryError('The stored message is damaged.', null);
      await channel.send(this.dated(alert.message, alert.createdAt, timeZone), alert);
    } catch (error) {
      const { message, retryAfterMs } =
        error instanceof DeliveryError ? error : new DeliveryError(String(error), FIRST_WAIT_MS);
      const backoff = Math.min(FIRST_WAIT_MS * 2 ** (alert.attempts - 1), LONGEST_WAIT_MS);
      const wait = retryAfterMs === null ? null : Math.max(Math.min(retryAfterMs, LONGEST_ALERT_WAIT), backoff);
      await this.queue.markUndelivered(alert.id, message, this.clock(), wait);
      this.logger.warn({ alert: alert.id, channel: channel.name, retryInMs: wait }, 'Alert not delivered');
      return message;
    }
    this.logger.info({ alert: alert.id, channel: channel.name, kind: alert.kind }, 'Alert delivered');
    return null;
  }

  private dated(message: Message, createdAt: Date, timeZone: string): Message {
    const now = this.clock();
    if (now.getTime() - createdAt.getTime() < LATE_MS) return message;
    return { ...message, message: `${message.message}\nFound at ${formatMoment(createdAt, now, timeZone)}.` };
  }
}
