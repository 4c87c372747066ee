import type { Money } from './money.js';
import type { Rate } from './rates.js';

export interface NtfyServer {
  baseUrl: string;
  /** Where a phone reaches it. */
  publicUrl: string;
  defaultTopic: string;
  token: string;
  username: string;
  password: string;
}

/** Wall-clock times as HH:MM. The span may cross midnight. */
export interface QuietHours {
  start: string;
  end: string;
}

/** What a proxy buyer charges for one purchase on a site. The percentage is of the price. */
export interface Fee {
  percent: number;
  fixed: Money | null;
}

export interface Settings {
  ntfy: NtfyServer;
  apifyKey: string;
  pollMinutes: number;
  matchThreshold: number;
  homeCurrency: string;
  timeZone: string;
  quietHours: QuietHours | null;
  dropPercent: number;
  endingSoonMinutes: number;
  maxPushesPerPoll: number;
  manualRates: Rate[];
  fees: Record<string, Fee>;
}
