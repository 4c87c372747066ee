import type { Push } from '../../model/alert.js';
import type { Clock } from '../../model/time.js';
import type { Channel } from './channel.js';
import { callChannel, refusalBy } from './http.js';

const NAME = 'The webhook';

/** Posts each push as JSON. Any 2xx answer takes it. */
export function webhookChannel(url: string, clock: Clock): Channel<Push> {
  return {
    name: 'webhook',
    async send({ title, message, priority, tags, click, attach, buttons }, { uid, kind, itemId, price, createdAt }) {
      const body = JSON.stringify({
        id: uid,
        kind,
        itemId,
        title,
        message,
        price,
        url: click ?? null,
        imageUrl: attach ?? null,
        priority,
        tags,
        actions: buttons ?? [],
        createdAt,
      });
      const response = await callChannel(NAME, url, { method: 'POST', body, headers: { 'idempotency-key': uid } });
      await response.body?.cancel().catch(() => {});
      if (!response.ok) throw refusalBy(NAME, response, clock());
    },
  };
}
