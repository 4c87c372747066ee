import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { App } from '../app.js';
import { breakerState } from '../crawl/manners/breaker.js';
import { SECOND } from '../model/time.js';

/** Read from the database when asked for, so that the fetches of workers and of `veola poll` count too. */
export class Metrics {
  private readonly registry = new Registry();
  readonly contentType = this.registry.contentType;
  private readonly fetches = new Counter({
    name: 'veola_fetches_total',
    help: 'Pages fetched.',
    labelNames: ['domain', 'outcome', 'via'],
    registers: [this.registry],
  });
  private readonly durations = new Histogram({
    name: 'veola_fetch_duration_seconds',
    help: 'Time to fetch a page.',
    labelNames: ['domain'],
    buckets: [0.1, 0.3, 1, 3, 10, 30],
    registers: [this.registry],
  });
  private readonly breakers = this.gauge('veola_breaker_open', '1 while a domain is paused.', ['domain']);
  private readonly depth = this.gauge('veola_queue_depth', 'Requests and jobs that are waiting for their turn.');
  private readonly due = this.gauge('veola_polls_due', 'Items whose poll is due.');
  private readonly lateness = this.gauge('veola_poll_lateness_seconds', 'How long the most overdue item has been due.');
  private readonly alerts = this.gauge('veola_alerts', 'Stored alerts.', ['channel', 'state']);
  private readonly workers = this.gauge('veola_workers', 'Workers that are connected.');
  private lastFetchId = 0;
  private reading: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly app: App,
    private readonly since: Date,
  ) {
    collectDefaultMetrics({ register: this.registry });
  }

  /** One at a time, or two scrapes would count the same fetches. */
  read(): Promise<string> {
    const text = this.reading.then(() => this.update()).then(() => this.registry.metrics());
    this.reading = text.catch(() => {});
    return text;
  }

  private async update(): Promise<void> {
    const { store, crawler, dispatcher, clock } = this.app;
    const now = clock();
    for (const { id, domain, outcome, via, durationMs } of await store.domains.fetchesAfter(
      this.lastFetchId,
      this.since,
    )) {
      this.fetches.inc({ domain, outcome, via });
      this.durations.observe({ domain }, durationMs / SECOND);
      this.lastFetchId = id;
    }
    for (const [domain, { breaker }] of await store.domains.all())
      this.breakers.set({ domain }, Number(breakerState(breaker, now.getTime()) === 'open'));
    const due = await store.schedule.due(now);
    this.due.set(due.length);
    this.lateness.set((now.getTime() - (due[0]?.dueAt ?? now).getTime()) / SECOND);
    this.depth.set(crawler.waiting + (dispatcher?.waiting ?? 0));
    this.workers.set((await dispatcher?.workers())?.length ?? 0);
    this.alerts.reset();
    for (const { count, ...labels } of await store.alerts.counts()) this.alerts.set(labels, count);
  }

  private gauge(name: string, help: string, labelNames: string[] = []): Gauge {
    return new Gauge({ name, help, labelNames, registers: [this.registry] });
  }
}
