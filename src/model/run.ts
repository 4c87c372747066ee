export type RunStatus = 'RUNNING' | 'SUCCEEDED' | 'FAILED' | 'TIMED-OUT' | 'ABORTED';

/** One call of an actor under /v2. Its dataset has the same id. */
export interface Run {
  id: string;
  actor: string;
  status: RunStatus;
  statusMessage: string | null;
  timeoutSeconds: number;
  itemCount: number;
  startedAt: Date;
  finishedAt: Date | null;
}
