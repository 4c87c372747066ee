import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { sql } from 'kysely';
import { type CrawlState, type DomainState, type FailedPage, FRESH_DOMAIN, type LoggedFetch } from '../crawl/state.js';
import { Repository } from './repository.js';
import type { Db, Tables } from './tables.js';

const KEPT_PAGES = 5;
const KEPT_PAGE_BYTES = 3 * 1024 * 1024;
const IS_GOOD = sql<boolean>`outcome IN ('ok', 'empty', 'gone')`;

export interface DomainHealth extends DomainState {
  domain: string;
  /** These three cover the period that was asked for. */
  fetches: number;
  successes: number;
  meanMs: number | null;
  last: LoggedFetch | null;
  lastError: LoggedFetch | null;
  pages: (Omit<FailedPage, 'body' | 'domain'> & { id: number })[];
}

/** The crawler's memory, kept across restarts and shared between processes. */
export class Domains extends Repository implements CrawlState {
  read(domain: string): Promise<DomainState> {
    return readState(this.db, domain);
  }

  update(domain: string, change: (state: DomainState) => DomainState): Promise<DomainState> {
    return this.atomically(async (db) => {
      const before = await readState(db, domain);
      const { breaker, browserUntil, ignoresRobots } = change(before);
      const browser_until = browserUntil === null ? null : new Date(browserUntil).toISOString();
      await db
        .replaceInto('domains')
        .values({ domain, breaker: JSON.stringify(breaker), browser_until, ignores_robots: Number(ignoresRobots) })
        .execute();
      return before;
    });
  }

  async all(): Promise<Map<string, DomainState>> {
    return new Map(
      (await this.db.selectFrom('domains').selectAll().execute()).map((row) => [row.domain, toState(row)]),
    );
  }

  async recall(key: string): Promise<string | null> {
    const row = await this.db.selectFrom('crawl_notes').select('value').where('key', '=', key).executeTakeFirst();
    return row?.value ?? null;
  }

  async remember(key: string, value: string): Promise<void> {
    await this.db.replaceInto('crawl_notes').values({ key, value }).execute();
  }

  fetchesAfter(id: number, since: Date): Promise<(Omit<LoggedFetch, 'at' | 'error'> & { id: number })[]> {
    return this.db
      .selectFrom('fetches')
      .select(['id', 'domain', 'outcome', 'via', 'duration_ms as durationMs'])
      .where('id', '>', id)
      .where('fetched_at', '>=', since.toISOString())
      .orderBy('id')
      .execute();
  }

  async logFetch({ at, durationMs, ...fetch }: LoggedFetch): Promise<void> {
    await this.db
      .insertInto('fetches')
      .values({ ...fetch, fetched_at: at.toISOString(), duration_ms: durationMs })
      .execute();
  }

  async keepPage({ at, url, body, ...page }: FailedPage): Promise<void> {
    const packed = await promisify(gzip)(body.subarray(0, KEPT_PAGE_BYTES));
    const row = {
      ...page,
      fetched_at: at.toISOString(),
      url: this.cipher.seal(url),
      body: this.cipher.seal(packed.toString('base64')),
    };
    await this.atomically(async (db) => {
      await db.insertInto('failed_pages').values(row).execute();
      const newest = db
        .selectFrom('failed_pages')
        .select('id')
        .where('domain', '=', page.domain)
        .orderBy('id', 'desc')
        .limit(KEPT_PAGES);
      await db.deleteFrom('failed_pages').where('domain', '=', page.domain).where('id', 'not in', newest).execute();
    });
  }

  async keptPage(id: number): Promise<{ domain: string; body: Buffer } | null> {
    const row = await this.db
      .selectFrom('failed_pages')
      .select(['domain', 'body'])
      .where('id', '=', id)
      .executeTakeFirst();
    const packed = row && this.cipher.open(row.body);
    return packed ? { domain: row.domain, body: await promisify(gunzip)(Buffer.from(packed, 'base64')) } : null;
  }

  async health(since: Date): Promise<DomainHealth[]> {
    // Each step jumps to the next domain in the index, where DISTINCT would read every fetch.
    const { rows } = await sql<{ domain: string }>`
      WITH RECURSIVE fetched(domain) AS (
        SELECT min(domain) FROM fetches
        UNION ALL SELECT (SELECT min(domain) FROM fetches WHERE domain > fetched.domain) FROM fetched WHERE domain IS NOT NULL
      ) SELECT domain FROM fetched WHERE domain IS NOT NULL UNION SELECT domain FROM domains ORDER BY domain`.execute(
      this.db,
    );
    return Promise.all(rows.map(({ domain }) => this.healthOf(domain, since)));
  }

  private async healthOf(domain: string, since: Date): Promise<DomainHealth> {
    const fetches = this.db.selectFrom('fetches').where('domain', '=', domain);
    const figures = await fetches
      .select([
        sql<number>`count(*)`.as('fetches'),
        sql<number>`count(*) FILTER (WHERE ${IS_GOOD})`.as('successes'),
        sql<number | null>`avg(duration_ms) FILTER (WHERE ${IS_GOOD})`.as('meanMs'),
      ])
      .where('fetched_at', '>=', since.toISOString())
      // A page that robots.txt disallows was never asked for, so it says nothing about the site.
      .where('outcome', '!=', 'disallowed')
      .executeTakeFirstOrThrow();
    const latest = async (query: typeof fetches): Promise<LoggedFetch | null> => {
      const row = await query
        .selectAll()
        .orderBy('fetched_at', 'desc')
        .orderBy('id', 'desc')
        .limit(1)
        .executeTakeFirst();
      return row
        ? {
            domain,
            at: new Date(row.fetched_at),
            outcome: row.outcome,
            via: row.via,
            durationMs: row.duration_ms,
            error: row.error,
          }
        : null;
    };
    const pages = await this.db
      .selectFrom('failed_pages')
      .select(['id', 'fetched_at', 'url', 'status', 'outcome'])
      .where('domain', '=', domain)
      .orderBy('id', 'desc')
      .execute();
    return {
      domain,
      ...(await this.read(domain)),
      ...figures,
      last: await latest(fetches),
      lastError: await latest(fetches.where(sql<boolean>`error IS NOT NULL`)),
      pages: pages.map(({ fetched_at, url, ...page }) => ({
        ...page,
        at: new Date(fetched_at),
        url: this.cipher.open(url),
      })),
    };
  }
}

async function readState(db: Db, domain: string): Promise<DomainState> {
  const row = await db.selectFrom('domains').selectAll().where('domain', '=', domain).executeTakeFirst();
  return row ? toState(row) : FRESH_DOMAIN;
}

function toState(row: Tables['domains']): DomainState {
  return {
    breaker: JSON.parse(row.breaker),
    browserUntil: row.browser_until === null ? null : Date.parse(row.browser_until),
    ignoresRobots: row.ignores_robots === 1,
  };
}
