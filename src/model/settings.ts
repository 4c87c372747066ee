import type { PushChannel } from './alert.js';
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

/** What one purchase on a site costs on top. `percent` is of the price, and with `fixed` is the proxy buyer's fee. */
export interface Fee {
  percent: number;
  fixed: Money | null;
  /** The user's own estimate. */
  shippingAbroad?: Money | null;
  /** The user's own estimate, as a share of the price and all shipping. */
  taxPercent?: number;
}

export const PROXY_BUYER_NAMES = ['buyee', 'zenmarket', 'fromjapan', 'neokyo', 'sendico'] as const;
export type ProxyBuyerName = (typeof PROXY_BUYER_NAMES)[number];

/** Where the user is, and how they buy from Japan. */
export interface Shopper {
  homeCurrency: string;
  proxyBuyer: ProxyBuyerName | null;
}

export interface Settings extends Shopper {
  ntfy: NtfyServer;
  webhookUrl: string;
  appriseUrl: string;
  /** Those that are set up. With none it is ntfy, where pushes wait. */
  pushChannels: PushChannel[];
  apifyKey: string;
  pollMinutes: number;
  matchThreshold: number;
  timeZone: string;
  quietHours: QuietHours | null;
  dropPercent: number;
  endingSoonMinutes: number;
  maxPushesPerPoll: number;
  manualRates: Rate[];
  fees: Record<string, Fee>;
}
