import type { Push } from '../../model/alert.js';
import type { Clock } from '../../model/time.js';
import { type Channel, DeliveryError } from './channel.js';
import { callChannel, refusalBy } from './http.js';

const NAME = 'Apprise';
/** Apprise does not say which of its services failed, so each try repeats the push on those that work. */
const TRIES_WHEN_PARTLY_SENT = 3;

/** `url` is an Apprise API server's /notify/<key> address. */
export function appriseChannel(url: string, clock: Clock): Channel<Push> {
  return {
    name: 'apprise',
    async send({ title, message, tags, click }, { attempts }) {
      const body = JSON.stringify({
        title,
        body: [message, click].filter(Boolean).join('\n'),
        type: tags.includes('warning') ? 'warning' : tags.includes('tada') ? 'success' : 'info',
        format: 'text',
      });
      const response = await callChannel(NAME, url, { method: 'POST', body, headers: { accept: 'application/json' } });
      await response.body?.cancel().catch(() => {});
      if (response.status === 200) return;
      if (response.status === 204)
        throw new DeliveryError('Apprise has no services under that key. Add some there, or correct the address.', 0);
      if (response.status === 424)
        throw new DeliveryError(
          'Apprise could not reach one of its services, or none has the tag. Its log says which.',
          attempts < TRIES_WHEN_PARTLY_SENT ? 0 : null,
        );
      throw refusalBy(NAME, response, clock());
    },
  };
}
