import { hostname } from 'node:os';
import { codeOf } from '../model/errors.js';
import { after, type Clock, SECOND } from '../model/time.js';

/** How long a dead process on another host keeps its work from being done. */
const LEASE_MS = 20 * SECOND;
const RENEW_EVERY_MS = 5 * SECOND;

interface ClaimColumns {
  claimed_by: string | null;
  claimed_until: string | null;
}

export const UNCLAIMED: ClaimColumns = { claimed_by: null, claimed_until: null };

/** This process knows its own claims, so one whose release could not be written has still ended. */
const held = new Set<string>();
let serial = 0;

/** Marks a row as being worked on, so that others leave it alone. It lasts while its process lives and renews it. */
export class Claim {
  readonly name = JSON.stringify([hostname(), process.pid, Math.round(performance.timeOrigin), ++serial]);
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly clock: Clock) {
    held.add(this.name);
  }

  get columns(): ClaimColumns {
    return { claimed_by: this.name, claimed_until: after(this.clock(), LEASE_MS).toISOString() };
  }

  /** A renewal that fails is made up for by the next. */
  keepUp(renew: () => Promise<unknown>): void {
    this.timer = setInterval(() => renew().catch(() => {}), RENEW_EVERY_MS).unref();
  }

  end(): void {
    clearInterval(this.timer);
    held.delete(this.name);
  }
}

/** A claim ends when its lease does, or at once if its process is known to be dead. */
export function isClaimed({ claimed_by: name, claimed_until: until }: ClaimColumns, now: Date): boolean {
  if (!name || !until) return false;
  const [host, pid] = JSON.parse(name) as [string, number];
  // In a container every start has the same process id.
  if (host === hostname() && pid === process.pid) return held.has(name);
  // A lease that ends further off than any can was written by a wrong clock, or by an older Veola.
  const left = Date.parse(until) - now.getTime();
  if (left <= 0 || (left > 2 * LEASE_MS && host !== hostname())) return false;
  try {
    return host !== hostname() || process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
