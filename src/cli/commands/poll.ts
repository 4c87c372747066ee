import type { App } from '../../app.js';
import { messageOf, UsageError } from '../../model/errors.js';
import type { Item } from '../../model/item.js';
import { pushChannelsOf } from '../../notify/channels/push-channels.js';
import { pullInSchedule } from '../../poll/horizon.js';
import type { PollOptions } from '../../poll/poller.js';
import { countOf } from '../../text/count.js';
import { type ConfigOption, stopSignal } from '../lifetime.js';
import { fail, tell } from '../output.js';
import { withApp } from '../with-app.js';

/** The crawler paces each domain by itself. This only bounds memory. */
const POLLS_AT_ONCE = 64;

export function poll(ids: string[], options: ConfigOption & { due?: boolean }): Promise<void> {
  const when = options.due ? 'due' : 'now';
  return withApp({ ...options, hasShopReader: true }, async (app) => {
    const signal = stopSignal();
    if (options.due) await pullInSchedule(app);
    const isDue = ({ isActive, nextPollAt, nextSoldAt }: Item): boolean =>
      isActive && (nextPollAt <= app.clock() || nextSoldAt <= app.clock());
    const waiting = (await itemsNamed(app, ids)).filter((item) => !options.due || isDue(item)).values();
    const work = async (): Promise<void> => {
      for (const item of waiting) if (!signal.aborted) await pollOne(app, item, { when, signal });
    };
    await Promise.all(Array.from({ length: POLLS_AT_ONCE }, work));
    signal.throwIfAborted();
    signal.addEventListener('abort', () => void app.outbox.stop());
    // Run from cron, this would send what a channel has refused for good every few minutes.
    if (!options.due) await app.store.deliveries.retry(app.clock());
    await deliver(app);
    await app.keepHouse(signal);
  });
}

async function itemsNamed({ store }: App, ids: string[]): Promise<Item[]> {
  if (ids.length === 0) return (await store.items.list()).filter((item) => item.isActive);
  return Promise.all(
    [...new Set(ids)].map(async (id) => {
      const item = /^\d+$/.test(id) ? await store.items.find(Number(id)) : null;
      if (!item) throw new UsageError(`There is no item "${id}". "veola item list" shows the ids.`);
      return item;
    }),
  );
}

async function pollOne({ poller, clock }: App, { id, name, nextPollAt }: Item, options: PollOptions): Promise<void> {
  try {
    const isOnlySold = options.when === 'due' && nextPollAt > clock();
    const summary = await poller.poll(id, options);
    if (!summary) return isOnlySold ? undefined : tell(`${name}: being polled by another process.`);
    for (const problem of summary.problems) fail(`${name}: ${problem}`);
    if (summary.hasRead) tell(`${name}: ${countOf(summary.listings, 'listing')}, ${countOf(summary.pushes, 'alert')}.`);
  } catch (error) {
    if (!options.signal?.aborted) fail(`${name}: ${messageOf(error)}`);
  }
}

async function deliver({ store, outbox, clock, settings }: App): Promise<void> {
  const { sent, problems } = await outbox.deliver();
  for (const problem of problems) fail(problem);
  const { pending, failed } = await store.alerts.undelivered();
  const hint = pushChannelsOf(await settings.current(), clock).length > 0 ? '' : ' Set ntfy.base_url to receive them.';
  if (sent > 0) tell(`Delivered ${countOf(sent, 'alert')}.`);
  if (pending + failed > 0) tell(`${countOf(pending + failed, 'alert')} kept for later.${hint}`);
}
