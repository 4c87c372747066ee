import type { Priority } from './item.js';
import type { Money } from './money.js';
import { HOUR } from './time.js';

export type NewsKind = 'new' | 'target' | 'drop' | 'back-in-stock' | 'ending' | 'change' | 'out-of-stock';

export type AlertKind = NewsKind | 'first-poll' | 'summary' | 'doubtful' | 'notice' | 'report';

export const PUSH_CHANNELS = ['ntfy', 'webhook', 'apprise'] as const;
export type PushChannel = (typeof PUSH_CHANNELS)[number];

/** `view` opens its address, and `http` posts to it without opening anything. */
export interface PushButton {
  action: 'view' | 'http';
  label: string;
  url: string;
}

/** Worded once, for ntfy. The store keeps a copy for each push channel that is set up. */
export interface Push {
  channel: PushChannel;
  /** Null means the default topic at the time of delivery. */
  topic: string | null;
  title: string;
  message: string;
  priority: Priority;
  tags: string[];
  click?: string;
  attach?: string;
  /** Made at the time of delivery, so that a push that was held still has its whole week. */
  buttons?: PushButton[];
}

export interface Email {
  channel: 'email';
  to: string[];
  title: string;
  /** The text part. */
  message: string;
  html: string;
  click?: string;
}

export type Message = Push | Email;

/** The most that an alert waits between two attempts, whatever its channel asks. */
export const LONGEST_ALERT_WAIT = 25 * HOUR;

export const ALERT_STATES = ['pending', 'sent', 'failed', 'expired'] as const;

/** A message in the outbox. */
export interface Alert {
  id: number;
  /** Random, and the same on every attempt and channel, so that the receiver can tell a repeat. */
  uid: string;
  itemId: number | null;
  kind: AlertKind;
  /** Null if it could not be decrypted. */
  message: Message | null;
  price: Money | null;
  /** `failed` was refused for a reason that waiting will not cure. It is kept, and can be retried. */
  state: (typeof ALERT_STATES)[number];
  attempts: number;
  lastError: string | null;
  nextAttemptAt: Date;
  createdAt: Date;
  sentAt: Date | null;
  /** After this it would be no use, and is not sent. */
  expiresAt: Date | null;
}

/** News on its way to a person, before it is stored. */
export interface NewAlert {
  itemId: number | null;
  kind: AlertKind;
  message: Message;
  price?: Money | null;
  mentions?: Mention[];
  expiresAt?: Date;
}

/** One listing in one alert. */
export interface Mention {
  listingKey: string;
  /** Names the topic, the listing and what was said about it. */
  subject: string;
  price: Money | null;
}

/** The latest alert in which another item mentioned a subject. */
export interface EarlierMention {
  alertId: number;
  price: Money | null;
  at: Date;
}

/** What the user was last told about a site, or about an exchange rate. */
export interface Notice {
  condition: string;
  changedAt: Date;
}
