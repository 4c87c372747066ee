import type { Push } from '../../model/alert.js';
import type { Settings } from '../../model/settings.js';
import type { Clock } from '../../model/time.js';
import { appriseChannel } from './apprise.js';
import type { Channel } from './channel.js';
import { ntfyChannel } from './ntfy.js';
import { webhookChannel } from './webhook.js';

/** The push channels that are set up. */
export function pushChannelsOf({ ntfy, webhookUrl, appriseUrl }: Settings, clock: Clock): Channel<Push>[] {
  return [
    ...(ntfy.baseUrl ? [ntfyChannel(ntfy, clock)] : []),
    ...(webhookUrl ? [webhookChannel(webhookUrl, clock)] : []),
    ...(appriseUrl ? [appriseChannel(appriseUrl, clock)] : []),
  ];
}
