import type { Priority } from './item.js';
import type { Money } from './money.js';

export type NewsKind = 'new' | 'target' | 'drop' | 'back-in-stock' | 'ending' | 'change' | 'out-of-stock';

export type AlertKind = NewsKind | 'first-poll' | 'summary' | 'notice' | 'report';

export interface Push {
  channel: 'ntfy';
  /** Null means the default topic at the time of delivery. */
  topic: string | null;
  title: string;
  message: string;
  priority: Priority;
  tags: string[];
  click?: string;
  attach?: string;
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

/** A message in the outbox. */
export interface Alert {
  id: number;
  /** Random, and the same on every attempt, so that the receiver can tell a repeat. */
  uid: string;
  itemId: number | null;
  kind: AlertKind;
  /** Null if it could not be decrypted. */
  message: Message | null;
  price: Money | null;
  /** `failed` was refused for a reason that waiting will not cure. It is kept, and can be retried. */
  state: 'pending' | 'sent' | 'failed';
  attempts: number;
  lastError: string | null;
  nextAttemptAt: Date;
  createdAt: Date;
  sentAt: Date | null;
}

export interface NewAlert {
  itemId: number | null;
  kind: AlertKind;
  message: Message;
  price?: Money | null;
}

/** One listing in one alert. `news` names the topic, the listing and what was said about it. */
export interface Mention {
  resultId: number;
  news: string;
  price: Money | null;
}

export interface Notice {
  condition: string;
  changedAt: Date;
}
