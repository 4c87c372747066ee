import { hostname } from 'node:os';
import { codeOf } from '../model/errors.js';

/** Names this process in the rows that it is working on, so that another process leaves them alone. */
export function claimant(): string {
  return JSON.stringify([hostname(), process.pid, Math.round(performance.timeOrigin)]);
}

/** A claim ends when its time is up, or at once if its process is known to be dead. */
export function isClaimed(row: { claimed_by: string | null; claimed_until: string | null }, now: Date): boolean {
  if (!row.claimed_by || !row.claimed_until || row.claimed_until <= now.toISOString()) return false;
  const [host, pid] = JSON.parse(row.claimed_by) as [string, number];
  if (host !== hostname()) return true;
  // In a container every start has the same process id.
  if (pid === process.pid) return row.claimed_by === claimant();
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

export const UNCLAIMED = { claimed_by: null, claimed_until: null };
