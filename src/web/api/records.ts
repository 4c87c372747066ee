import { z } from 'zod';
import { breakerState } from '../../crawl/manners/breaker.js';
import { iso, moment } from '../../items/records.js';
import { ALERT_STATES, type Alert } from '../../model/alert.js';
import type { DomainHealth } from '../../store/domains.js';

export const alertSchema = z.object({
  id: z.int(),
  itemId: z.int().nullable(),
  kind: z.string(),
  channel: z.string().nullable(),
  title: z.string().nullable(),
  message: z.string().nullable(),
  url: z.string().nullable(),
  state: z.enum(ALERT_STATES),
  attempts: z.int(),
  lastError: z.string().nullable(),
  createdAt: moment,
  sentAt: moment.nullable(),
});

export function alertRecord({ message, ...alert }: Alert): z.output<typeof alertSchema> {
  const { channel = null, title = null, message: body = null, click: url = null } = message ?? {};
  return alertSchema.parse({
    ...alert,
    channel,
    title,
    message: body,
    url,
    createdAt: iso(alert.createdAt),
    sentAt: iso(alert.sentAt),
  });
}

export const siteSchema = z.object({
  domain: z.string(),
  breaker: z.enum(['closed', 'open', 'half-open']),
  pausedUntil: moment.nullable(),
  fetches: z.int().describe('In the last 24 hours, as are successes and meanMs.'),
  successes: z.int(),
  meanMs: z.number().nullable(),
  lastOutcome: z.string().nullable(),
  lastFetchedAt: moment.nullable(),
  lastError: z.string().nullable(),
});

export function siteRecord(
  { domain, breaker, fetches, successes, meanMs, last, lastError }: DomainHealth,
  now: Date,
): z.output<typeof siteSchema> {
  const state = breakerState(breaker, now.getTime());
  const pausedUntil = state === 'open' ? iso(new Date(breaker.openUntil ?? 0)) : null;
  return {
    domain,
    breaker: state,
    pausedUntil,
    fetches,
    successes,
    meanMs,
    lastOutcome: last?.outcome ?? null,
    lastFetchedAt: iso(last?.at),
    lastError: lastError?.error ?? null,
  };
}
