import { EmbeddedJWK, jwtVerify } from 'jose';
import { z } from 'zod';
import { escaped, type Incoming, json, type Outgoing, page, scriptJson } from '../http.js';
import type { Shelf, Ware } from '../shelf.js';

const searchSchema = z.object({
  pageToken: z.string(),
  searchSessionId: z.string().regex(/^[0-9a-f]{32}$/),
  searchCondition: z.object({
    keyword: z.string(),
    priceMax: z.number().optional(),
    sort: z.enum(['SORT_SCORE', 'SORT_CREATED_TIME', 'SORT_PRICE', 'SORT_NUM_LIKES']),
    status: z.array(z.enum(['STATUS_ON_SALE', 'STATUS_TRADING', 'STATUS_SOLD_OUT'])),
  }),
});

const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
/** What the stand-in's own web page sends in place of a proof. */
const WEB_APP_PROOF = 'web-app';

const seconds = (moment: Date): number => Math.floor(moment.getTime() / 1000);

async function hasProof({ headers, method, url }: Incoming): Promise<boolean> {
  if (headers.dpop === WEB_APP_PROOF) return true;
  const proof = await jwtVerify(String(headers.dpop), EmbeddedJWK, {
    typ: 'dpop+jwt',
    algorithms: ['ES256'],
    requiredClaims: ['iat', 'jti', 'uuid'],
  }).catch(() => null);
  return proof?.payload.htm === method && proof.payload.htu === `https://api.mercari.jp${url.pathname}`;
}

function searchRow({ id, title, price, soldAt, listedAt, imageUrl, seller, shipping, auction }: Ware) {
  return {
    id,
    name: title,
    price: String(price),
    status: soldAt ? 'ITEM_STATUS_SOLD_OUT' : 'ITEM_STATUS_ON_SALE',
    created: String(seconds(listedAt)),
    updated: String(seconds(soldAt ?? listedAt)),
    thumbnails: [imageUrl],
    sellerId: seller,
    itemConditionId: '3',
    shippingPayerId: shipping === 0 ? '2' : '1',
    auction: auction ? { bidDeadline: auction.endsAt, totalBid: String(auction.bids) } : null,
  };
}

export async function mercariApi(shelf: Shelf, request: Incoming): Promise<Outgoing> {
  const { url, method, headers, body } = request;
  if (method === 'OPTIONS') return { status: 204, headers: CORS, body: '' };
  if (!(await hasProof(request))) return json({ code: 16, message: 'unauthorized' }, 401);
  if (headers['x-platform'] !== 'web') return json({ errors: [{ code: 'UnsupportedVersionException' }] }, 400);

  if (url.pathname === '/items/get') {
    const ware = shelf.find(url.searchParams.get('id'));
    if (!ware) return json({ result: 'error', errors: [{ code: 'InvisibleItemException' }] }, 403);
    const { id, title, price, soldAt, auction } = ware;
    const auction_info = auction && { total_bids: auction.bids, expected_end_time: seconds(auction.endsAt) };
    return json({
      result: 'OK',
      data: { id, name: title, price, status: soldAt ? 'sold_out' : 'on_sale', photos: [ware.imageUrl], auction_info },
    });
  }
  const { data } = searchSchema.safeParse(JSON.parse(body.toString() || 'null'));
  if (!data || method !== 'POST' || url.pathname !== '/v2/entities:search')
    return json({ code: 3, message: 'invalid' }, 400);
  const { keyword, status, priceMax } = data.searchCondition;
  const wares = shelf.search(keyword, status.includes('STATUS_SOLD_OUT'), priceMax);
  const number = Number(data.pageToken.replace('v1:', ''));
  const nextPageToken = (number + 1) * shelf.pageSize < wares.length ? `v1:${number + 1}` : '';
  const items = wares.slice(number * shelf.pageSize, (number + 1) * shelf.pageSize).map(searchRow);
  return json({ meta: { nextPageToken, numFound: String(wares.length) }, items }, 200, CORS);
}

/** A search is a shell whose script calls the API and draws the grid. */
export function mercariSite(shelf: Shelf, { url }: Incoming): Outgoing {
  if (url.pathname.startsWith('/item/')) {
    const ware = shelf.find(url.pathname.split('/').at(-1));
    if (!ware)
      return page('メルカリ', '<main><div class=merEmptyState><p>該当する商品は削除されています。</p></div></main>');
    return page(
      'メルカリ',
      `<div data-testid=name><h1>${escaped(ware.title)}</h1></div><div data-testid=price>¥${ware.price}</div>
      <button data-testid=checkout-button>${ware.soldAt ? '売り切れました' : '購入手続きへ'}</button>`,
    );
  }
  if (url.pathname !== '/search') return page('メルカリ', '', 404);
  const { searchParams } = url;
  const status = [searchParams.get('status')?.includes('sold_out') ? 'STATUS_SOLD_OUT' : 'STATUS_ON_SALE'];
  const searchCondition = { keyword: searchParams.get('keyword') ?? '', sort: 'SORT_CREATED_TIME', status };
  const call = { pageToken: searchParams.get('page_token') ?? '', searchSessionId: '0'.repeat(32), searchCondition };
  return page(
    'メルカリ',
    `<ul data-testid=search-item-grid><li data-testid=item-cell-skeleton></li></ul>
    <script type=module>
      const headers = { 'content-type': 'application/json', 'x-platform': 'web', dpop: '${WEB_APP_PROOF}' };
      const body = JSON.stringify(${scriptJson(call)});
      const { items } = await (await fetch('https://api.mercari.jp/v2/entities:search', { method: 'POST', headers, body })).json();
      const grid = document.querySelector('ul');
      grid.innerHTML = items.length ? '' : '<div class=merEmptyState><p>出品された商品がありません</p></div>';
      for (const { id, name, price } of items) {
        grid.insertAdjacentHTML('beforeend', '<li data-testid=item-cell><a data-testid=thumbnail-link href=/item/' + id +
          '><span class=merPrice>¥' + price + '</span><span data-testid=thumbnail-item-name></span></a></li>');
        grid.lastChild.querySelector('[data-testid=thumbnail-item-name]').textContent = name;
      }
    </script>`,
  );
}
