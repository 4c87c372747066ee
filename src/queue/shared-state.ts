import { isDeepStrictEqual } from 'node:util';
import type { Redis } from 'ioredis';
import { type CrawlState, type DomainState, type FailedPage, FRESH_DOMAIN, type LoggedFetch } from '../crawl/state.js';
import { PREFIX } from './redis.js';

const DOMAINS = `${PREFIX}:domains`;
const NOTES = `${PREFIX}:notes`;
const FETCHES = `${PREFIX}:fetches`;
const PAGES = `${PREFIX}:pages`;
/** What Redis holds at most while no server collects it. */
const KEPT = { [FETCHES]: 10_000, [PAGES]: 20 };
const MAX_PAGE_BYTES = 3 * 1024 * 1024;

const SET_IF_UNCHANGED = `if (redis.call('HGET', KEYS[1], ARGV[1]) or '') ~= ARGV[2] then return 0 end
redis.call('HSET', KEYS[1], ARGV[1], ARGV[3]) return 1`;

/** The server's database, which outlives Redis. */
export interface StoredState extends CrawlState {
  all(): Promise<Map<string, DomainState>>;
}

/** The breakers that all workers share, and the post box for their fetch records. */
export class SharedState implements CrawlState {
  constructor(private readonly redis: Redis) {}

  async read(domain: string): Promise<DomainState> {
    return JSON.parse((await this.redis.hget(DOMAINS, domain)) ?? 'null') ?? FRESH_DOMAIN;
  }

  async update(domain: string, change: (state: DomainState) => DomainState): Promise<DomainState> {
    for (;;) {
      const text = (await this.redis.hget(DOMAINS, domain)) ?? '';
      const before: DomainState = text ? JSON.parse(text) : FRESH_DOMAIN;
      if (await this.redis.eval(SET_IF_UNCHANGED, 1, DOMAINS, domain, text, JSON.stringify(change(before))))
        return before;
    }
  }

  recall(key: string): Promise<string | null> {
    return this.redis.hget(NOTES, key);
  }

  async remember(key: string, value: string): Promise<void> {
    await this.redis.hset(NOTES, key, value);
  }

  logFetch(fetch: LoggedFetch): Promise<void> {
    return this.post(FETCHES, fetch);
  }

  keepPage(page: FailedPage): Promise<void> {
    return this.post(PAGES, { ...page, body: Buffer.from(page.body.subarray(0, MAX_PAGE_BYTES)).toString('base64') });
  }

  /**
   * Moves the records into the database and copies the breakers there. What Redis has forgotten is
   * put back from the database, which also has the last word on robots.txt.
   */
  async syncWith(stored: StoredState): Promise<void> {
    const [shared, own] = [await this.redis.hgetall(DOMAINS), await stored.all()];
    for (const [domain, state] of own)
      if (!Object.hasOwn(shared, domain)) await this.redis.hsetnx(DOMAINS, domain, JSON.stringify(state));
    for (const [domain, text] of Object.entries(shared)) {
      const state: DomainState = JSON.parse(text);
      if (isDeepStrictEqual(state, own.get(domain))) continue;
      const { ignoresRobots } = await stored.update(domain, (kept) => ({
        ...state,
        ignoresRobots: kept.ignoresRobots,
      }));
      if (ignoresRobots !== state.ignoresRobots)
        await this.update(domain, (current) => ({ ...current, ignoresRobots }));
    }
    for (const fetch of await this.collect<LoggedFetch>(FETCHES)) await stored.logFetch(fetch);
    for (const page of await this.collect<Omit<FailedPage, 'body'> & { body: string }>(PAGES))
      await stored.keepPage({ ...page, body: Buffer.from(page.body, 'base64') });
  }

  private async post(list: keyof typeof KEPT, entry: object): Promise<void> {
    await this.redis.multi().rpush(list, JSON.stringify(entry)).ltrim(list, -KEPT[list], -1).exec();
  }

  private async collect<Entry>(list: string): Promise<Entry[]> {
    const texts = (await this.redis.lpop(list, 1000)) ?? [];
    return texts.map((text) => JSON.parse(text, (key, value) => (key === 'at' ? new Date(value) : value)));
  }
}
