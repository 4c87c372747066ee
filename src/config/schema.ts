import { z } from 'zod';
import { crawlerSchema, domainName, webAddress } from '../crawl/settings.js';
import { isLegalTopic, TOPIC_RULE } from '../text/topic.js';
import { ACTOR_KEYS, DEFAULT_ACTORS, mappingSchema } from './apify.js';

export const LABEL = /^[a-z0-9-]{1,32}$/;

export const isRedisUrl = (text: string): boolean => /^rediss?:\/\/./.test(text) && URL.canParse(text);

const optionalAddress = z
  .string()
  .refine((text) => text === '' || webAddress.safeParse(text).success, 'must be an http:// or https:// address')
  .default('');

const secret = z
  .string()
  .refine((text) => Buffer.byteLength(text) >= 32, 'must be at least 32 bytes; "openssl rand -hex 32" makes one');

const table = <Shape extends z.ZodRawShape>(shape: Shape) => {
  const schema = z.strictObject(shape);
  return schema.prefault({} as z.input<typeof schema>);
};

const security = z
  .strictObject({ session_secret: secret, encryption_key: secret })
  .refine((keys) => keys.session_secret !== keys.encryption_key, {
    path: ['encryption_key'],
    message: 'must differ from security.session_secret',
  });

export const configSchema = z.strictObject({
  server: table({
    host: z.string().min(1).default('127.0.0.1'),
    port: z.int().min(0).max(65_535).default(8080),
    db_path: z.string().min(1).default('./veola.db'),
    base_url: optionalAddress,
    contact: z.string().default(''),
    log_level: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  }),
  security: security.optional(),
  ntfy: table({
    base_url: optionalAddress,
    public_url: optionalAddress,
    default_topic: z.string().refine(isLegalTopic, TOPIC_RULE).default('veola'),
    token: z.string().default(''),
    username: z.string().default(''),
    password: z.string().default(''),
  }),
  webhook: table({ url: optionalAddress }),
  apprise: table({ url: optionalAddress }),
  email: table({
    host: z.string().default(''),
    port: z.int().min(1).max(65_535).default(587),
    security: z.enum(['starttls', 'tls', 'none']).default('starttls'),
    username: z.string().default(''),
    password: z.string().default(''),
    from: z.string().default(''),
    to: z.array(z.email('must be an email address')).default([]),
  }).refine(({ host, from }) => !host || from.includes('@'), {
    path: ['from'],
    message: "must be the sender's address when email.host is set",
  }),
  scheduler: table({
    global_poll_interval_minutes: z.number().positive().max(525_600).default(60),
    match_confidence_threshold: z.number().min(0).max(1).default(0.6),
    max_results: z.int().min(1).max(5000).default(200),
    quick_look_seconds: z.number().positive().max(86_400).default(60),
  }),
  apify: table({
    api_key: z.string().default(''),
    base_url: webAddress.default('https://api.apify.com'),
    max_charge_usd: z.number().positive().default(1),
    daily_budget_usd: z.number().min(0).max(1_000_000).default(2),
    monthly_budget_usd: z.number().min(0).max(1_000_000).default(5),
    later_rows: z.int().min(1).default(20),
    daily_fallback_runs: z.int().min(0).default(10),
    actors: table(Object.fromEntries(ACTOR_KEYS.map((key) => [key, z.string().default(DEFAULT_ACTORS[key])]))),
    mappings: z.record(z.string(), mappingSchema).default({}),
  }),
  ebay_api: table({
    client_id: z.string().default(''),
    client_secret: z.string().default(''),
    base_url: webAddress.default('https://api.ebay.com'),
    country: z
      .string()
      .regex(/^([A-Za-z]{2})?$/, 'must be two letters, such as DE')
      .toUpperCase()
      .default(''),
    postal_code: z.string().default(''),
    daily_calls: z.int().min(0).default(5000),
  }),
  recipes: table({ dir: z.string().min(1).default('./recipes') }),
  api: table({
    max_runs: z.int().min(1).default(16),
    run_retention_days: z.number().positive().default(7),
  }),
  retention: table({
    results_days: z.number().min(0).max(36_500).default(180),
    alerts_days: z.number().min(0).max(36_500).default(180),
    fetches_days: z.number().min(0).max(36_500).default(30),
  }),
  crawler: crawlerSchema.prefault({}),
  queue: table({
    redis_url: z
      .string()
      .refine((text) => text === '' || isRedisUrl(text), 'must be a redis:// or rediss:// address')
      .default(''),
    labels: z.record(domainName, z.string().regex(LABEL, 'must be lower-case letters, digits and hyphens')).default({}),
  }),
});

/** The commands that use no database also run without the secrets. */
export type Config = z.output<typeof configSchema>;

export type ServerConfig = Config & { security: z.output<typeof security> };
