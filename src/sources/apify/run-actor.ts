import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ActorRun, ApifyClient } from 'apify-client';
import { codeOf, messageOf, VeolaError } from '../../model/errors.js';
import { type Clock, SECOND } from '../../model/time.js';
import { VEOLA_USER_ID } from '../source.js';

const RUN_SECONDS = 300;
/** Time for Apify to wind a run up after its own timeout. */
const GRACE_SECONDS = 30;
const HOLD_SECONDS = 10;
const PAGE_ROWS = 1000;
const UNFINISHED = ['READY', 'RUNNING', 'TIMING-OUT', 'ABORTING'];

export class ApifyError extends VeolaError {
  override name = 'ApifyError';
}

export interface ApifyAccount {
  baseUrl: string;
  token: string;
  maxChargeUsd: number;
}

export interface RunResult {
  status: string;
  statusMessage: string;
  rows: unknown[];
}

interface RunLimits {
  maxRows: number;
  usdPerRow: number;
  /** Is told what the run cost, if that becomes known. */
  charge(usd: number): void;
  clock: Clock;
  signal?: AbortSignal;
}

/** Runs an actor to its end and reads its dataset. A run that is given up on is aborted, since it would go on costing money. */
export async function runActor(
  account: ApifyAccount,
  actor: string,
  input: unknown,
  limits: RunLimits,
): Promise<RunResult> {
  const { ApifyClient } = await import('apify-client');
  const { maxRows, usdPerRow, charge, clock, signal } = limits;
  const options = {
    token: account.token,
    baseUrl: account.baseUrl.replace(/(\/v2)?\/*$/, ''),
    timeoutSecs: HOLD_SECONDS + 20,
  };
  const client = new ApifyClient({ ...options, maxRetries: 4 });
  // Starting has no idempotency key, so a retry after a lost answer would pay for a second run.
  const singleTry = new ApifyClient({ ...options, maxRetries: 0, timeoutSecs: 15 });
  let run: ActorRun | undefined;
  try {
    signal?.throwIfAborted();
    run = await singleTry
      .actor(actor)
      .start(input, { timeout: RUN_SECONDS, maxTotalChargeUsd: account.maxChargeUsd, maxItems: maxRows });
    const deadline = clock().getTime() + (RUN_SECONDS + GRACE_SECONDS) * SECOND;
    while (UNFINISHED.includes(run.status)) {
      if (clock().getTime() > deadline) return { status: 'TIMED-OUT', statusMessage: '', rows: [] };
      // Not the client's own waitForFinish, which cannot be cancelled and takes a missing run for a slow one.
      const asked: Promise<ActorRun | undefined> = client.run(run.id).get({ waitForFinish: HOLD_SECONDS });
      const latest: ActorRun | undefined = await unlessCancelled(asked, signal);
      if (!latest) throw new ApifyError(`Apify no longer knows the run of ${actor}.`);
      run = latest;
      if (UNFINISHED.includes(run.status)) await sleep(250, null, { signal });
    }
    const { rows, total } =
      run.status === 'SUCCEEDED'
        ? await unlessCancelled(readRows(client, run.defaultDatasetId, maxRows), signal)
        : { rows: [], total: 0 };
    // Apify's own figure settles some seconds after the end, and an actor can give more rows than it was asked for.
    charge(run.userId === VEOLA_USER_ID ? 0 : Math.max(run.usageTotalUsd ?? 0, total * usdPerRow));
    return { status: run.status, statusMessage: run.statusMessage ?? '', rows };
  } catch (error) {
    if (!run && isSurelyUnstarted(error)) charge(0);
    signal?.throwIfAborted();
    throw error instanceof ApifyError
      ? error
      : new ApifyError(explain(error, actor).replaceAll(account.token, '[token]'));
  } finally {
    if (run && UNFINISHED.includes(run.status))
      await singleTry
        .run(run.id)
        .abort()
        .catch(() => {});
  }
}

async function readRows(
  client: ApifyClient,
  datasetId: string,
  maxRows: number,
): Promise<{ rows: unknown[]; total: number }> {
  const rows: unknown[] = [];
  let most = 0;
  while (rows.length < maxRows) {
    const { items, total } = await client
      .dataset(datasetId)
      .listItems({ offset: rows.length, limit: Math.min(PAGE_ROWS, maxRows - rows.length) });
    rows.push(...items);
    most = Math.max(total || 0, rows.length);
    if (items.length === 0 || (total > 0 && rows.length >= total)) break;
  }
  return { rows, total: most };
}

/** After a timeout or a server error, the run may have started all the same. */
function isSurelyUnstarted(error: unknown): boolean {
  const { statusCode = 500 } = error as { statusCode?: number };
  return statusCode < 500 || /ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH/.test(codeOf(error) ?? '');
}

async function unlessCancelled<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  const finished = new AbortController();
  const cancelled = signal.aborted ? Promise.resolve() : once(signal, 'abort', { signal: finished.signal });
  return Promise.race([work, cancelled.then(() => Promise.reject<Result>(signal.reason))]).finally(() =>
    finished.abort(),
  );
}

function explain(error: unknown, actor: string): string {
  const { statusCode, type = '' } = error as { statusCode?: number; type?: string };
  if (statusCode === undefined) return `Apify could not be reached (${codeOf(error) ?? messageOf(error)}).`;
  if (statusCode === 401) return 'Apify refused the API key. Correct it in Settings or in apify.api_key.';
  if (type === 'actor-is-not-rented') return `The actor ${actor} must be rented on Apify first.`;
  if (type === 'full-permission-actor-not-approved')
    return `The actor ${actor} must be given its permissions on Apify first.`;
  if (/concurrent-runs|memory-limit/.test(type))
    return 'The Apify account has too many runs going. The next poll will try again.';
  if (statusCode === 402 || /usage/.test(type))
    return 'The Apify account has no credit left, or has reached its usage limit.';
  if (statusCode === 404)
    return `Apify has no actor ${actor}. It may have been withdrawn. Choose another under [apify.actors].`;
  return `Apify refused to run ${actor}: ${messageOf(error)}`;
}
