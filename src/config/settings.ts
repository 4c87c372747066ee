import { PUSH_CHANNELS } from '../model/alert.js';
import { UsageError } from '../model/errors.js';
import type { Rate } from '../model/rates.js';
import type { Settings } from '../model/settings.js';
import type { Clock } from '../model/time.js';
import type { Store } from '../store/store.js';
import {
  currencyCode,
  Form,
  type FormValues,
  numberBetween,
  type Parser,
  timeZoneName,
  topicName,
  webAddress,
} from '../text/form.js';
import { systemTimeZone } from '../text/wall-clock.js';
import { FEE_KEYS, readFees } from './fees.js';
import type { Config } from './schema.js';

const LEAST_POLL_MINUTES = 0.01;

export const SECRET_SETTINGS = ['ntfy_token', 'ntfy_password', 'webhook_url', 'apprise_url', 'apify_api_key'];

/** What an admin can change in the dashboard. A stored value overrides the config file's. */
export class SettingsBook {
  /** As of the last read, for callers that cannot wait for one. */
  timeZone = systemTimeZone();
  private readonly defaults: Record<string, string>;
  private readonly ntfyPublicUrl: string;
  private cached: { stored: string; settings: Settings } | undefined;

  constructor(
    private readonly store: Store,
    { ntfy, webhook, apprise, apify, scheduler }: Config,
    private readonly clock: Clock,
  ) {
    this.ntfyPublicUrl = ntfy.public_url;
    this.defaults = {
      ntfy_base_url: ntfy.base_url,
      ntfy_default_topic: ntfy.default_topic,
      ntfy_token: ntfy.token,
      ntfy_username: ntfy.username,
      ntfy_password: ntfy.password,
      webhook_url: webhook.url,
      apprise_url: apprise.url,
      apify_api_key: apify.api_key,
      global_poll_interval_minutes: String(Math.max(scheduler.global_poll_interval_minutes, LEAST_POLL_MINUTES)),
      match_confidence_threshold: String(scheduler.match_confidence_threshold),
      home_currency: 'USD',
      time_zone: systemTimeZone(),
      quiet_start: '',
      quiet_end: '',
      drop_percent: '5',
      ending_soon_minutes: '15',
      max_pushes_per_poll: '5',
      manual_rates: '',
      ...Object.fromEntries(FEE_KEYS.map((key) => [key, ''])),
    };
  }

  /** As text, secrets included. */
  async values(): Promise<Record<string, string>> {
    const stored = Object.entries(await this.store.settings.all()).filter(([, value]) => value !== '');
    return { ...this.defaults, ...Object.fromEntries(stored) };
  }

  async current(): Promise<Settings> {
    const values = await this.values();
    const stored = JSON.stringify(values);
    if (this.cached?.stored !== stored)
      this.cached = { stored, settings: readSettings(new Form(values), this.ntfyPublicUrl) };
    this.timeZone = this.cached.settings.timeZone;
    return this.cached.settings;
  }

  /** The settings as they would be with these changes. A blank field returns to its default. */
  async preview(changes: FormValues): Promise<Settings> {
    const changed = Object.entries(this.known(changes)).map(([key, value]) => [key, value || this.defaults[key]]);
    const form = new Form({ ...(await this.values()), ...Object.fromEntries(changed) });
    const settings = readSettings(form, this.ntfyPublicUrl);
    form.finish();
    return settings;
  }

  async save(changes: FormValues): Promise<void> {
    const { pushChannels } = await this.preview(changes);
    // A value that equals the config file's is not stored, so that a later edit of the file still counts.
    const rows = Object.entries(this.known(changes)).map(([key, value]) => [
      key,
      value && value !== this.defaults[key] ? value : null,
    ]);
    await this.store.settings.save(Object.fromEntries(rows), this.clock());
    const changed = PUSH_CHANNELS.filter((name) => Object.keys(changes).some((key) => key.startsWith(`${name}_`)));
    if (changed.length === 0) return;
    await this.store.deliveries.abandon(PUSH_CHANNELS.filter((name) => !pushChannels.includes(name)));
    await this.store.deliveries.retryChannels(this.clock(), changed);
  }

  private known(changes: FormValues): Record<string, string> {
    const form = new Form(changes);
    return Object.fromEntries(
      Object.keys(this.defaults)
        .filter((key) => key in changes)
        .map((key) => [key, form.text(key)]),
    );
  }
}

function readSettings(form: Form, publicUrl: string): Settings {
  const [start, end] = [form.read('quiet_start', timeOfDay), form.read('quiet_end', timeOfDay)];
  if (!start !== !end) form.reject(start ? 'quiet_end' : 'quiet_start', 'Quiet hours need both a start and an end.');
  const homeCurrency = form.read('home_currency', currencyCode) ?? 'USD';
  const baseUrl = form.read('ntfy_base_url', webAddress) ?? '';
  const addresses = {
    ntfy: baseUrl,
    webhook: form.read('webhook_url', webAddress) ?? '',
    apprise: form.read('apprise_url', webAddress) ?? '',
  };
  const setUp = PUSH_CHANNELS.filter((name) => addresses[name]);
  return {
    webhookUrl: addresses.webhook,
    appriseUrl: addresses.apprise,
    pushChannels: setUp.length > 0 ? setUp : ['ntfy'],
    ntfy: {
      baseUrl,
      publicUrl: publicUrl || baseUrl,
      defaultTopic: form.read('ntfy_default_topic', topicName) ?? 'veola',
      token: form.text('ntfy_token'),
      username: form.text('ntfy_username'),
      password: form.text('ntfy_password'),
    },
    apifyKey: form.text('apify_api_key'),
    pollMinutes:
      form.read('global_poll_interval_minutes', numberBetween('The poll interval', LEAST_POLL_MINUTES, 525_600)) ?? 60,
    matchThreshold: form.read('match_confidence_threshold', numberBetween('The threshold', 0, 1)) ?? 0.6,
    homeCurrency,
    timeZone: form.read('time_zone', timeZoneName) ?? 'UTC',
    quietHours: start && end ? { start, end } : null,
    dropPercent: form.read('drop_percent', numberBetween('The drop', 0, 100)) ?? 5,
    endingSoonMinutes: form.read('ending_soon_minutes', numberBetween('The warning time', 3, 1440)) ?? 15,
    maxPushesPerPoll: Math.floor(form.read('max_pushes_per_poll', numberBetween('The cap', 1, 50)) ?? 5),
    manualRates:
      form.read('manual_rates', (text) =>
        text
          .split(/\r?\n/)
          .filter((line) => line.trim())
          .map(manualRate),
      ) ?? [],
    ...readFees(form),
  };
}

const timeOfDay: Parser<string> = (text) => {
  if (/^([01]?\d|2[0-3]):[0-5]\d$/.test(text)) return text.padStart(5, '0');
  throw new UsageError(`"${text}" is not a time such as 22:30.`);
};

function manualRate(line: string): Rate {
  const side = '([\\d.]*)\\s*([a-z]{3})';
  const [, left, from, right, to] =
    new RegExp(`^\\s*${side}\\s*=\\s*${side}\\s*$`, 'i').exec(line.normalize('NFKC')) ?? [];
  const rate = Number(right) / Number(left || 1);
  if (!from || !to || !(rate > 0 && Number.isFinite(rate))) {
    throw new UsageError(`"${line.trim()}" is not a rate such as 1 USD = 150.5 JPY.`);
  }
  return { from: currencyCode(from), to: currencyCode(to), rate };
}
