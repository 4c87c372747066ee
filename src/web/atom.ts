import { escapeUTF8 } from 'entities';
import type { FastifyInstance } from 'fastify';
import { siteLabel } from '../../extractors/registry.js';
import type { App } from '../app.js';
import { conditionText } from '../match/plain-english/grade.js';
import { tagsOf } from '../match/plain-english/tags.js';
import type { Item } from '../model/item.js';
import { formatMoney, money } from '../model/money.js';
import type { Result } from '../model/result.js';
import type { Shopper } from '../model/settings.js';
import { shippingOf } from '../notify/wording/phrases.js';
import { isSame, paramOf } from './request.js';

const ENTRIES = 50;

export const feedPath = ({ id, feedSecret }: Item): string => `/feeds/${id}/${feedSecret}`;

/** One control character in a title would make a reader refuse the whole feed. */
const xml = (text: string): string => escapeUTF8(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' '));

/** Each item's results as an Atom feed. Readers cannot sign in, so the link itself is the secret. */
export async function atomFeeds(server: FastifyInstance, { app: { store, settings } }: { app: App }): Promise<void> {
  server.get('/feeds/:id/:secret', async (request, reply) => {
    const item = await store.items.find(Number(paramOf(request, 'id')) || 0);
    if (!item || !isSame(paramOf(request, 'secret'), item.feedSecret))
      return reply.code(404).type('text/plain').send('There is no such feed.');
    const results = await store.results.list({
      itemId: item.id,
      view: 'shown',
      direction: 'desc',
      slice: { limit: ENTRIES, offset: 0 },
    });
    const shopper = await settings.current();
    const id = `urn:veola:item:${item.id}:${item.createdAt.getTime()}`;
    return reply
      .type('application/atom+xml; charset=utf-8')
      .header('cache-control', 'private, no-cache')
      .send(`<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
<id>${id}</id>
<title>${xml(`Veola: ${item.name}`)}</title>
<author><name>Veola</name></author>
<updated>${(results[0]?.foundAt ?? item.createdAt).toISOString()}</updated>
${results.map((result) => entryOf(result, id, shopper)).join('')}</feed>
`);
  });
}

function entryOf({ listing, foundAt, verdictReason: doubt }: Result, feedId: string, shopper: Shopper): string {
  const price = money(listing.price, listing.currency);
  const amount = price ? `${listing.listingType === 'auction' ? 'Bid ' : ''}${formatMoney(price)}` : 'No price';
  return `<entry>
<id>${feedId}:${xml(encodeURIComponent(`${listing.site}:${listing.id}`))}</id>
<title>${xml(`${doubt ? 'Worth a look: ' : ''}${amount}: ${listing.title}`)}</title>
<link href="${xml(listing.url)}"/>
<updated>${foundAt.toISOString()}</updated>
<summary>${xml([doubt, siteLabel(listing.site), shippingOf(listing, shopper), conditionText(listing), ...tagsOf(listing.title)].filter(Boolean).join(' · '))}</summary>
</entry>
`;
}
