import type { Alert, Message } from '../model/alert.js';
import type { Logger } from '../model/logger.js';
import type { QuietHours } from '../model/settings.js';
import { after, type Clock, HOUR, MINUTE, SECOND } from '../model/time.js';
import { formatMoment } from '../text/wall-clock.js';
import { type Channel, DeliveryError } from './channels/channel.js';
import { isQuiet } from './quiet-hours.js';

const CLAIM_MS = 3 * MINUTE;
const FIRST_WAIT_MS = 5 * SECOND;
const LONGEST_WAIT_MS = 5 * MINUTE;
const LONGEST_REQUESTED_WAIT_MS = 6 * HOUR;
/** A push that arrives later than this says when it was found, since its price may have moved. */
const LATE_MS = 15 * MINUTE;

export interface AlertQueue {
  expire(now: Date): Promise<void>;
  claimNext(channel: string, now: Date, until: Date): Promise<Alert | null>;
  markSent(id: number, now: Date): Promise<void>;
  markUndelivered(id: number, error: string, retryAt: Date | null): Promise<void>;
}

export interface DeliveryPlan {
  /** Only the channels that are set up. Alerts for any other wait. */
  channels: Channel[];
  quietHours: QuietHours | null;
  timeZone: string;
}

export interface DeliveryReport {
  sent: number;
  problems: string[];
}

/** Delivers stored alerts, oldest first. An alert leaves the queue only when its channel has accepted it. */
export class Outbox {
  private running: Promise<unknown> = Promise.resolve();
  private isStopped = false;

  constructor(
    private readonly queue: AlertQueue,
    private readonly plan: () => Promise<DeliveryPlan>,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  deliver(): Promise<DeliveryReport> {
    const report = this.running.then(() => this.drain());
    this.running = report.catch(() => {});
    return report;
  }

  /** Lets the message that is on its way finish, since cutting it off could make it repeat. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running;
  }

  private async drain(): Promise<DeliveryReport> {
    const report: DeliveryReport = { sent: 0, problems: [] };
    if (this.isStopped) return report;
    const { channels, quietHours, timeZone } = await this.plan();
    await this.queue.expire(this.clock());
    const drainChannel = async (channel: Channel): Promise<void> => {
      while (!this.isStopped && !(channel.name === 'ntfy' && isQuiet(quietHours, this.clock(), timeZone))) {
        const alert = await this.queue.claimNext(channel.name, this.clock(), after(this.clock(), CLAIM_MS));
        if (!alert) return;
        const problem = await this.send(channel, alert, timeZone);
        await this.queue.expire(this.clock());
        if (problem === null) report.sent += 1;
        else if (!report.problems.includes(problem)) report.problems.push(problem);
      }
    };
    await Promise.all(channels.map(drainChannel));
    return report;
  }

  private async send(channel: Channel, alert: Alert, timeZone: string): Promise<string | null> {
    try {
      if (!alert.message) throw new DeliveryError('The stored message is damaged.', null);
      await channel.send(this.dated(alert.message, alert.createdAt, timeZone), alert);
    } catch (error) {
      const { message, retryAfterMs } =
        error instanceof DeliveryError ? error : new DeliveryError(String(error), FIRST_WAIT_MS);
      const backoff = Math.min(FIRST_WAIT_MS * 2 ** (alert.attempts - 1), LONGEST_WAIT_MS);
      const wait = retryAfterMs === null ? null : Math.max(Math.min(retryAfterMs, LONGEST_REQUESTED_WAIT_MS), backoff);
      await this.queue.markUndelivered(alert.id, message, wait === null ? null : after(this.clock(), wait));
      this.logger.warn({ alert: alert.id, channel: channel.name, retryInMs: wait }, 'Alert not delivered');
      return message;
    }
    await this.queue.markSent(alert.id, this.clock());
    this.logger.info({ alert: alert.id, channel: channel.name, kind: alert.kind }, 'Alert delivered');
    return null;
  }

  private dated(message: Message, createdAt: Date, timeZone: string): Message {
    const now = this.clock();
    if (now.getTime() - createdAt.getTime() < LATE_MS) return message;
    return { ...message, message: `${message.message}\nFound at ${formatMoment(createdAt, now, timeZone)}.` };
  }
}
