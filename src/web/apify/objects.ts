import type { Actor } from '../../actors/actor.js';
import type { Run } from '../../model/run.js';
import { SECOND } from '../../model/time.js';
import { actorIdOf, VEOLA_USER_ID as USER_ID } from '../../sources/source.js';
import { VERSION } from '../../system/package.js';

export const DEFAULT_TIMEOUT_SECONDS = 300;

/** Actors are part of the program, so they have no dates of their own. */
const EPOCH = new Date(0);
const OPTIONS = { build: 'latest', memoryMbytes: 1024 };

export const USER = { id: USER_ID, username: 'veola', profile: {}, isPaying: false };

/** Every field that Apify's schema requires is there, because newer clients check. */
export function runObject(run: Run): object {
  const durationMillis = run.finishedAt ? run.finishedAt.getTime() - run.startedAt.getTime() : 0;
  return {
    id: run.id,
    actId: actorIdOf(run.actor),
    userId: USER_ID,
    startedAt: run.startedAt,
    finishedAt: run.finishedAt,
    status: run.status,
    statusMessage: run.statusMessage,
    isStatusMessageTerminal: run.finishedAt !== null,
    exitCode: run.finishedAt && Number(run.status !== 'SUCCEEDED'),
    meta: { origin: 'API' },
    stats: { durationMillis, runTimeSecs: durationMillis / SECOND },
    options: { ...OPTIONS, timeoutSecs: run.timeoutSeconds, diskMbytes: 2048 },
    buildId: actorIdOf(VERSION),
    buildNumber: '0.1.1',
    defaultDatasetId: run.id,
    defaultKeyValueStoreId: run.id,
    defaultRequestQueueId: run.id,
    generalAccess: 'RESTRICTED',
    usageTotalUsd: 0,
  };
}

export function actorObject({ name: fullName, description }: Actor): object {
  const [username, name] = fullName.split('/');
  return {
    id: actorIdOf(fullName),
    userId: USER_ID,
    name,
    username,
    description,
    isPublic: false,
    createdAt: EPOCH,
    modifiedAt: EPOCH,
    stats: {},
    versions: [{ versionNumber: '0.1', sourceType: 'SOURCE_FILES' }],
    defaultRunOptions: { ...OPTIONS, timeoutSecs: DEFAULT_TIMEOUT_SECONDS },
  };
}

export function datasetObject({ id, actor, itemCount, startedAt, finishedAt }: Run, baseUrl: string): object {
  const modifiedAt = finishedAt ?? startedAt;
  return {
    id,
    name: null,
    userId: USER_ID,
    actId: actorIdOf(actor),
    actRunId: id,
    createdAt: startedAt,
    modifiedAt,
    accessedAt: modifiedAt,
    itemCount,
    cleanItemCount: itemCount,
    // There is no console, and Apify's Python client refuses a dataset without this.
    consoleUrl: `${baseUrl}/v2/datasets/${id}/items`,
  };
}

/** Apify's client splits a log at the timestamps that start its lines. */
export function logLines({ actor, startedAt, finishedAt, status, statusMessage }: Run): string[] {
  const start = `${startedAt.toISOString()} INFO  Running ${actor}.\n`;
  if (!finishedAt) return [start];
  return [
    start,
    `${finishedAt.toISOString()} ${status === 'SUCCEEDED' ? 'INFO ' : 'ERROR'} ${status}: ${statusMessage?.replace(/\p{Cc}/gu, ' ')}\n`,
  ];
}
