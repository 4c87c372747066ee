import { Accounts } from './accounts/accounts.js';
import { Runner } from './actors/runner.js';
import type { ServerConfig } from './config/schema.js';
import { SettingsBook } from './config/settings.js';
import { Crawler } from './crawl/crawler.js';
import { Origins } from './crawl/origins.js';
import { PageFetcher } from './crawl/page-fetcher.js';
import { refusalKey } from './crawl/state.js';
import { ItemEditor } from './items/editor.js';
import { Jobs } from './items/jobs.js';
import { type Logger, silentLogger } from './model/logger.js';
import { type Clock, SECOND } from './model/time.js';
import { ButtonSigner } from './notify/buttons.js';
import { emailChannel } from './notify/channels/email.js';
import { pushChannelsOf } from './notify/channels/push-channels.js';
import { type DeliveryPlan, Outbox } from './notify/outbox.js';
import { DomainControls } from './poll/domain-controls.js';
import { applyRetention } from './poll/housekeeping.js';
import type { PollParts } from './poll/parts.js';
import { Poller } from './poll/poller.js';
import { Scheduler } from './poll/scheduler.js';
import type { Dispatcher } from './queue/dispatcher.js';
import { RecipeBook } from './recipes/book.js';
import { RateSource } from './sources/exchange-rates.js';
import { LocalSource } from './sources/local.js';
import { ShopReader } from './sources/shop-reader.js';
import { Sources } from './sources/sources.js';
import { Store } from './store/store.js';

export interface App extends PollParts {
  config: ServerConfig;
  accounts: Accounts;
  crawler: Crawler;
  /** Null when this process does its own crawling. */
  dispatcher: Dispatcher | null;
  domains: DomainControls;
  jobs: Jobs;
  outbox: Outbox;
  poller: Poller;
  runner: Runner;
  scheduler: Scheduler;
  signer: ButtonSigner;
  editor: ItemEditor;
  /** Deletes what is past keeping. The scheduler does this by itself. */
  keepHouse(signal?: AbortSignal): Promise<void>;
  close(): Promise<void>;
}

export interface AppOptions {
  logger?: Logger;
  clock?: Clock;
  /** Reads shops' pages in a second process, so that pages are served promptly during a crawl. */
  hasShopReader?: boolean;
}

/** Builds and wires the parts. Nothing runs until the scheduler is started or a part is called. */
export async function createApp(
  config: ServerConfig,
  { logger = silentLogger, clock = () => new Date(), hasShopReader }: AppOptions = {},
): Promise<App> {
  const store = await Store.open(config.server.db_path, config.security.encryption_key, logger);
  const settings = new SettingsBook(store, config, clock);
  await settings.current();
  const dispatcher = config.queue.redis_url
    ? new (await import('./queue/dispatcher.js')).Dispatcher(config, {
        stored: store.domains,
        logger,
        resume: (obstacle): Promise<void> => domains.pollAgain(obstacle),
      })
    : null;
  const crawlState = dispatcher?.state ?? store.domains;
  const crawler = new Crawler(config.crawler, {
    state: crawlState,
    limiter: dispatcher?.limiter,
    logger,
    clock,
    timeZone: () => settings.timeZone,
  });
  const shopReader = hasShopReader ? new ShopReader() : undefined;
  const local = dispatcher ?? new LocalSource(new PageFetcher(crawler), clock, shopReader);
  const runner = new Runner(config.api, { store, local, clock, logger });
  const parts: PollParts = {
    store,
    settings,
    clock,
    logger,
    sources: new Sources(config, {
      local,
      quota: store.quotas,
      apifyKey: async () => (await settings.current()).apifyKey,
      clock,
    }),
    recipes: new RecipeBook(config.recipes.dir, store, clock, logger),
    rates: new RateSource(store, new Origins(config.crawler.origins), clock, logger),
    ignoresRobots: (url) => crawler.ignoresRobots(url),
    maxResults: config.scheduler.max_results,
    lookGapMs: config.scheduler.quick_look_seconds * SECOND,
    refusedAt: async (domain) => Number(await crawlState.recall?.(refusalKey(domain)).catch(() => null)) || 0,
    baseUrl: config.server.base_url,
    email: config.email.host ? { defaultTo: config.email.to } : null,
  };
  const signer = new ButtonSigner(config.security.session_secret, config.server.base_url);
  const deliveryPlan = async (): Promise<DeliveryPlan> => {
    const current = await settings.current();
    const { quietHours, timeZone } = current;
    const channels = [...pushChannelsOf(current, clock), ...(config.email.host ? [emailChannel(config.email)] : [])];
    const { base_url } = config.server;
    return {
      channels,
      quietHours,
      timeZone,
      signer,
      alertsUrl: base_url ? `${base_url.replace(/\/$/, '')}/alerts` : undefined,
    };
  };
  const outbox = new Outbox(store.deliveries, deliveryPlan, clock, logger);
  const poller = new Poller(parts);
  const keepHouse = async (signal?: AbortSignal): Promise<void> => {
    await runner.tidy();
    await applyRetention(store, config.retention, clock(), signal);
  };
  const scheduler = new Scheduler(parts, poller, outbox, keepHouse);
  const jobs = new Jobs(parts, poller);
  const editor = new ItemEditor(parts, poller);
  const domains = new DomainControls(parts, crawlState);

  return {
    ...parts,
    config,
    crawler,
    domains,
    jobs,
    outbox,
    poller,
    runner,
    scheduler,
    signer,
    accounts: new Accounts(store, clock),
    editor,
    dispatcher,
    keepHouse,
    async close() {
      await Promise.all([scheduler.stop(), jobs.stop(), runner.stop(), outbox.stop()]);
      await crawler.close();
      await shopReader?.close();
      await dispatcher?.close();
      await store.close();
    },
  };
}
